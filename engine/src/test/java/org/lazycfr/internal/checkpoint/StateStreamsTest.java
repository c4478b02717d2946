package org.lazycfr.internal.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class StateStreamsTest {
  @Test
  void aRangeLongerThanTheBufferComesBackWholeAndAlone() {
    double[] values = new SplittableRandom(1).doubles(20_000).toArray();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new StateStreams.Writer(new DataOutputStream(bytes)).transfer(values, 3, 19_990);
    double[] restored = new double[values.length];
    new StateStreams.Reader(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())))
        .transfer(restored, 3, 19_990);
    Arrays.fill(values, 0, 3, 0);
    Arrays.fill(values, 19_993, values.length, 0);
    assertThat(restored).isEqualTo(values);
    assertThat(bytes.size()).isEqualTo(19_990 * Double.BYTES);
  }
}

package org.lazycfr.internal.growing;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.lazycfr.api.Checkpoint;

/**
 * Passes texts and arrays of any length through a checkpoint. Each method returns what was saved.
 */
record CheckpointCodec(Checkpoint checkpoint) {
  boolean restoring() {
    return checkpoint.restoring();
  }

  long transfer(long value) {
    return checkpoint.transfer(value);
  }

  int transfer(int value) {
    return (int) checkpoint.transfer(value);
  }

  boolean transfer(boolean value) {
    return transfer(value ? 1 : 0) == 1;
  }

  double transfer(double value) {
    return Double.longBitsToDouble(transfer(Double.doubleToRawLongBits(value)));
  }

  double[] transfer(double[] values) {
    double[] saved = Arrays.copyOf(values, transfer(values.length));
    checkpoint.transfer(saved, 0, saved.length);
    return saved;
  }

  int[] transfer(int[] values) {
    int[] saved = Arrays.copyOf(values, transfer(values.length));
    Arrays.setAll(saved, i -> transfer(saved[i]));
    return saved;
  }

  /** Four characters go into a word. */
  String transfer(String text) {
    int length = transfer(text.length());

    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * ((length + 3) / 4));
    bytes.asCharBuffer().put(restoring() ? "" : text);
    for (int at = 0; at < bytes.capacity(); at += Long.BYTES) {
      bytes.putLong(at, transfer(bytes.getLong(at)));
    }
    return bytes.asCharBuffer().limit(length).toString();
  }
}

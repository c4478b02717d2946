package org.lazycfr.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StoppingRuleTest {
  private static final StoppingRule BY_TARGET_ALONE =
      new StoppingRule(new Limits(null, 1e-30, null, null), 1e-10);

  /** 60 evaluations, each of which is so many times the one before. */
  private static List<CurvePoint> curve(double first, double ratio) {
    return IntStream.range(0, 60)
        .mapToObj(
            i ->
                new CurvePoint(
                    i,
                    i,
                    i,
                    0,
                    first * Math.pow(ratio, i),
                    0,
                    Map.of(),
                    Map.of(),
                    Map.of(),
                    Map.of()))
        .toList();
  }

  @Test
  void aRunEndsOnlyIfItHasStalledWhereDigitsRunOut() {
    assertThat(BY_TARGET_ALONE.byCurve(curve(1e-11, 0.999))).isEqualTo(Ending.PRECISION);
    assertThat(BY_TARGET_ALONE.byCurve(curve(1e-11, 0.99))).as("it still improves").isNull();
    assertThat(BY_TARGET_ALONE.byCurve(curve(1e-9, 0.999))).as("there are digits left").isNull();
    assertThat(BY_TARGET_ALONE.byCurve(curve(1e-11, 1.1)))
        .as("rounding has made it worse")
        .isEqualTo(Ending.PRECISION);
  }
}

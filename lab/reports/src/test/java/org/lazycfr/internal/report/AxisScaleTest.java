package org.lazycfr.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxisScaleTest {
  private static List<AxisScale.Tick> labelled(AxisScale scale, double room) {
    return scale.ticks(room).stream().filter(tick -> !tick.isMinor()).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "true, 1e-3, 1, 10^−3 10^−2 10^−1 10^0",
    "true, 1, 1e16, 10^0 10^2 10^4 10^6 10^8 10^10 10^12 10^14 10^16",
    "true, 168, 3000, 200 500 1000 2000",
    "true, 8e5, 1.2e6, 8×10^5 9×10^5 1×10^6 1.1×10^6 1.2×10^6",
    "true, 7, 7, 5 10 20",
    "false, -0.3, 0.3, −0.3 −0.2 −0.1 0 0.1 0.2 0.3",
    "false, 0, 0, −0.4 −0.2 0 0.2 0.4"
  })
  void ticksAreRoundNumbers(boolean logarithmic, double low, double high, String labels) {
    AxisScale scale =
        AxisScale.of(new Chart.Axis("", logarithmic, List.of()), DoubleStream.of(low, high));
    assertThat(labelled(scale, 10))
        .extracting(tick -> tick.label() + (tick.exponent().isEmpty() ? "" : "^" + tick.exponent()))
        .containsExactly(labels.split(" "));
  }

  @Test
  void anyRangeHasAFewLabelsThatSayWhereTheyAre() {
    Random random = new Random(1);
    for (int i = 0; i < 1000; i++) {
      double low = Math.pow(10, random.nextDouble(-15, 15));
      double high = low * Math.pow(10, Math.pow(10, random.nextDouble(-8, 1.5)));
      AxisScale scale =
          AxisScale.of(
              new Chart.Axis("", random.nextBoolean(), List.of(low, high)), DoubleStream.empty());
      assertThat(labelled(scale, random.nextDouble(1, 12)))
          .as("%s", scale)
          .hasSizeBetween(2, 13)
          .allSatisfy(
              tick -> {
                String digits =
                    tick.exponent().isEmpty()
                        ? tick.label()
                        : tick.label().replaceAll("^10$", "1").replace("×10", "")
                            + "e"
                            + tick.exponent();
                assertThat(Double.parseDouble(digits.replace('−', '-'))).isEqualTo(tick.value());
                assertThat(scale.share(tick.value())).isBetween(-1e-9, 1 + 1e-9);
              });
    }
  }
}

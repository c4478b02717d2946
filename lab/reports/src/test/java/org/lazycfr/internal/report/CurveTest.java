package org.lazycfr.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lazycfr.internal.report.Chart.Sample;
import org.lazycfr.internal.results.Curve;

class CurveTest {
  private static Curve curve(double... coordinates) {
    Curve curve = new Curve();
    for (int i = 0; i < coordinates.length; i += 2) {
      curve.add(coordinates[i], coordinates[i + 1]);
    }
    return curve;
  }

  @Test
  void findsTheFirstCrossingOnLogLogAxes() {
    Curve curve = curve(1, 1, 100, 0.01, 200, 0.5, 300, 0);
    assertThat(curve.reaches(0.1)).isCloseTo(10, within(1e-9));
    assertThat(curve.reaches(2)).isEqualTo(1);
    assertThat(curve.reaches(1e-9)).isEqualTo(300);
    assertThat(curve(1, 1).reaches(0.1)).isInfinite();
  }

  @Test
  void summarizesSeedsWhereAllHaveData() {
    List<Sample> samples =
        MedianLine.overSeeds(
            List.of(curve(1, 9, 10, 2), curve(2, 8, 10, 3, 20, 1), curve(1, 100, 100, 1)));
    assertThat(samples).hasSize(1);
    assertThat(samples.get(0))
        .extracting(Sample::x, Sample::y, Sample::low)
        .containsExactly(10.0, 3.0, 2.0);
    assertThat(samples.get(0).high()).isCloseTo(10, within(1e-9));
  }

  @Test
  void aLineOfRepeatsEndsWithTheMedianOne() {
    List<Sample> samples =
        MedianLine.overRepeats(List.of(curve(1, 9, 30, 1), curve(1, 9, 10, 1), curve(1, 9, 20, 1)));
    assertThat(samples.get(samples.size() - 1))
        .extracting(Sample::x, Sample::y)
        .containsExactly(20.0, 1.0);
  }

  @Test
  void zeroIsDrawnBelowEverythingElseAndSaidSo() {
    Chart.Line line =
        new Chart.Line(
            "a", "a", LineStyle.of(0), MedianLine.overSeeds(List.of(curve(0, 5, 1, 0.02, 2, 0))));
    Chart chart = new Chart("", "", "", Chart.Axis.log("x"), Chart.Axis.log("y"), List.of(line));
    assertThat(chart.lines().get(0).samples()).extracting(Sample::x).containsExactly(1.0, 2.0);
    assertThat(chart.caption()).isEqualTo("y (0 or less at 0.001)");
  }
}

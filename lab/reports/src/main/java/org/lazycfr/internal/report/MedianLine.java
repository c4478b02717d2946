package org.lazycfr.internal.report;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import org.lazycfr.internal.report.Chart.Sample;
import org.lazycfr.internal.results.Curve;
import org.lazycfr.internal.results.Spread;

/** Makes one line of several runs' curves: their median, with their range as a band. */
final class MedianLine {
  private MedianLine() {}

  /** The line of several seeds, over the stretch in which all of them have data. */
  static List<Sample> overSeeds(List<Curve> curves) {
    return asFarAs(curves, 0);
  }

  /** Repeats differ only in their times, so the line ends where the median repeat does. */
  static List<Sample> overRepeats(List<Curve> curves) {
    return asFarAs(curves, curves.size() / 2);
  }

  static Sample sample(double x, Spread spread) {
    return new Sample(x, spread.median(), spread.low(), spread.high());
  }

  /** Samples all curves at the evaluations of one: the shortest for place 0, the next for 1. */
  private static List<Sample> asFarAs(List<Curve> curves, int place) {
    if (curves.isEmpty()) {
      return List.of();
    }
    double start = curves.stream().mapToDouble(curve -> curve.works().first()).max().orElseThrow();
    NavigableSet<Double> works =
        curves.stream()
            .map(Curve::works)
            .sorted(Comparator.comparing(NavigableSet::last))
            .toList()
            .get(place);
    return works.tailSet(Math.min(start, works.last())).stream()
        .map(x -> sample(x, Spread.of(curves.stream().mapToDouble(curve -> curve.at(x)))))
        .toList();
  }
}

package org.lazycfr.internal.report;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.lazycfr.internal.report.ReportData.Series;
import org.lazycfr.internal.results.Curve;
import org.lazycfr.internal.results.Spread;
import org.lazycfr.internal.results.WorkUnit;

/** The work that a series takes to bring NashConv down to each power of ten, and to the target. */
record SeriesLevels(String series, String form, List<Reached> reached) {
  /**
   * The work to one level. A level that most runs did not reach has no entry.
   *
   * @param roughTime whether its time may be mostly the JVM's warming up
   */
  record Reached(double level, Spread nodes, Spread seconds, Spread rounds, boolean roughTime) {
    static Reached of(Series series, double level) {
      Spread seconds = series.workTo(level, WorkUnit.SECONDS);
      return new Reached(
          level,
          series.workTo(level, WorkUnit.NODES),
          seconds,
          series.workTo(level, WorkUnit.ROUNDS),
          !series.isRepeated() && seconds.median() < LEAST_SECONDS);
    }
  }

  private static final double LEAST_SECONDS = 2;

  /** A NashConv below this counts as an exact solution. */
  private static final double EXACT = 1e-12;

  /** The levels of each of a game's series, in their order. */
  static List<SeriesLevels> of(List<Series> all) {
    Set<Double> levels = new TreeSet<>(Comparator.reverseOrder());
    levels.addAll(powers(all));
    if (target(all) > 0) {
      levels.add(target(all));
    }
    return all.stream().map(series -> of(series, levels)).toList();
  }

  /** The loosest target among the series, or 0 if none has a target. */
  static double target(List<Series> all) {
    return all.stream().mapToDouble(Series::target).max().orElse(0);
  }

  /**
   * The powers of ten below where all the series start, from the highest down. They end with the
   * one that holds the tightest target, or the last NashConv before an exact solution, since a run
   * meets all lower ones in the same step.
   */
  static List<Double> powers(List<Series> all) {
    List<Curve> curves =
        all.stream().flatMap(series -> series.curves(WorkUnit.ROUNDS.column()).stream()).toList();
    double start = curves.stream().mapToDouble(Curve::first).min().orElse(0);
    double end =
        Math.max(
            all.stream().mapToDouble(Series::target).min().orElse(0),
            curves.stream()
                .flatMapToDouble(Curve::values)
                .filter(value -> value >= EXACT)
                .min()
                .orElse(EXACT));
    int highest = (int) Math.ceil(Math.log10(start > 0 ? start : 10 * EXACT)) - 1;
    int lowest = Math.min(highest, (int) Math.floor(Math.log10(end)));
    return IntStream.iterate(highest, power -> power >= lowest, power -> power - 1)
        .mapToObj(power -> Double.valueOf("1e" + power))
        .toList();
  }

  private static SeriesLevels of(Series series, Set<Double> levels) {
    return new SeriesLevels(
        series.label(),
        series.form(),
        levels.stream()
            .map(level -> Reached.of(series, level))
            .filter(reached -> reached.nodes().exists())
            .toList());
  }
}

package org.lazycfr.internal.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.lazycfr.internal.report.Results.Series;

/** The work and time that a series takes to bring NashConv down to each power of ten. */
record Levels(String series, List<Reached> reached) {
  /** The median over seeds. A level that most seeds did not reach has no entry. */
  record Reached(double level, double nodes, double seconds) {}

  private static final int LOWEST_POWER = -12;

  /** The levels of a game's series: those that lie below where all of them start. */
  static List<Levels> of(Collection<Series> all) {
    List<Levels> levels = new ArrayList<>();
    List<Curve> curves = all.stream().flatMap(series -> series.curves("round").stream()).toList();
    double start = curves.stream().mapToDouble(Curve::first).min().orElse(0);
    int highestPower = start > 0 ? (int) Math.ceil(Math.log10(start)) - 1 : LOWEST_POWER;
    for (Series series : all) {
      List<Reached> reached = new ArrayList<>();
      for (int power = highestPower; power >= Math.min(LOWEST_POWER, highestPower); power--) {
        double level = Double.parseDouble("1e" + power);
        double nodes = median(series.curves("nodes_touched"), level);
        if (Double.isFinite(nodes)) {
          reached.add(new Reached(level, nodes, median(series.curves("solve_seconds"), level)));
        }
      }
      levels.add(new Levels(series.label(), reached));
    }
    return levels;
  }

  private static double median(List<Curve> seeds, double level) {
    double[] work = seeds.stream().mapToDouble(curve -> curve.reaches(level)).sorted().toArray();
    return work.length == 0 ? Double.POSITIVE_INFINITY : Curve.median(work);
  }
}

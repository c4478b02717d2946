package org.lazycfr.internal.report;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Comparator;
import java.util.List;
import org.lazycfr.internal.report.ReportData.Series;
import org.lazycfr.internal.results.WorkUnit;

/**
 * What a series had spent when it came down to a NashConv: the totals of its median seed by nodes,
 * or the mean of the middle two.
 */
record WorkToLevel(String series, double rounds, double nodes, @JsonUnwrapped WorkSnapshot spent) {
  static WorkToLevel of(Series series, double level) {
    List<WorkToLevel> seeds =
        series.profiled().stream()
            .map(run -> of(series.label(), run, level))
            .sorted(Comparator.comparingDouble(WorkToLevel::nodes))
            .toList();
    WorkToLevel low = seeds.get((seeds.size() - 1) / 2);
    WorkToLevel high = seeds.get(seeds.size() / 2);
    return new WorkToLevel(
        series.label(),
        (low.rounds + high.rounds) / 2,
        (low.nodes + high.nodes) / 2,
        low.spent.mixed(0.5, high.spent, 0.5));
  }

  /**
   * The loosest target if every profiled run has met it, and else the lowest NashConv that all
   * have.
   */
  static double commonLevel(List<Series> all) {
    return all.stream()
        .flatMap(series -> series.profiled().stream())
        .mapToDouble(run -> run.curve(WorkUnit.ROUNDS.column()).least())
        .reduce(SeriesLevels.target(all), Math::max);
  }

  private static WorkToLevel of(String label, ReportData.RunData run, double level) {
    double nodes = run.curve(WorkUnit.NODES.column()).reaches(level);
    return new WorkToLevel(
        label,
        run.curve(WorkUnit.ROUNDS.column()).reaches(level),
        nodes,
        run.profile().atNodes(nodes));
  }
}

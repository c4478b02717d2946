package org.lazycfr.internal.report;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.google.common.primitives.Doubles;
import java.util.Comparator;
import java.util.List;
import org.lazycfr.internal.report.ReportData.Series;
import org.lazycfr.internal.results.Curve;
import org.lazycfr.internal.results.WorkUnit;

/**
 * What a series had spent when it came down to a NashConv: the totals of its median seed by nodes,
 * or the mean of the middle two.
 *
 * @param nashConv the level, or the lowest NashConv of a series that fell short of the level
 */
record WorkToLevel(
    String series,
    double nashConv,
    double rounds,
    double nodes,
    @JsonUnwrapped WorkSnapshot spent) {
  static WorkToLevel of(Series series, double level) {
    List<WorkToLevel> seeds =
        series.profiled().stream()
            .map(run -> of(series.label(), run, level))
            .sorted(
                Comparator.comparingDouble(WorkToLevel::nashConv)
                    .thenComparingDouble(WorkToLevel::nodes))
            .toList();
    WorkToLevel low = seeds.get((seeds.size() - 1) / 2);
    WorkToLevel high = seeds.get(seeds.size() / 2);
    return new WorkToLevel(
        series.label(),
        high.nashConv,
        (low.rounds + high.rounds) / 2,
        (low.nodes + high.nodes) / 2,
        low.spent.mixed(0.5, high.spent, 0.5));
  }

  /**
   * The loosest target if any series met it, and otherwise the lowest NashConv that most series
   * did. So one weak series does not make the others compare at their very start.
   */
  static double commonLevel(List<Series> all) {
    double target = SeriesLevels.target(all);
    double[] lowest =
        all.stream().mapToDouble(series -> of(series, target).nashConv).sorted().toArray();
    return target > 0 && lowest[0] == target ? target : lowest[lowest.length / 2];
  }

  private static WorkToLevel of(String label, ReportData.RunData run, double level) {
    Curve byNodes = run.curve(WorkUnit.NODES.column());
    Curve byRounds = run.curve(WorkUnit.ROUNDS.column());
    double reached = Doubles.max(level, byNodes.least(), byRounds.least());
    double nodes = byNodes.reaches(reached);
    return new WorkToLevel(
        label, reached, byRounds.reaches(reached), nodes, run.profile().atNodes(nodes));
  }
}

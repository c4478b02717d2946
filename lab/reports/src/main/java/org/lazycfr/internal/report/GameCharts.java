package org.lazycfr.internal.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.lazycfr.internal.form.RecordingPlan;
import org.lazycfr.internal.report.Chart.Axis;
import org.lazycfr.internal.report.Chart.Line;
import org.lazycfr.internal.report.Chart.Sample;
import org.lazycfr.internal.report.ReportData.GameData;
import org.lazycfr.internal.report.ReportData.Series;
import org.lazycfr.internal.results.Curve;
import org.lazycfr.internal.results.FigurePlan;
import org.lazycfr.internal.results.Spread;
import org.lazycfr.internal.results.WorkUnit;
import org.lazycfr.internal.text.FileNames;

/** One game's charts of convergence, of diagnostics and of the plugins' counters. */
final class GameCharts {
  private static final Axis ROUNDS = Axis.log("Rounds");

  private final String game;
  private final List<Series> series;

  GameCharts(GameData data) {
    game = data.name();
    series = data.series();
  }

  /**
   * NashConv against the usual kinds of work, then the last iterate's and the value's bounds, if
   * any.
   */
  List<Chart> convergence() {
    List<Chart> charts = new ArrayList<>();
    for (WorkUnit work : WorkUnit.USUAL) {
      charts.addAll(
          convergence(new FigurePlan.Axis(work.key()), new FigurePlan.Axis(FigurePlan.NASH_CONV)));
    }
    charts.addAll(
        convergence(
            new FigurePlan.Axis(WorkUnit.ROUNDS.key()),
            new FigurePlan.Axis(RecordingPlan.LAST_NASH_CONV)));
    charts.addAll(drawable(List.of(bounds())));
    return charts;
  }

  private Chart bounds() {
    List<Line> lines =
        withCompanions(
            ReportData.curveName(FigurePlan.VALUE_HIGH, WorkUnit.SECONDS),
            ReportData.curveName(FigurePlan.VALUE_LOW, WorkUnit.SECONDS),
            "lower bound");
    return new Chart(
        "value-bounds",
        "Bounds on the value",
        game,
        Axis.log(WorkUnit.SECONDS.title()),
        Axis.linear("Bounds on player 0's value"),
        lines,
        "The game's value lies between the two lines of a series. Long dashes are the lower bound.");
  }

  List<Chart> convergence(FigurePlan.Axis x, FigurePlan.Axis y) {
    WorkUnit work = WorkUnit.named(x.quantity()).orElseThrow();
    boolean isLast = y.quantity().equals(RecordingPlan.LAST_NASH_CONV);
    boolean isHalved = y.quantity().equals(FigurePlan.EXPLOITABILITY);
    String curve = ReportData.curveName(y.quantity(), work);
    String measure =
        switch (y.quantity()) {
          case RecordingPlan.LAST_NASH_CONV -> "NashConv of the last iterate";
          case FigurePlan.EXPLOITABILITY -> "Exploitability";
          case FigurePlan.VALUE_LOW -> "Lower bound on player 0's value";
          case FigurePlan.VALUE_HIGH -> "Upper bound on player 0's value";
          default -> "NashConv";
        };
    List<Chart> charts = new ArrayList<>();
    for (ComparableRuns<Series> group : ComparableRuns.split(work, series, each -> each)) {
      charts.add(
          new Chart(
              (isLast ? "last-iterate-" : "") + group.name(),
              isLast ? "Last iterate" : group.tab(),
              game,
              group.axis(x, ""),
              Axis.of(y, measure, !FigurePlan.BOUNDS.contains(y.quantity())),
              group.items().stream()
                  .map(each -> line(each, curve).withValues(value -> isHalved ? value / 2 : value))
                  .toList()));
    }
    return drawable(charts);
  }

  /** Empty unless the runs recorded diagnostics. */
  List<Chart> diagnostics() {
    String updates = "Infosets updated per round";
    List<Line> byDepth = series.stream().map(GameCharts::byDepth).toList();
    Axis depth = Axis.linear("Own infosets above");
    return drawable(
        List.of(
            regret(0),
            regret(1),
            overRounds("segment-mass", "Segment mass", "Largest segment mass", "max_segment_mass"),
            overRounds("updates", "Updates", updates, "updates_per_round"),
            new Chart(
                "updates-by-depth", "Updates by depth", game, depth, Axis.log(updates), byDepth)));
  }

  /** A chart for each of the counters that some series has. */
  List<Chart> counters(Collection<String> names) {
    return drawable(
        names.stream()
            .map(name -> overRounds("counter-" + FileNames.slug(name), name, name, name))
            .toList());
  }

  private Chart overRounds(String name, String tab, String yLabel, String curve) {
    List<Line> lines = series.stream().map(each -> line(each, curve)).toList();
    return new Chart(name, tab, game, ROUNDS, Axis.log(yLabel), lines);
  }

  /** Two lines for each series: one of a curve, and one in long dashes of its companion. */
  private List<Line> withCompanions(String curve, String companion, String words) {
    List<Line> lines = new ArrayList<>();
    for (Series each : series) {
      lines.add(line(each, curve));
      lines.add(
          new Line(
              each.label(),
              each.label() + ": " + words,
              each.style().companion(),
              each.samples(companion)));
    }
    return lines;
  }

  private Chart regret(int player) {
    List<Line> lines = withCompanions("regret_" + player, "bound_" + player, "bound");
    boolean bounded = series.stream().anyMatch(each -> !each.curves("bound_" + player).isEmpty());
    return new Chart(
        "regret-" + player,
        "Regret of player " + player,
        game,
        ROUNDS,
        Axis.log("Regret of player " + player + (bounded ? ", and its bound" : "")),
        lines,
        bounded ? "Long dashes are Theorem 1's bound." : "");
  }

  private static Line line(Series series, String curve) {
    return new Line(series.label(), series.label(), series.style(), series.samples(curve));
  }

  private static Line byDepth(Series series) {
    List<Sample> samples = new ArrayList<>();
    for (int depth = 0; ; depth++) {
      Spread last =
          Spread.of(
              series.curves("updates_per_round_depth_" + depth).stream().mapToDouble(Curve::last));
      if (!last.exists()) {
        return new Line(series.label(), series.label(), series.style(), samples);
      }
      samples.add(MedianLine.sample(depth, last));
    }
  }

  private static List<Chart> drawable(List<Chart> charts) {
    return charts.stream().filter(chart -> !chart.lines().isEmpty()).toList();
  }
}

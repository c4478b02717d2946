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

  /** NashConv against the usual kinds of work, and the last iterate's if that was recorded. */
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
    return charts;
  }

  List<Chart> convergence(FigurePlan.Axis x, FigurePlan.Axis y) {
    WorkUnit work = WorkUnit.named(x.quantity()).orElseThrow();
    boolean isLast = y.quantity().equals(RecordingPlan.LAST_NASH_CONV);
    boolean isHalved = y.quantity().equals(FigurePlan.EXPLOITABILITY);
    String curve = isLast ? ReportData.ofLastIterate(work) : work.column();
    String measure =
        isLast ? "NashConv of the last iterate" : isHalved ? "Exploitability" : "NashConv";
    List<Chart> charts = new ArrayList<>();
    for (ComparableRuns<Series> group : ComparableRuns.split(work, series, each -> each)) {
      charts.add(
          new Chart(
              (isLast ? "last-iterate-" : "") + group.name(),
              isLast ? "Last iterate" : group.tab(),
              game,
              group.axis(x, ""),
              Axis.of(y, measure, true),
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

  private Chart regret(int player) {
    List<Line> lines = new ArrayList<>();
    for (Series each : series) {
      lines.add(line(each, "regret_" + player));
      lines.add(
          new Line(
              each.label(),
              each.label() + ": bound",
              each.style().companion(),
              each.samples("bound_" + player)));
    }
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

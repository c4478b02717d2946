package org.lazycfr.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.lazycfr.internal.form.RecordingPlan;
import org.lazycfr.internal.report.Chart.Axis;
import org.lazycfr.internal.report.Chart.Line;
import org.lazycfr.internal.report.Chart.Sample;
import org.lazycfr.internal.report.Results.GameData;
import org.lazycfr.internal.report.Results.Series;
import org.lazycfr.internal.results.Curve;
import org.lazycfr.internal.results.FigurePlan;
import org.lazycfr.internal.results.Spread;
import org.lazycfr.internal.results.WorkUnit;
import org.lazycfr.internal.text.FileNames;

/** The charts of one game. */
final class Charts {
  private static final Axis ROUNDS = Axis.log("Rounds");

  private final String game;
  private final List<Series> series;

  Charts(GameData data) {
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
    String curve = isLast ? Results.ofLastIterate(work) : work.column();
    String measure =
        isLast ? "NashConv of the last iterate" : isHalved ? "Exploitability" : "NashConv";
    return drawable(
        Measured.split(work, series, each -> each).stream()
            .map(
                group ->
                    new Chart(
                        (isLast ? "last-iterate-" : "") + group.name(),
                        isLast ? "Last iterate" : group.tab(),
                        game,
                        group.axis(x, ""),
                        Axis.of(y, measure, true),
                        group.items().stream()
                            .map(each -> line(each, curve).times(isHalved ? 0.5 : 1))
                            .toList()))
            .toArray(Chart[]::new));
  }

  /** Empty unless the runs recorded diagnostics. */
  List<Chart> diagnostics() {
    Axis updates = Axis.log("Infosets updated per round");
    return drawable(
        regret(0),
        regret(1),
        new Chart(
            "segment-mass",
            "Segment mass",
            game,
            ROUNDS,
            Axis.log("Largest segment mass"),
            lines("max_segment_mass")),
        new Chart("updates", "Updates", game, ROUNDS, updates, lines("updates_per_round")),
        new Chart(
            "updates-by-depth",
            "Updates by depth",
            game,
            Axis.linear("Own infosets above"),
            updates,
            series.stream().map(Charts::byDepth).toList()));
  }

  /** A chart for each of the counters that some series has. */
  List<Chart> counters(Collection<String> names) {
    return drawable(
        names.stream()
            .map(
                name ->
                    new Chart(
                        "counter-" + FileNames.slug(name),
                        name,
                        game,
                        ROUNDS,
                        Axis.log(name),
                        lines(name)))
            .toArray(Chart[]::new));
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

  private List<Line> lines(String curve) {
    return series.stream().map(each -> line(each, curve)).toList();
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
      samples.add(Bands.sample(depth, last));
    }
  }

  private static List<Chart> drawable(Chart... charts) {
    return Arrays.stream(charts).filter(chart -> !chart.lines().isEmpty()).toList();
  }
}

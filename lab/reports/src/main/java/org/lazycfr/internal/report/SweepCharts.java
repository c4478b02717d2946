package org.lazycfr.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lazycfr.internal.report.Chart.Line;
import org.lazycfr.internal.report.Chart.Sample;
import org.lazycfr.internal.report.ReportData.GameData;
import org.lazycfr.internal.report.ReportData.Series;
import org.lazycfr.internal.results.FigurePlan;
import org.lazycfr.internal.results.Spread;
import org.lazycfr.internal.results.SweepPosition;
import org.lazycfr.internal.results.WorkUnit;
import org.lazycfr.internal.text.Display;
import org.lazycfr.internal.text.FileNames;

/** Charts of the work to reach one level, against a swept parameter or the games' size. */
final class SweepCharts {
  /** A parameter's axis is logarithmic if its values span this factor. */
  private static final double WIDE = 10;

  private static final int MOST_NAMED = 5;

  /** A series on a game, with its place on the x axis, and the line that it belongs to. */
  private record Point(GameData game, Series series, double x, String line) {}

  private final FigurePlan.Axis x;
  private final List<Point> points = new ArrayList<>();
  private final Map<String, LineStyle> styles = new HashMap<>();

  /** The level of each game. There are none if the runs reached none. */
  private final Map<String, Double> levels;

  /** A level of 0 stands for the default. */
  SweepCharts(List<GameData> games, FigurePlan.Axis x, double level) {
    this.x = x;
    if (x.spansGames()) {
      addGames(games);
    } else {
      games.forEach(this::addSeries);
    }
    levels = level > 0 ? everywhere(level) : defaultLevels();
  }

  /** The nodes and the seconds against each parameter that the games sweep. */
  static List<Chart> overGames(List<GameData> games) {
    return overEach(games, games.stream().map(GameData::swept));
  }

  /** The nodes and the seconds against each parameter that the game's solvers sweep. */
  static List<Chart> overSolvers(GameData game) {
    return overEach(List.of(game), game.series().stream().map(Series::swept));
  }

  /** One chart, or one for each game if x is a solver's parameter. Nodes get one for each form. */
  List<Chart> charts(FigurePlan.Axis y) {
    WorkUnit work = WorkUnit.named(y.quantity()).orElseThrow();
    List<Chart> charts = new ArrayList<>();
    if (!levels.isEmpty()) {
      ReportData.grouped(points, point -> x.spansGames() ? "" : point.game().name())
          .forEach(
              (title, own) ->
                  ComparableRuns.split(work, own, Point::series)
                      .forEach(group -> charts.add(chart(title, group, y))));
    }
    return charts.stream().filter(chart -> !chart.lines().isEmpty()).toList();
  }

  /** Sentences that name the points which {@link #charts} leaves out, or an empty text. */
  String omissions() {
    if (levels.isEmpty()) {
      return points.isEmpty()
          ? ""
          : "There is no level that all series reached: choose one with 'level'.";
    }
    return omissions(points);
  }

  private static List<Chart> overEach(List<GameData> games, Stream<SweepPosition> places) {
    List<Chart> charts = new ArrayList<>();
    for (String column :
        places.flatMap(swept -> swept.numbers().keySet().stream()).distinct().toList()) {
      SweepCharts sweeps = new SweepCharts(games, new FigurePlan.Axis(column), 0);
      Stream.of(WorkUnit.NODES, WorkUnit.SECONDS)
          .forEach(work -> charts.addAll(sweeps.charts(new FigurePlan.Axis(work.key()))));
    }
    return charts;
  }

  private void addSeries(GameData game) {
    List<Series> swept =
        game.series().stream()
            .filter(series -> series.swept().numbers().containsKey(x.quantity()))
            .toList();
    Function<Series, String> lines = SweepLineNames.along(x.quantity(), swept);
    for (Series series : swept) {
      add(
          new Point(
              game,
              series,
              Objects.requireNonNull(series.swept().numbers().get(x.quantity())),
              lines.apply(series)));
    }
  }

  private void addGames(List<GameData> games) {
    boolean bySize = x.quantity().equals(FigurePlan.INFOSETS);
    Map<String, List<GameData>> families =
        ReportData.grouped(
            games.stream()
                .filter(game -> bySize || game.swept().numbers().containsKey(x.quantity()))
                .toList(),
            game -> bySize ? "" : game.swept().along(x.quantity()));
    families.forEach(
        (family, members) -> {
          for (GameData game : members) {
            double value =
                game.swept().numbers().getOrDefault(x.quantity(), (double) game.infosets());
            for (Series series : game.series()) {
              if (families.size() == 1) {
                styles.put(series.label(), series.style());
              }
              add(
                  new Point(
                      game,
                      series,
                      value,
                      families.size() == 1 ? series.label() : family + ", " + series.label()));
            }
          }
        });
  }

  private void add(Point point) {
    points.add(point);
    styles.putIfAbsent(point.line(), LineStyle.of(styles.size()));
  }

  /** Each game's target. If no series reached that, the lowest power of ten that all reached. */
  private Map<String, Double> defaultLevels() {
    Map<String, Double> targets = new HashMap<>();
    ReportData.grouped(points, point -> point.game().name())
        .forEach(
            (game, own) ->
                targets.put(game, SeriesLevels.target(own.stream().map(Point::series).toList())));
    if (!targets.containsValue(0.0)
        && points.stream().anyMatch(point -> reaches(point.series(), levelOf(point, targets)))) {
      return targets;
    }
    List<Series> all = points.stream().map(Point::series).filter(Series::hasData).toList();
    return SeriesLevels.powers(all).stream()
        .takeWhile(level -> all.stream().allMatch(series -> reaches(series, level)))
        .reduce((higher, lower) -> lower)
        .map(this::everywhere)
        .orElse(Map.of());
  }

  private Map<String, Double> everywhere(double level) {
    return points.stream()
        .map(point -> point.game().name())
        .distinct()
        .collect(Collectors.toMap(game -> game, game -> level));
  }

  private Chart chart(String title, ComparableRuns<Point> group, FigurePlan.Axis y) {
    List<Line> lines = new ArrayList<>();
    ReportData.grouped(group.items(), Point::line)
        .forEach(
            (name, own) ->
                lines.add(
                    new Line(
                        name,
                        name,
                        Objects.requireNonNull(styles.get(name)),
                        own.stream()
                            .filter(this::isReached)
                            .map(point -> sample(point, group.work()))
                            .sorted(Comparator.comparingDouble(Sample::x))
                            .toList())));
    List<Double> used =
        group.items().stream().map(point -> levelOf(point, levels)).distinct().toList();
    String goal =
        used.size() == 1 ? " to NashConv " + Display.number(used.get(0)) : " to each game's target";
    Chart.Axis across = across();
    return new Chart(
        FileNames.slug(x.quantity()) + "_" + group.name(),
        group.tab() + " by " + across.label(),
        title,
        across,
        group.axis(y, goal),
        lines,
        omissions(group.items()));
  }

  private Chart.Axis across() {
    if (x.quantity().equals(FigurePlan.INFOSETS)) {
      return Chart.Axis.of(x, "Infosets", true);
    }
    DoubleSummaryStatistics values = points.stream().mapToDouble(Point::x).summaryStatistics();
    boolean positive = values.getMin() > 0 && x.range().stream().allMatch(end -> end > 0);
    return Chart.Axis.of(
        x,
        SweepPosition.parameter(x.quantity()),
        positive && values.getMax() >= WIDE * values.getMin());
  }

  /** The median over seeds, and the range of those that reached the level. */
  private Sample sample(Point point, WorkUnit work) {
    return MedianLine.sample(point.x(), point.series().workTo(levelOf(point, levels), work));
  }

  private String omissions(List<Point> some) {
    boolean logarithmic = across().logarithmic();
    String unplaced =
        x.quantity().equals(FigurePlan.INFOSETS)
            ? "Left out for want of a count of infosets"
            : "Left out of the logarithmic axis";
    return (sentence(
                "Left out for not reaching the level",
                some.stream().filter(point -> !isReached(point)))
            + sentence(
                "Reached by only some of the seeds",
                some.stream().filter(point -> isReached(point) && !isReachedByAll(point)))
            + sentence(
                unplaced,
                some.stream().filter(point -> isReached(point) && logarithmic && point.x() <= 0)))
        .strip();
  }

  private static String sentence(String start, Stream<Point> points) {
    List<String> names =
        points.map(point -> point.series().label() + " on " + point.game().name()).toList();
    String more = names.size() > MOST_NAMED ? "; and " + (names.size() - MOST_NAMED) + " more" : "";
    return names.isEmpty()
        ? ""
        : names.stream()
            .limit(MOST_NAMED)
            .collect(Collectors.joining("; ", start + ": ", more + ". "));
  }

  private boolean isReached(Point point) {
    return reaches(point.series(), levelOf(point, levels));
  }

  private boolean isReachedByAll(Point point) {
    Spread work = point.series().workTo(levelOf(point, levels), WorkUnit.ROUNDS);
    return work.finite() == work.runs();
  }

  private static boolean reaches(Series series, double level) {
    return series.workTo(level, WorkUnit.ROUNDS).exists();
  }

  private static double levelOf(Point point, Map<String, Double> levels) {
    return Objects.requireNonNull(levels.get(point.game().name()));
  }
}

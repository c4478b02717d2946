package org.lazycfr.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lazycfr.internal.report.ReportData.GameData;
import org.lazycfr.internal.results.FigurePlan;
import org.lazycfr.internal.results.Tables;
import org.lazycfr.internal.results.WorkUnit;
import org.lazycfr.internal.text.Display;

/**
 * A figure that the suite asked for, with its charts.
 *
 * @param games the number of games that it is to show
 */
record RequestedFigure(FigurePlan plan, List<Chart> charts, int games) {
  /** Makes the figure's charts, of which there may be none, and warns of data that is missing. */
  static RequestedFigure of(FigurePlan plan, List<GameData> all, Consumer<String> warnings) {
    Consumer<String> warn =
        problem ->
            warnings.accept(
                Display.oneLine("warning: the figure '" + plan.name() + "' " + problem));
    Map<String, List<GameData>> byName = ReportData.grouped(all, GameData::name);
    BiConsumer<String, String> lacks =
        (kind, name) ->
            warn.accept(
                "is without the %s '%s', which %s does not have"
                    .formatted(kind, name, Tables.SUMMARY));
    plan.games().stream()
        .filter(name -> !byName.containsKey(name))
        .forEach(name -> lacks.accept("game", name));
    plan.series().stream()
        .filter(
            label -> all.stream().allMatch(game -> game.only(List.of(label)).series().isEmpty()))
        .forEach(label -> lacks.accept("series", label));
    List<GameData> games =
        (plan.games().isEmpty()
                ? all.stream()
                : plan.games().stream()
                    .flatMap(name -> byName.getOrDefault(name, List.of()).stream()))
            .map(game -> plan.series().isEmpty() ? game : game.only(plan.series()))
            .toList();
    List<Chart> charts;
    if (WorkUnit.named(plan.x().quantity()).isPresent()) {
      charts =
          games.stream()
              .flatMap(game -> new GameCharts(game).convergence(plan.x(), plan.y()).stream())
              .toList();
    } else {
      SweepCharts sweeps = new SweepCharts(games, plan.x(), plan.level());
      charts = sweeps.charts(plan.y());
      if (!sweeps.omissions().isEmpty()) {
        warn.accept("is incomplete. " + sweeps.omissions());
      }
    }
    if (charts.isEmpty()) {
      warn.accept("is not drawn, since no run has data for it");
    }
    int asked = plan.games().isEmpty() ? byName.size() : plan.games().size();
    return new RequestedFigure(plan, styled(charts, plan.colors(), warn), asked);
  }

  /** A series looks as it does in other figures, unless two of this one would then look alike. */
  private static List<Chart> styled(
      List<Chart> charts, List<String> colors, Consumer<String> warn) {
    Map<String, LineStyle> styles = new LinkedHashMap<>();
    charts.forEach(
        chart -> chart.lines().forEach(line -> styles.putIfAbsent(line.series(), line.style())));
    List<String> names = List.copyOf(styles.keySet());
    if (!LineStyle.differInColor(styles.values())) {
      styles.replaceAll((name, style) -> LineStyle.of(names.indexOf(name)));
    }
    if (!colors.isEmpty() && colors.size() != names.size() && !names.isEmpty()) {
      warn.accept(
          "has "
              + Display.plural(names.size(), "line")
              + " and "
              + Display.plural(colors.size(), "colour"));
    }
    styles.replaceAll(
        (name, style) ->
            names.indexOf(name) < colors.size()
                ? style.withColor(colors.get(names.indexOf(name)))
                : style);
    return charts.stream()
        .map(chart -> chart.styled(name -> Objects.requireNonNull(styles.get(name))))
        .toList();
  }

  /** A lone chart has no heading, so the title names its game if others have dropped out. */
  String title() {
    return charts.size() == 1 && games > 1
        ? Stream.of(plan.title(), charts.get(0).title())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(": "))
        : plan.title();
  }

  /** The charts as the page shows them: in one place, with a tab for each. */
  List<Chart> tabs() {
    Map<String, List<Chart>> byTitle = ReportData.grouped(charts, Chart::title);
    return charts.stream()
        .map(
            chart ->
                chart.title().isEmpty()
                    ? chart
                    : chart.withTab(
                        chart.title()
                            + (byTitle.getOrDefault(chart.title(), List.of()).size() > 1
                                ? ": " + chart.tab()
                                : "")))
        .toList();
  }
}

package org.lazycfr.internal.report;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import org.lazycfr.internal.profile.WorkMeasures;
import org.lazycfr.internal.report.Chart.Axis;
import org.lazycfr.internal.report.Chart.Line;
import org.lazycfr.internal.report.Chart.Sample;
import org.lazycfr.internal.report.ReportData.GameData;
import org.lazycfr.internal.report.ReportData.Series;
import org.lazycfr.internal.results.WorkUnit;
import org.lazycfr.internal.text.Display;
import org.lazycfr.internal.text.FileNames;
import org.lazycfr.internal.typed.Names;

/** The profiles of one game's series in one form, compared at one NashConv. */
final class WorkCharts {
  /** The data of a game's Profile tab, for one form. */
  record View(
      String form,
      double level,
      List<WorkToLevel> spendings,
      List<Chart> byDepth,
      List<Chart> overTime) {}

  private static final Axis ROUNDS = Axis.log("Rounds");

  private final String game;
  private final ComparableRuns<Series> group;
  private final double level;
  private final List<WorkToLevel> spendings;
  private final List<Chart> byDepth = new ArrayList<>();
  private final List<Chart> overTime = new ArrayList<>();

  private WorkCharts(String game, ComparableRuns<Series> group) {
    this.game = game;
    this.group = group;
    level = WorkToLevel.commonLevel(group.items());
    spendings = group.items().stream().map(series -> WorkToLevel.of(series, level)).toList();
  }

  /** A view for each form that has profiled runs. */
  static List<View> of(GameData game) {
    List<Series> profiled =
        game.series().stream().filter(series -> !series.profiled().isEmpty()).toList();
    return ComparableRuns.split(WorkUnit.NODES, profiled, series -> series).stream()
        .map(group -> new WorkCharts(game.name(), group).view())
        .toList();
  }

  private View view() {
    Map<String, Object> measures = new HashMap<>();
    spendings.forEach(spending -> measures.putAll(spending.spent().counts()));
    measures.remove(WorkMeasures.UNDIVIDED);
    addNodes("All nodes", "Nodes", WorkSnapshot::isNodes);
    for (String part : WorkMeasures.under(WorkMeasures.NODES, measures).keySet()) {
      String words = part.replace('_', ' ');
      addNodes(words, "Nodes (" + words + ")", (WorkMeasures.NODES + part)::equals);
    }
    WorkMeasures.under(WorkMeasures.ASKED, measures).keySet().forEach(this::addQuestion);
    return new View(group.form(), level, spendings, byDepth, overTime);
  }

  private void addNodes(String tab, String label, Predicate<String> measures) {
    addByDepth(
        tab,
        Axis.log(label + upToLevel()),
        spent -> Maps.filterValues(spent.byDepth(measures), nodes -> nodes > 0));
    addOverTime(
        tab,
        Axis.log(label + " per round"),
        (spent, rounds) ->
            spent.byDepth(measures).isEmpty() ? Double.NaN : spent.total(measures) / rounds);
  }

  private void addQuestion(String question) {
    Predicate<String> asked = (WorkMeasures.ASKED + question)::equals;
    Predicate<String> yes = (WorkMeasures.YES + question)::equals;
    String label = "Yes to " + question + ", in %";
    List<Double> percent = List.of(0.0, 100.0);
    addByDepth(
        question,
        new Axis(label + "," + upToLevel(), false, percent),
        spent -> percentages(spent.byDepth(yes), spent.byDepth(asked)));
    addOverTime(
        question,
        new Axis(label, false, percent),
        (spent, rounds) -> 100 * spent.total(yes) / spent.total(asked));
  }

  private static SortedMap<Integer, Double> percentages(
      Map<Integer, Double> parts, Map<Integer, Double> wholes) {
    SortedMap<Integer, Double> shares = new TreeMap<>();
    wholes.forEach(
        (depth, whole) -> shares.put(depth, 100 * parts.getOrDefault(depth, 0.0) / whole));
    return shares;
  }

  private void addByDepth(
      String tab, Axis y, Function<WorkSnapshot, SortedMap<Integer, Double>> values) {
    add(
        byDepth,
        "depth",
        tab,
        Axis.linear("Depth"),
        y,
        series ->
            values.apply(spendings.get(series).spent()).entrySet().stream()
                .filter(
                    value ->
                        value.getKey() != WorkSnapshot.NO_DEPTH
                            && Double.isFinite(value.getValue()))
                .map(value -> new Sample(value.getKey(), value.getValue()))
                .toList());
  }

  private void addOverTime(String tab, Axis y, ToDoubleBiFunction<WorkSnapshot, Double> measure) {
    add(
        overTime,
        "rounds",
        tab,
        ROUNDS,
        y,
        series ->
            MedianLine.overSeeds(
                group.items().get(series).profiled().stream()
                    .map(run -> run.profile().stretches(measure))
                    .filter(curve -> !curve.isEmpty())
                    .toList()));
  }

  private void add(
      List<Chart> charts,
      String against,
      String tab,
      Axis x,
      Axis y,
      IntFunction<List<Sample>> samples) {
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < spendings.size(); i++) {
      Series series = group.items().get(i);
      double reached = spendings.get(i).nashConv();
      String name =
          series.label() + (reached > level ? " (only to " + Display.number(reached) + ")" : "");
      lines.add(new Line(name, name, series.style(), samples.apply(i)));
    }
    String name = "profile-" + FileNames.slug(Names.key(tab)) + "-by-" + against + group.suffix();
    Chart chart = new Chart(name, tab, group.qualify(game), x, y, lines);
    if (!chart.lines().isEmpty()) {
      charts.add(chart);
    }
  }

  private String upToLevel() {
    return " to NashConv " + Display.number(level);
  }
}

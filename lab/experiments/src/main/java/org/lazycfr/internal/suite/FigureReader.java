package org.lazycfr.internal.suite;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Parameter;
import org.lazycfr.internal.results.FigurePlan;
import org.lazycfr.internal.results.FigurePlan.Axis;
import org.lazycfr.internal.results.SweepPosition;
import org.lazycfr.internal.results.WorkUnit;
import org.lazycfr.internal.suite.EntryReader.Entry;
import org.lazycfr.internal.text.FileNames;
import org.lazycfr.internal.typed.Names;
import org.lazycfr.internal.yaml.Yaml;

/** Reads a suite's {@code figures}. */
final class FigureReader {
  private static final Pattern LENGTH = Pattern.compile("(?i)(\\S+?)\\s*(cm|mm|in|pt)");
  private static final Map<String, Double> POINTS_PER_UNIT =
      Map.of(
          "cm",
          FigurePlan.POINTS_PER_CENTIMETRE,
          "mm",
          FigurePlan.POINTS_PER_CENTIMETRE / 10,
          "in",
          72.0,
          "pt",
          1.0);
  private static final List<String> WORK =
      Arrays.stream(WorkUnit.values()).map(WorkUnit::key).toList();

  private final List<String> games;
  private final List<String> swept;

  /** The labels of the series that a name stands for: its own, or those of a whole sweep. */
  private final SetMultimap<String, String> series = LinkedHashMultimap.create();

  /** Whether {@code --game} replaced the suite's games. A figure may then name a missing game. */
  private final boolean replaced;

  FigureReader(List<? extends Entry<?>> games, List<? extends Entry<?>> solvers, boolean replaced) {
    this.replaced = replaced;
    solvers.forEach(solver -> series.put(solver.label(), solver.label()));
    solvers.stream()
        .filter(
            solver ->
                !solver.swept().family().isEmpty()
                    && solvers.stream()
                        .noneMatch(other -> other.label().equals(solver.swept().family())))
        .forEach(solver -> series.put(solver.swept().family(), solver.label()));
    this.games = games.stream().map(Entry::label).toList();
    swept =
        Stream.concat(games.stream(), solvers.stream())
            .flatMap(entry -> entry.swept().numbers().keySet().stream())
            .distinct()
            .toList();
  }

  List<FigurePlan> read(Yaml figures) {
    Map<String, FigurePlan> byFile = new LinkedHashMap<>();
    for (Yaml item : figures.items()) {
      FigurePlan plan = figure(item.mapping("{name: leduc, x: seconds}"));
      FigurePlan earlier = byFile.put(FileNames.slug(plan.name()), plan);
      if (earlier != null) {
        throw item.place()
            .error(
                "the figures '%s' and '%s' would have the same files"
                    .formatted(earlier.name(), plan.name()));
      }
    }
    return List.copyOf(byFile.values());
  }

  private FigurePlan figure(Yaml.Mapping entry) {
    entry.allowOnly(
        List.of("name", "title", "size", "games", "series", "x", "y", "level", "colors"));
    String name =
        entry
            .find("name")
            .orElseThrow(() -> entry.place().error("a figure needs the key 'name'"))
            .text();
    Axis x = axis(entry.find("x"), WorkUnit.NODES.key(), this::across);
    Axis y =
        axis(
            entry.find("y"),
            WORK.contains(x.quantity()) ? FigurePlan.NASH_CONV : WorkUnit.NODES.key(),
            text ->
                Names.choose(
                    "quantity",
                    text,
                    Stream.concat(FigurePlan.MEASURES.stream(), WORK.stream()).toList()));
    List<String> shown = list(entry, "games", this::game).stream().distinct().toList();
    if (!x.spansGames()
        && (shown.isEmpty() ? games : shown).size() > FigurePlan.MOST_SIDE_BY_SIDE) {
      throw entry
          .place()
          .error(
              "a figure may have %s games side by side: choose some with 'games'"
                  .formatted(FigurePlan.MOST_SIDE_BY_SIDE));
    }
    String title = entry.value("title", text -> text).orElse("");
    List<Double> size = list(entry, "size", FigureReader::points);
    double level = entry.value("level", FigureReader::level).orElse(0.0);
    List<String> lines =
        list(entry, "series", text -> Names.choose("series", text, series.keySet())).stream()
            .flatMap(chosen -> series.get(chosen).stream())
            .distinct()
            .toList();
    List<String> colors = list(entry, "colors", text -> text.startsWith("#") ? text : "#" + text);
    return entry.check(() -> new FigurePlan(name, title, size, shown, lines, x, y, level, colors));
  }

  private String game(String text) {
    return replaced && games.stream().noneMatch(game -> Names.same(game, text))
        ? text
        : Names.choose("game", text, games);
  }

  /** Reads an axis, which is written as a quantity's name or as a map. */
  private static Axis axis(
      Optional<Yaml> given, String usual, Function<String, String> quantities) {
    if (given.isEmpty() || !(given.get() instanceof Yaml.Mapping axis)) {
      return new Axis(given.map(name -> name.parse(quantities)).orElse(usual));
    }
    axis.allowOnly(List.of("quantity", "title", "range", "scale"));
    String quantity = axis.value("quantity", quantities).orElse(usual);
    String title = axis.value("title", text -> text).orElse("");
    List<Double> range =
        list(axis, "range", Parameter.real("an end of a range", -1e100, 1e100, "")::parse);
    String scale =
        axis.value("scale", text -> Names.choose("scale", text, FigurePlan.SCALES)).orElse("");
    return axis.check(() -> new Axis(quantity, title, range, scale));
  }

  /** A swept parameter goes by its column, or by its own name where nothing else has that. */
  private String across(String text) {
    List<String> known =
        Stream.of(WORK, List.of(FigurePlan.INFOSETS), swept).flatMap(List::stream).toList();
    List<String> columns =
        swept.stream().filter(column -> Names.same(SweepPosition.parameter(column), text)).toList();
    if (replaced && columns.isEmpty() && known.stream().noneMatch(each -> Names.same(each, text))) {
      return "game." + SweepPosition.parameter(text);
    }
    if (columns.isEmpty() || known.contains(Names.key(text))) {
      return Names.choose("quantity", text, known);
    }
    if (columns.size() > 1) {
      throw new BadInputException(
          "'" + text + "' is swept twice: write " + String.join(" or ", columns));
    }
    return columns.get(0);
  }

  private static double points(String text) {
    Matcher length = LENGTH.matcher(text);
    if (!length.matches()) {
      throw new BadInputException(
          "'" + text + "' needs one of the units cm, mm, in and pt, as in [8.5cm, 6cm]");
    }
    return Parameter.real("a length", 0, Double.POSITIVE_INFINITY, "").parse(length.group(1))
        * Objects.requireNonNull(POINTS_PER_UNIT.get(Names.key(length.group(2))));
  }

  private static double level(String text) {
    double level = Parameter.real("level", 0, Double.POSITIVE_INFINITY, "").parse(text);
    if (level == 0) {
      throw new BadInputException("level must be above 0");
    }
    return level;
  }

  private static <T> List<T> list(Yaml.Mapping map, String key, Function<String, T> parser) {
    return map.find(key).map(Yaml::items).orElse(List.of()).stream()
        .map(item -> item.parse(parser))
        .toList();
  }
}

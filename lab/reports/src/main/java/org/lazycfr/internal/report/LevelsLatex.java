package org.lazycfr.internal.report;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lazycfr.internal.report.ReportData.GameData;
import org.lazycfr.internal.report.ReportData.Series;
import org.lazycfr.internal.report.SeriesLevels.Reached;
import org.lazycfr.internal.results.Spread;
import org.lazycfr.internal.results.WorkUnit;
import org.lazycfr.internal.text.Display;

/**
 * Makes tables/levels.tex: the nodes and the seconds to each level, with a column for each series.
 */
final class LevelsLatex {

  /** More would not fit across a page, so they go into another tabular. */
  private static final int MOST_COLUMNS = 4;

  /** LaTeX cannot break a tabular between pages, so more levels than this start another. */
  private static final int MOST_ROWS = 14;

  private static final int NAME_EMS = 6;

  private static final String TUNED_ON = "$^\\dagger$";
  private static final String ROUGH = "$^*$";
  private static final String NOTHING = "--";

  private final List<GameData> games;
  private final List<String> tunedOn;
  private final List<String> labels;
  private final String baseline;

  /** With an empty baseline, speed-ups are over the first series. */
  LevelsLatex(List<GameData> games, String baseline, List<String> tunedOn) {
    this.games = games;
    this.tunedOn = tunedOn;
    labels =
        games.stream()
            .flatMap(game -> game.series().stream())
            .map(Series::label)
            .distinct()
            .toList();
    this.baseline = labels.contains(baseline) || labels.isEmpty() ? baseline : labels.get(0);
  }

  void save(Path folder) {
    List<String> tabulars = new ArrayList<>();
    for (WorkUnit work : List.of(WorkUnit.NODES, WorkUnit.SECONDS)) {
      for (List<String> columns : Lists.partition(labels, MOST_COLUMNS)) {
        Lists.partition(rows(work, columns), MOST_ROWS)
            .forEach(rows -> tabulars.add(tabular(work, columns, rows)));
      }
    }
    String comment =
        """
    % The work to each level of NashConv. It needs \\usepackage{booktabs}, and a width of 12cm.
    % A cell is the median over seeds and repeats, above their range. The least of a row is in bold.
    % A speed-up is the geometric mean over the games.
    """;
    LatexText.save(folder, "levels.tex", comment, tabulars);
  }

  /** A row in LaTeX. Its group is a game's name, or the heading of the speed-ups. */
  private record Row(String group, String level, List<String> cells) {}

  private List<Row> rows(WorkUnit work, List<String> columns) {
    List<Row> rows = new ArrayList<>();
    for (GameData game : games) {
      String name =
          LatexText.cell(game.name(), NAME_EMS, "t", "raggedright")
              + (tunedOn.contains(game.name()) ? TUNED_ON : "");
      for (double level : levels(game)) {
        rows.add(
            new Row(
                name,
                Display.number(level),
                columns.stream().map(label -> cell(game, label, level, work)).toList()));
      }
    }
    String mean =
        "Mean speed-up"
            + (games.stream().anyMatch(game -> tunedOn.contains(game.name())) ? TUNED_ON : "");
    sharedLevels()
        .forEach(
            (name, level) ->
                rows.add(
                    new Row(
                        mean,
                        name,
                        columns.stream().map(label -> speedUp(label, level, work)).toList())));
    rows.removeIf(row -> row.cells().stream().allMatch(NOTHING::equals));
    return rows;
  }

  private String tabular(WorkUnit work, List<String> columns, List<Row> rows) {
    StringBuilder body = new StringBuilder();
    String group = "";
    for (Row row : rows) {
      body.append(
          line(
              row.group().equals(group) ? "" : "\\midrule\n" + row.group(),
              row.level(),
              row.cells()));
      group = row.group();
    }
    List<String> headings =
        columns.stream().map(label -> LatexText.cell(label, NAME_EMS, "b", "raggedleft")).toList();
    return "\\begin{tabular}{@{}ll%s@{}}\n\\toprule\n & & \\multicolumn{%s}{c}{%s} \\\\\n\\cmidrule(l){3-%s}\n%s%s\\bottomrule\n\\end{tabular}\n%s"
        .formatted(
            "r".repeat(columns.size()),
            columns.size(),
            work.title(),
            2 + columns.size(),
            line("Game", "NashConv", headings),
            body,
            notes(body.toString()));
  }

  private String notes(String body) {
    return "\\par\\nobreak\\smallskip\\noindent{\\raggedright Speed-ups are over "
        + LatexText.escape(baseline)
        + "."
        + (body.contains(TUNED_ON)
            ? " " + TUNED_ON + "Rests on a game that parameters were tuned on."
            : "")
        + (body.contains(ROUGH)
            ? " " + ROUGH + "Rests on a run of under two seconds, with no repeats."
            : "")
        + "\\par}\n";
  }

  private static String line(String game, String level, List<String> cells) {
    return game + " & " + level + " & " + String.join(" & ", cells) + " \\\\\n";
  }

  /** The levels that some series reached on the game, from the highest down. */
  private static List<Double> levels(GameData game) {
    return SeriesLevels.of(game.series()).stream()
        .flatMap(series -> series.reached().stream())
        .map(Reached::level)
        .distinct()
        .sorted(Comparator.reverseOrder())
        .toList();
  }

  /** The levels that every game has, by name, and the games' targets if those differ. */
  private Map<String, ToDoubleFunction<GameData>> sharedLevels() {
    Map<String, ToDoubleFunction<GameData>> shared = new LinkedHashMap<>();
    List<List<Double>> all = games.stream().map(LevelsLatex::levels).toList();
    all.get(0).stream()
        .filter(level -> all.stream().allMatch(own -> own.contains(level)))
        .forEach(level -> shared.put(Display.number(level), game -> level));
    ToDoubleFunction<GameData> target = game -> SeriesLevels.target(game.series());
    if (shared.isEmpty() || games.stream().mapToDouble(target).distinct().count() > 1) {
      shared.put("target", target);
    }
    return shared;
  }

  private static String cell(GameData game, String label, double level, WorkUnit work) {
    Optional<Series> own = game.only(List.of(label)).series().stream().findFirst();
    if (own.isEmpty()) {
      return NOTHING;
    }
    Spread spread = own.get().workTo(level, work);
    String count =
        spread.finite() > 0 && spread.finite() < spread.runs()
            ? "(" + spread.finite() + " of " + spread.runs() + ")"
            : "";
    if (!spread.exists()) {
      return stacked(NOTHING, count);
    }
    boolean compares =
        game.series().stream()
            .filter(Series::hasData)
            .allMatch(other -> compare(own.get(), other, work));
    boolean isBest =
        compares
            && game.series().stream()
                .allMatch(other -> other.workTo(level, work).median() >= spread.median());
    String median =
        (isBest ? "\\textbf{" + amount(spread.median()) + "}" : amount(spread.median()))
            + (isRough(own.get(), level, work) ? ROUGH : "");
    return stacked(
        median,
        spread.low() < spread.high() ? amount(spread.low()) + "--" + amount(spread.high()) : "",
        count,
        compares ? "" : "(" + LatexText.escape(own.get().form()) + ")");
  }

  /** A cell with each of its remarks on a line of its own, in small type. */
  private static String stacked(String main, String... remarks) {
    String below =
        Stream.of(remarks)
            .filter(remark -> !remark.isEmpty())
            .map(remark -> "\\\\[-3pt]{\\scriptsize " + remark + "}")
            .collect(Collectors.joining());
    return below.isEmpty()
        ? main
        : "\\begin{tabular}[t]{@{}r@{}}" + main + below + "\\end{tabular}";
  }

  private String speedUp(String label, ToDoubleFunction<GameData> level, WorkUnit work) {
    OptionalDouble own = meanSpeedUp(label, level, work);
    if (own.isEmpty()) {
      return NOTHING;
    }
    boolean isBest =
        labels.stream()
            .allMatch(other -> meanSpeedUp(other, level, work).orElse(0) <= own.getAsDouble());
    boolean isRough =
        games.stream()
            .anyMatch(
                game ->
                    game.only(List.of(label, baseline)).series().stream()
                        .anyMatch(series -> isRough(series, level.applyAsDouble(game), work)));
    String ratio = Display.number(own.getAsDouble());
    return (isBest ? "\\textbf{" + ratio + "}" : ratio)
        + "$\\times$"
        + (isRough && !label.equals(baseline) ? ROUGH : "");
  }

  /** Nothing unless the series and the baseline both reached the level on every game. */
  private OptionalDouble meanSpeedUp(
      String label, ToDoubleFunction<GameData> levels, WorkUnit work) {
    double logarithms = 0;
    for (GameData game : games) {
      double level = levels.applyAsDouble(game);
      Optional<Series> own = reaching(game, label, level);
      Optional<Series> base = reaching(game, baseline, level);
      if (own.isEmpty() || base.isEmpty() || !compare(own.get(), base.get(), work)) {
        return OptionalDouble.empty();
      }
      logarithms +=
          Math.log(
              base.get().workTo(level, work).median() / own.get().workTo(level, work).median());
    }
    return Double.isFinite(logarithms)
        ? OptionalDouble.of(Math.exp(logarithms / games.size()))
        : OptionalDouble.empty();
  }

  private static Optional<Series> reaching(GameData game, String label, double level) {
    return game.only(List.of(label)).series().stream()
        .filter(series -> series.workTo(level, WorkUnit.ROUNDS).exists())
        .findFirst();
  }

  private static boolean compare(Series one, Series other, WorkUnit work) {
    return !work.dependsOnForm() || one.form().equals(other.form());
  }

  private static boolean isRough(Series series, double level, WorkUnit work) {
    return work == WorkUnit.SECONDS && Reached.of(series, level).roughTime();
  }

  /** Three digits, with k, M, G or T for the thousands. */
  private static String amount(double value) {
    double rounded = new BigDecimal(value, new MathContext(3)).doubleValue();
    int thousands = rounded < 1000 ? 0 : Math.min(4, (int) Math.log10(rounded) / 3);
    return Display.number(rounded / Math.pow(1000, thousands))
        + List.of("", "k", "M", "G", "T").get(thousands);
  }
}

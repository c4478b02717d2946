package org.lazycfr.internal.report;

import com.google.common.collect.Maps;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.results.Curve;
import org.lazycfr.internal.results.FigurePlan;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.results.Spread;
import org.lazycfr.internal.results.SweepPosition;
import org.lazycfr.internal.results.Tables;
import org.lazycfr.internal.results.WorkUnit;
import org.lazycfr.internal.text.CsvReader;
import org.lazycfr.internal.text.CsvRow;
import org.lazycfr.internal.typed.Names;

/** A result folder's CSV files, grouped by game and then by series. */
final class ReportData {
  /** The form of a run whose row names none. */
  static final String HISTORIES = "histories";

  /**
   * One run. Its curves are named by {@link #curveName}, by a diagnostic measure or by a counter.
   */
  record RunData(
      String seed,
      String status,
      String stopReason,
      String settings,
      String error,
      double target,
      boolean isRepeat,
      Map<String, Curve> curves,
      RunWork profile) {
    Curve curve(String name) {
      return curves.computeIfAbsent(name, absent -> new Curve());
    }
  }

  /** The runs of one solver entry on one game, all in one form. */
  record Series(
      String label, String form, LineStyle style, SweepPosition swept, List<RunData> runs) {
    List<Curve> curves(String name) {
      return runs.stream().map(run -> run.curve(name)).filter(curve -> !curve.isEmpty()).toList();
    }

    /** The work that the runs took to bring NashConv down to the level. */
    Spread workTo(double level, WorkUnit work) {
      return Spread.of(curves(work.column()).stream().mapToDouble(curve -> curve.reaches(level)));
    }

    /** Whether its runs were warmed up to be timed. */
    boolean isRepeated() {
      return runs.stream().allMatch(RunData::isRepeat);
    }

    /** The median of its runs' curves, with their range. */
    List<Chart.Sample> samples(String name) {
      return isRepeated()
          ? MedianLine.overRepeats(curves(name))
          : MedianLine.overSeeds(curves(name));
    }

    List<RunData> profiled() {
      return runs.stream()
          .filter(run -> !run.profile().isEmpty() && !run.curve(WorkUnit.ROUNDS.column()).isEmpty())
          .toList();
    }

    boolean hasData() {
      return !curves(WorkUnit.ROUNDS.column()).isEmpty();
    }

    /** The NashConv at which the runs were to stop, or 0. */
    double target() {
      return runs.stream().mapToDouble(RunData::target).max().orElse(0);
    }
  }

  /** One game. It has 0 infosets if no run recorded them. */
  record GameData(String name, long infosets, SweepPosition swept, List<Series> series) {
    /** This game with just these series, in their order. */
    GameData only(List<String> labels) {
      return new GameData(
          name,
          infosets,
          swept,
          labels.stream()
              .flatMap(label -> series.stream().filter(each -> each.label().equals(label)))
              .toList());
    }
  }

  private final List<GameData> games = new ArrayList<>();
  private final Map<String, LineStyle> styles = new LinkedHashMap<>();
  private final Map<String, RunData> runs = new HashMap<>();
  private final Set<String> counters = new TreeSet<>();
  private final Map<String, Boolean> hasMeasuredTrial = new TreeMap<>();

  /** A row of summary.csv, with its run. */
  private record Listed(CsvRow row, RunData run) {
    String form() {
      return row.has("form") ? Names.key(row.trimmed("form")) : HISTORIES;
    }

    boolean hasData() {
      return !run.curve(WorkUnit.ROUNDS.column()).isEmpty();
    }
  }

  ReportData(Path folder) {
    List<Listed> listed = new ArrayList<>();
    CsvReader.read(
        folder.resolve(Tables.SUMMARY),
        List.of("run", "game", "label", "status"),
        row -> listed.add(addRun(row)));
    CsvReader.read(
        folder.resolve(Tables.CURVES),
        Stream.concat(Stream.of("run", "nash_conv"), WorkUnit.USUAL.stream().map(WorkUnit::column))
            .toList(),
        row -> runOf(row).ifPresent(run -> addEvaluation(run, row)));
    readNamed(folder.resolve(Tables.DIAGNOSTICS), "measure", new HashSet<>());
    readNamed(folder.resolve(Tables.COUNTERS), "counter", counters);
    if (Files.exists(folder.resolve(Tables.PROFILE))) {
      CsvReader.read(
          folder.resolve(Tables.PROFILE),
          List.of("run", "round", "measure", "depth", "value"),
          row -> runOf(row).ifPresent(run -> run.profile().add(row)));
    }
    if (Files.exists(folder.resolve(Tables.TRIALS))) {
      CsvReader.read(
          folder.resolve(Tables.TRIALS),
          List.of(),
          row ->
              hasMeasuredTrial.merge(
                  row.trimmed("label"),
                  row.trimmed("status").equals("reached"),
                  Boolean::logicalOr));
    }
    grouped(listed, each -> each.row().trimmed("game")).forEach(this::addGame);
  }

  /** The items by key, both in their order. */
  static <T> Map<String, List<T>> grouped(List<T> items, Function<T, String> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  /** The names of the plugins' counters. */
  Set<String> counters() {
    return counters;
  }

  /** The tuned series of which no trial reached the target, so that the best score is a guess. */
  Set<String> estimatedScores() {
    return Maps.filterValues(hasMeasuredTrial, measured -> !measured).keySet();
  }

  List<GameData> games() {
    return games;
  }

  Set<String> labels() {
    return styles.keySet();
  }

  private static void addEvaluation(RunData run, CsvRow row) {
    double nashConv = row.number("nash_conv");
    for (WorkUnit work : WorkUnit.values()) {
      if (WorkUnit.USUAL.contains(work) || row.has(work.column())) {
        run.curve(work.column()).add(row.number(work.column()), nashConv);
      }
      for (String measure : FigurePlan.OPTIONAL_MEASURES) {
        if (row.has(measure) && row.has(work.column())) {
          run.curve(curveName(measure, work)).add(row.number(work.column()), row.number(measure));
        }
      }
    }
  }

  /** The name of the curve of one of a figure's measures against a kind of work. */
  static String curveName(String measure, WorkUnit work) {
    return FigurePlan.OPTIONAL_MEASURES.contains(measure)
        ? measure + " " + work.column()
        : work.column();
  }

  private void readNamed(Path file, String column, Set<String> names) {
    if (Files.exists(file)) {
      CsvReader.read(
          file,
          List.of("run", "round", column, "value"),
          row -> {
            names.add(row.trimmed(column));
            runOf(row)
                .ifPresent(
                    run ->
                        run.curve(row.trimmed(column))
                            .add(row.number("round"), row.number("value")));
          });
    }
  }

  private Listed addRun(CsvRow row) {
    styleOf(row.trimmed("label"));
    RunData run =
        new RunData(
            row.trimmed("seed"),
            row.trimmed("status"),
            row.trimmed("stop_reason"),
            row.text("settings"),
            row.text("error"),
            numberOrZero(row, "target"),
            row.has(RunRecord.REPEAT),
            new HashMap<>(),
            new RunWork());
    runs.put(row.trimmed("run"), run);
    return new Listed(row, run);
  }

  private void addGame(String name, List<Listed> listed) {
    List<Series> series = new ArrayList<>();
    grouped(listed, each -> each.row().trimmed("label"))
        .forEach((label, same) -> series.addAll(seriesOf(label, same)));
    double infosets =
        listed.stream().mapToDouble(each -> numberOrZero(each.row(), "infosets")).max().orElse(0);
    games.add(
        new GameData(
            name,
            (long) infosets,
            swept(listed.get(0).row(), SweepPosition.GAME_FAMILY, SweepPosition::isOfGame),
            series));
  }

  /** Runs of two forms are not seeds of one series, even under one label. */
  private List<Series> seriesOf(String label, List<Listed> listed) {
    // A run that failed or is pending may not know its form.
    String usual = listed.stream().filter(Listed::hasData).findFirst().orElse(listed.get(0)).form();
    Map<String, List<Listed>> forms = grouped(listed, each -> each.hasData() ? each.form() : usual);
    List<Series> series = new ArrayList<>();
    forms.forEach(
        (form, same) -> {
          String name = forms.size() > 1 ? label + " (" + form + ")" : label;
          SweepPosition swept =
              swept(same.get(0).row(), SweepPosition.SOLVER_FAMILY, SweepPosition::isOfSolver);
          series.add(
              new Series(
                  name, form, styleOf(name), swept, same.stream().map(Listed::run).toList()));
        });
    return series;
  }

  private LineStyle styleOf(String label) {
    return styles.computeIfAbsent(label, absent -> LineStyle.of(styles.size()));
  }

  private static SweepPosition swept(CsvRow row, String familyColumn, Predicate<String> isOurs) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String column : row.columns()) {
      if (isOurs.test(column) && row.has(column) && row.has(familyColumn)) {
        values.put(
            column, row.isNumber(column) ? Spec.format(row.number(column)) : row.trimmed(column));
      }
    }
    return new SweepPosition(row.trimmed(familyColumn), values);
  }

  private static double numberOrZero(CsvRow row, String column) {
    return row.has(column) ? row.number(column) : 0;
  }

  /** Deleting a row of summary.csv is a way to leave a run out of the report. */
  private Optional<RunData> runOf(CsvRow row) {
    return Optional.ofNullable(runs.get(row.trimmed("run")));
  }
}

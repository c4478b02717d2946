package org.lazycfr.internal.results;

import com.google.common.collect.Maps;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lazycfr.internal.disk.AtomicFile;
import org.lazycfr.internal.form.RecordingPlan;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.profile.WorkMeasures;
import org.lazycfr.internal.run.CurvePoint;
import org.lazycfr.internal.run.Forms;
import org.lazycfr.internal.text.CsvWriter;
import org.lazycfr.internal.text.Display;

/** Writes a result folder's CSV files from its runs' records. */
public final class Tables {
  /** A run with its place and its record. */
  public record Row(Task task, RunFolder folder, RunRecord record) {}

  /** What the tables need of a run, which can be read back without the run's plugins. */
  record Listed(RunListing listing, RunRecord record) {
    boolean has(String flag) {
      return record.settings().getOrDefault(flag, false).equals(true);
    }

    /** The last bounds on the game's value, by column, if the run has any. */
    Map<String, Double> bounds() {
      return record.curve().isEmpty()
          ? Map.of()
          : Maps.filterKeys(record.last().further(), FigurePlan.BOUNDS::contains);
    }
  }

  public static final String SUMMARY = "summary.csv";
  public static final String CURVES = "curves.csv";
  public static final String DIAGNOSTICS = "diagnostics.csv";
  public static final String COUNTERS = "counters.csv";
  public static final String PROFILE = "profile.csv";

  /** The table that the report derives from the others. */
  public static final String LEVELS = "levels.csv";

  /** The folder of the LaTeX tables, which the report writes. */
  public static final String FOR_PAPERS = "tables";

  public static final String TRIALS = "trials.csv";

  private static final List<String> IDENTITY = List.of("run", "game", "solver", "label", "seed");

  private Tables() {}

  /** Writes each table that can be written, and then reports any that could not. */
  public static void write(Path folder, List<Row> rows) {
    writeListed(
        folder,
        rows.stream()
            .map(row -> new Listed(RunListing.of(row.task(), row.folder()), row.record()))
            .toList());
  }

  static void writeListed(Path folder, List<Listed> rows) {
    List<String> counters =
        columns(rows, row -> row.record().counters()).stream().sorted().toList();
    BestEffortWrites tables = new BestEffortWrites();
    tables.attempt(() -> writeSummary(folder, rows, counters));
    tables.attempt(() -> writeCurves(folder.resolve(CURVES), rows));
    if (Files.exists(folder.resolve(DIAGNOSTICS))
        || rows.stream().anyMatch(row -> row.has("diagnostics"))) {
      tables.attempt(
          () -> writeNamed(folder.resolve(DIAGNOSTICS), "measure", rows, CurvePoint::diagnostics));
    }
    if (Files.exists(folder.resolve(COUNTERS)) || !counters.isEmpty()) {
      tables.attempt(
          () -> writeNamed(folder.resolve(COUNTERS), "counter", rows, CurvePoint::counters));
    }
    if (Files.exists(folder.resolve(PROFILE))
        || rows.stream().anyMatch(row -> row.has("profile"))) {
      tables.attempt(() -> writeProfile(folder.resolve(PROFILE), rows));
    }
    tables.finish();
  }

  private static void writeSummary(Path folder, List<Listed> rows, List<String> counters) {
    TuningResult tuned = TuningResult.in(folder);
    List<String> further =
        Stream.of(
                counters,
                List.of(
                    "infosets", "target", "form", "nash_conv_share", "release", "nash_conv_mbb"),
                columns(rows, row -> occasionalCells(row, tuned)),
                columns(rows, Listed::bounds))
            .flatMap(List::stream)
            .toList();
    List<String> columns =
        concat(
            concat(List.of("status"), RunRecord.MEASURES),
            concat(List.of("settings", "error"), further));
    write(
        folder.resolve(SUMMARY),
        columns,
        rows,
        row -> Stream.of(summaryCells(row, columns, tuned)));
  }

  private static void writeCurves(Path file, List<Listed> rows) {
    List<String> further =
        concat(
            rows.stream().anyMatch(row -> row.has("last_iterate"))
                ? List.of(RecordingPlan.LAST_NASH_CONV)
                : List.of(),
            columns(rows, Listed::bounds));
    write(
        file,
        concat(CurvePoint.COLUMNS, further),
        rows,
        row -> row.record().curve().stream().map(point -> curveCells(point, further)));
  }

  private static void writeProfile(Path file, List<Listed> rows) {
    write(
        file,
        List.of("round", "measure", "depth", "value"),
        rows.stream().filter(row -> row.has("profile")).toList(),
        row -> row.record().curve().stream().flatMap(Tables::profileCells));
  }

  /** Undivided nodes and the plugins' counters have no depth. */
  private static Stream<List<Object>> profileCells(CurvePoint point) {
    Stream.Builder<List<Object>> cells = Stream.builder();
    point
        .profile()
        .forEach(
            (measure, byDepth) -> {
              for (int depth = 0; depth < byDepth.size(); depth++) {
                cells.add(
                    List.of(
                        point.round(),
                        measure,
                        measure.equals(WorkMeasures.UNDIVIDED) ? "" : depth,
                        byDepth.get(depth)));
              }
            });
    point.counters().forEach((name, total) -> cells.add(List.of(point.round(), name, "", total)));
    return cells.build();
  }

  /** A row for each named value at each evaluation. */
  private static void writeNamed(
      Path file, String column, List<Listed> rows, Function<CurvePoint, Map<String, ?>> values) {
    write(
        file,
        List.of("round", column, "value"),
        rows,
        row ->
            row.record().curve().stream()
                .flatMap(
                    point ->
                        values.apply(point).entrySet().stream()
                            .map(
                                named ->
                                    List.of(point.round(), named.getKey(), named.getValue()))));
  }

  private static void write(
      Path file,
      List<String> columns,
      List<Listed> rows,
      Function<Listed, Stream<List<Object>>> cells) {
    AtomicFile.write(
        file,
        out -> {
          try (CsvWriter csv = new CsvWriter(out, concat(IDENTITY, columns))) {
            for (Listed row : rows) {
              List<Object> identity =
                  List.of(
                      row.listing().run(),
                      row.listing().game(),
                      row.record().solver(),
                      row.listing().label(),
                      row.listing().seed());
              cells.apply(row).forEach(rest -> csv.row(concat(identity, rest)));
            }
          }
        });
  }

  private static List<Object> summaryCells(Listed row, List<String> columns, TuningResult tuned) {
    RunRecord record = row.record();
    Map<String, Object> known = occasionalCells(row, tuned);
    known.putAll(record.counters());
    known.put("infosets", record.infosets() > 0 ? record.infosets() : "");
    known.put("target", record.settings().getOrDefault("target", ""));
    known.put("form", Forms.in(record.settings()).name());
    known.put("release", record.release());
    record.nashConvShare().ifPresent(share -> known.put("nash_conv_share", share));
    record.nashConvMbb().ifPresent(mbb -> known.put("nash_conv_mbb", mbb));
    known.putAll(record.measures());
    known.putAll(row.bounds());
    known.put("status", record.status());
    known.put("settings", Spec.describe(record.settings()));
    known.put("error", Display.oneLine(record.error()));
    return columns.stream().map(column -> known.getOrDefault(column, "")).toList();
  }

  /** The cells of the columns that summary.csv has only if some run fills them. */
  private static Map<String, Object> occasionalCells(Listed row, TuningResult tuned) {
    Map<String, Object> cells =
        SweepPosition.cells(row.listing().gameSweep(), row.listing().solverSweep());
    cells.putAll(Maps.filterKeys(row.record().settings(), RunRecord.REPEAT::equals));
    if (row.has("exact")) {
      cells.put("exact_value", row.record().exactValue());
    }
    cells.putAll(tuned.cells(row.listing().game()));
    return cells;
  }

  private static List<String> columns(List<Listed> rows, Function<Listed, Map<String, ?>> cells) {
    return rows.stream().flatMap(row -> cells.apply(row).keySet().stream()).distinct().toList();
  }

  private static List<Object> curveCells(CurvePoint point, List<String> further) {
    List<Object> cells = new ArrayList<>(point.cells());
    Map<String, Object> measures = Collections.unmodifiableMap(point.further());
    further.forEach(column -> cells.add(measures.getOrDefault(column, "")));
    return cells;
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}

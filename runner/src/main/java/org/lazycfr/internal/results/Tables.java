package org.lazycfr.internal.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lazycfr.internal.checkpoint.AtomicFile;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.run.Point;
import org.lazycfr.internal.text.CsvWriter;
import org.lazycfr.internal.text.Display;

/** Writes a result folder's CSV files from its runs' records. */
public final class Tables {
  /** A run with its place and its record. */
  public record Row(Task task, RunFolder folder, RunRecord record) {}

  public static final String SUMMARY = "summary.csv";
  public static final String CURVES = "curves.csv";
  public static final String DIAGNOSTICS = "diagnostics.csv";

  private static final List<String> IDENTITY = List.of("run", "game", "solver", "label", "seed");

  private Tables() {}

  public static void write(Path folder, List<Row> rows) {
    List<String> summary =
        concat(concat(List.of("status"), RunRecord.MEASURES), List.of("settings", "error"));
    write(folder.resolve(SUMMARY), summary, rows, row -> Stream.of(summaryCells(row.record())));
    write(
        folder.resolve(CURVES),
        List.of(
            "round",
            "nodes_touched",
            "infoset_updates",
            "solve_seconds",
            "nash_conv",
            "exploitability",
            "value"),
        rows,
        row -> row.record().curve().stream().map(Tables::curveCells));
    if (Files.exists(folder.resolve(DIAGNOSTICS))
        || rows.stream().anyMatch(row -> row.task().spec().diagnostics())) {
      write(
          folder.resolve(DIAGNOSTICS),
          List.of("round", "measure", "value"),
          rows,
          row -> row.record().curve().stream().flatMap(Tables::diagnosticCells));
    }
  }

  private static void write(
      Path file, List<String> columns, List<Row> rows, Function<Row, Stream<List<Object>>> cells) {
    AtomicFile.write(
        file,
        out -> {
          try (CsvWriter csv = new CsvWriter(out, concat(IDENTITY, columns))) {
            for (Row row : rows) {
              List<Object> identity =
                  List.of(
                      row.folder().id(),
                      row.task().game(),
                      row.record().solver(),
                      row.task().label(),
                      row.task().spec().seed());
              cells.apply(row).forEach(rest -> csv.row(concat(identity, rest)));
            }
          }
        });
  }

  private static List<Object> summaryCells(RunRecord record) {
    List<Object> cells = new ArrayList<>(List.of(record.status()));
    Map<String, Object> measures = record.measures();
    RunRecord.MEASURES.forEach(key -> cells.add(measures.getOrDefault(key, "")));
    cells.add(Spec.describe(record.settings()));
    cells.add(Display.oneLine(record.error()));
    return cells;
  }

  private static List<Object> curveCells(Point point) {
    return List.of(
        point.round(),
        point.nodesTouched(),
        point.infosetUpdates(),
        point.solveSeconds(),
        point.nashConv(),
        point.nashConv() / 2,
        point.value());
  }

  private static Stream<List<Object>> diagnosticCells(Point point) {
    return point.diagnostics().entrySet().stream()
        .map(measure -> List.of(point.round(), measure.getKey(), measure.getValue()));
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}

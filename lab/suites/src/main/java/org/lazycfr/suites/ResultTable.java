package org.lazycfr.suites;

import com.google.common.primitives.Booleans;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Stable;
import org.lazycfr.internal.results.SweepPosition;
import org.lazycfr.internal.results.Tables;
import org.lazycfr.internal.text.CsvReader;
import org.lazycfr.internal.text.CsvRow;
import org.lazycfr.internal.typed.Names;

/** One of a result folder's CSV files, column by column. */
@Stable(since = "0.4.0", audience = Stable.Audience.PROGRAMS)
public final class ResultTable {
  private static final List<String> FILES =
      List.of(
          Tables.SUMMARY,
          Tables.CURVES,
          Tables.LEVELS,
          Tables.TRIALS,
          Tables.DIAGNOSTICS,
          Tables.COUNTERS,
          Tables.PROFILE);

  /** These hold names, even where a name is a number. */
  private static final Set<String> TEXTS =
      Set.of(
          "run",
          "game",
          "solver",
          "label",
          "error",
          "release",
          SweepPosition.GAME_FAMILY,
          SweepPosition.SOLVER_FAMILY);

  private static final Pattern WHOLE = Pattern.compile("-?\\d{1,18}");

  private final List<CsvRow> rows = new ArrayList<>();

  private ResultTable(Path file) {
    CsvReader.read(file, List.of("label"), rows::add);
  }

  /**
   * The tables that a folder has, by their files' names without {@code .csv}.
   *
   * @throws BadInputException if it has none
   */
  public static Map<String, ResultTable> readAll(Path folder) {
    Map<String, ResultTable> tables = new LinkedHashMap<>();
    FILES.stream()
        .filter(file -> Files.exists(folder.resolve(file)))
        .forEach(
            file -> tables.put(file.replace(".csv", ""), new ResultTable(folder.resolve(file))));
    if (tables.isEmpty()) {
      throw new BadInputException(folder + " is not a result folder: it has no " + Tables.SUMMARY);
    }
    return tables;
  }

  /** A table with no rows has none. */
  public List<String> columns() {
    return rows.isEmpty()
        ? List.of()
        : rows.get(0).columns().stream().filter(column -> !column.equals("format")).toList();
  }

  /**
   * A column as the first of these that holds it: a {@code long[]}, a {@code double[]} with NaN for
   * an empty cell, a {@code boolean[]} or a {@code String[]}.
   */
  public Object column(String name) {
    String column = Names.choose("column", name, columns());
    List<String> cells = rows.stream().map(row -> row.text(column)).toList();
    if (TEXTS.contains(column)) {
      return cells.toArray(String[]::new);
    }
    if (cells.stream().allMatch(WHOLE.asMatchPredicate())) {
      return cells.stream().mapToLong(Long::parseLong).toArray();
    }
    if (rows.stream()
        .allMatch(row -> !row.has(column) || row.isNumber(column) || isInfinite(row, column))) {
      return rows.stream()
          .mapToDouble(
              row ->
                  !row.has(column)
                      ? Double.NaN
                      : isInfinite(row, column) ? Double.POSITIVE_INFINITY : row.number(column))
          .toArray();
    }
    return cells.stream().allMatch(cell -> cell.matches("(?i)true|false"))
        ? Booleans.toArray(cells.stream().map(Boolean::valueOf).toList())
        : cells.toArray(String[]::new);
  }

  private static boolean isInfinite(CsvRow row, String column) {
    return row.text(column).equals("Infinity");
  }
}

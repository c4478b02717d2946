package org.lazycfr.internal.text;

import com.google.common.base.CharMatcher;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.typed.ColumnMarks;
import org.lazycfr.internal.typed.SheetNumber;

/** One row of a CSV file, whose errors name the file and the line. */
public final class CsvRow {
  private final Path file;
  private final int line;
  private final List<String> columns;
  private final List<String> cells;
  private final Supplier<ColumnMarks> marks;

  CsvRow(
      Path file, int line, List<String> columns, List<String> cells, Supplier<ColumnMarks> marks) {
    this.file = file;
    this.line = line;
    this.columns = columns;
    this.cells = cells;
    this.marks = marks;
    if (cells.stream().skip(columns.size()).anyMatch(cell -> !cell.isBlank())) {
      throw error(
          "the row has more cells than the header. Put a number with a decimal comma or a thousands separator in quotes, or write it without");
    }
    if (has(CsvWriter.VERSION_COLUMN) && number(CsvWriter.VERSION_COLUMN) > CsvWriter.VERSION) {
      throw error("format version " + trimmed(CsvWriter.VERSION_COLUMN) + " needs a newer lazycfr");
    }
  }

  /** The cell's text exactly, or nothing if the file lacks the column. */
  public String text(String column) {
    return TextGuard.unguard(cell(column));
  }

  /** The cell's text without space around it. */
  public String trimmed(String column) {
    return TextGuard.unguard(trim(cell(column)));
  }

  public boolean has(String column) {
    return !trimmed(column).isEmpty();
  }

  /** The cell as a {@link SheetNumber}. */
  public double number(String column) {
    try {
      return SheetNumber.read(column, trimmed(column), columns.indexOf(column), marks);
    } catch (BadInputException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  /** Whether the cell holds a number, and not text that looks like one. */
  public boolean isNumber(String column) {
    return SheetNumber.isOne(trim(cell(column)));
  }

  /** The file's columns, in lower case with underscores. */
  public List<String> columns() {
    return columns;
  }

  public int line() {
    return line;
  }

  public BadInputException error(String problem) {
    return new BadInputException(file + ", line " + line + ": " + problem);
  }

  static String trim(String text) {
    return CharMatcher.whitespace().trimFrom(text);
  }

  private String cell(String column) {
    int index = columns.indexOf(column);
    return index < 0 || index >= cells.size() ? "" : cells.get(index);
  }
}

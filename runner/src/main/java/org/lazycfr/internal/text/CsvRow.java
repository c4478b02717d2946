package org.lazycfr.internal.text;

import com.google.common.base.CharMatcher;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lazycfr.api.BadInputException;

/** One row of a CSV file, whose errors name the file and the line. */
public final class CsvRow {
  private static final Pattern NUMBER =
      Pattern.compile("([+-]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][+-]?\\d+)?)\\h*(%|/\\h*\\d+)?");

  private final Path file;
  private final int line;
  private final List<String> columns;
  private final List<String> cells;

  CsvRow(Path file, int line, List<String> columns, List<String> cells) {
    this.file = file;
    this.line = line;
    this.columns = columns;
    this.cells = cells;
    if (cells.stream().skip(columns.size()).anyMatch(cell -> !cell.isBlank())) {
      throw error(
          "the row has more cells than the header. Put a decimal comma in quotes, or use a point");
    }
    if (has(CsvWriter.VERSION_COLUMN) && number(CsvWriter.VERSION_COLUMN) > CsvWriter.VERSION) {
      throw error("format version " + trimmed(CsvWriter.VERSION_COLUMN) + " needs a newer lazycfr");
    }
  }

  /** The cell's text exactly, or nothing if the file lacks the column. */
  public String text(String column) {
    return Cells.unguard(cell(column));
  }

  /** The cell's text without space around it. */
  public String trimmed(String column) {
    return Cells.unguard(trim(cell(column)));
  }

  public boolean has(String column) {
    return !trimmed(column).isEmpty();
  }

  /** A number, which may have a decimal comma, or be a percentage or a fraction. */
  public double number(String column) {
    Matcher number = NUMBER.matcher(trimmed(column).replace('\u2212', '-'));
    if (!number.matches()) {
      throw error(column + " must be a number, not '" + trimmed(column) + "'");
    }
    double value = Double.parseDouble(number.group(1).replace(',', '.'));
    String suffix = number.group(2);
    if (suffix != null) {
      value /= suffix.equals("%") ? 100 : Double.parseDouble(trim(suffix.substring(1)));
    }
    if (!Double.isFinite(value)) {
      throw error(column + " must be finite, not '" + trimmed(column) + "'");
    }
    return value;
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

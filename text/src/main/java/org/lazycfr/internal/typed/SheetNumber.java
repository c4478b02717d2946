package org.lazycfr.internal.typed;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.lazycfr.api.BadInputException;

/**
 * Reads a number as a spreadsheet writes it: with a decimal point or comma, with grouped digits, as
 * a fraction or a percentage, or negative in parentheses.
 */
public final class SheetNumber {
  private static final int LONGEST_QUOTED = 40;
  private static final Pattern IN_PARENTHESES = Pattern.compile("\\(([\\d.]+)\\)");

  private SheetNumber() {}

  public static boolean isOne(String cell) {
    return !marksOf(cell).isEmpty();
  }

  /**
   * The value of a cell.
   *
   * @param what the cell's name in a message
   * @param marks asked only about a number such as 9,400, which can be read in two ways
   * @throws BadInputException if it is no finite number, or its table does not settle which
   */
  public static double read(String what, String cell, int column, Supplier<ColumnMarks> marks) {
    List<DecimalMark> fitting = marksOf(cell);
    if (fitting.isEmpty()) {
      throw new BadInputException(
          what
              + " must be a number, not '"
              + cell.substring(0, Math.min(cell.length(), LONGEST_QUOTED))
              + "'");
    }
    boolean ambiguous = fitting.size() > 1 && (cell.contains(".") || cell.contains(","));
    DecimalMark mark =
        ambiguous
            ? marks.get().settle(column, cell).orElseThrow(() -> unclear(what, cell))
            : fitting.get(0);
    double value = mark.read(signed(cell));
    if (!Double.isFinite(value)) {
      throw new BadInputException(what + " must be finite, not '" + cell + "'");
    }
    return value;
  }

  /** The marks under which the cell is a number. */
  static List<DecimalMark> marksOf(String cell) {
    String text = signed(cell);
    return Arrays.stream(DecimalMark.values()).filter(mark -> mark.fits(text)).toList();
  }

  private static String signed(String cell) {
    return cell.startsWith("(") && IN_PARENTHESES.matcher(cell).matches()
        ? "-" + cell.substring(1, cell.length() - 1)
        : cell.replace('\u2212', '-');
  }

  private static BadInputException unclear(String what, String cell) {
    return new BadInputException(
        "%s is '%s', and the file does not show whether that has decimals or thousands. Write %s for thousands, or %s for decimals"
            .formatted(
                what, cell, cell.replaceAll("[.,]", ""), cell.replaceAll("[.,](\\d+)", ".$10")));
  }
}

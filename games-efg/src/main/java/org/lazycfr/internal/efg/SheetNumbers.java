package org.lazycfr.internal.efg;

import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lazycfr.api.BadInputException;

/**
 * Reads a sheet's numbers: with a decimal point or comma, as fractions or percentages, or negative
 * in parentheses.
 */
final class SheetNumbers {
  private static final Pattern NUMBER =
      Pattern.compile("([+-]?)(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?(?: ?(%)|/(\\d+))?");

  /** As in 1,234, whose mark may also group thousands. */
  private static final Pattern UNCLEAR = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private static final int LONGEST_QUOTED = 40;

  /** The decimal marks of the numbers that leave no doubt. */
  private final Set<Character> marks = new HashSet<>();

  SheetNumbers(Stream<String> cells, char separator) {
    cells
        .map(SheetNumbers::plain)
        .filter(cell -> isOne(cell) && !UNCLEAR.matcher(cell).matches())
        .forEach(cell -> markOf(cell).ifPresent(marks::add));
    if (marks.isEmpty() && separator == ',') {
      marks.add('.');
    }
  }

  static boolean isOne(String cell) {
    return NUMBER.matcher(plain(cell)).matches();
  }

  double read(String cell) {
    String text = plain(cell);
    Matcher parts = NUMBER.matcher(text);
    if (!parts.matches()) {
      throw new BadInputException(
          cell.isEmpty()
              ? "a payoff is missing"
              : "expected one number, the row player's payoff, with no thousands separator, but found '"
                  + cell.substring(0, Math.min(cell.length(), LONGEST_QUOTED))
                  + "'");
    }
    if (UNCLEAR.matcher(text).matches() && !marks.equals(Set.of(markOf(text).orElseThrow()))) {
      throw new BadInputException(
          "'" + cell + "' is unclear. Leave out thousands separators, or write a fourth decimal.");
    }
    double value =
        Double.parseDouble(
            parts.group(1)
                + parts.group(2).replace(',', '.')
                + Objects.toString(parts.group(3), ""));
    double divisor =
        parts.group(4) != null ? 100 : Double.parseDouble(Objects.toString(parts.group(5), "1"));
    if (!Double.isFinite(value / divisor)) {
      throw new BadInputException("the payoff is not finite");
    }
    return value / divisor;
  }

  private static String plain(String cell) {
    return cell.replace('\u2212', '-')
        .replaceFirst("^'", "")
        .replaceFirst("^\\(([\\d.]+)\\)$", "-$1");
  }

  private static Optional<Character> markOf(String number) {
    return Stream.of('.', ',').filter(mark -> number.indexOf(mark) >= 0).findFirst();
  }
}

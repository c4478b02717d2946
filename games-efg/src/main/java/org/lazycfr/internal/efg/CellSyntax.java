package org.lazycfr.internal.efg;

import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lazycfr.internal.typed.SheetNumber;

/** Tells what a sheet's cell holds: a number, a pair of payoffs, or other text. */
final class CellSyntax {
  /** A pair is split at a semicolon, or else at a comma and a space, or else at a comma. */
  private static final List<Pattern> PAIRS =
      Stream.of("([^;]+);([^;]+)", "(\\S+),\\h+(\\S+)", "([^,]+),([^,]+)")
          .map(Pattern::compile)
          .toList();

  private static final Pattern IN_BRACKETS = Pattern.compile("[(\\[](.*)[)\\]]");
  private static final Pattern WHOLE = Pattern.compile("-?\\d{1,15}");

  /** A number with a currency's sign, or with one slip of the finger. */
  private static final Pattern LIKE_A_NUMBER =
      Pattern.compile(
          "[-+(\\u2212]?[\\p{Sc}Ol]?\\h?[-+]?[\\d.,]*\\d[\\d.,]*\\h?\\D?[\\d.,]*\\)?|[-+]?[Ool]");

  private CellSyntax() {}

  static boolean isWhole(String cell) {
    return WHOLE.matcher(cell).matches();
  }

  static boolean isNumber(String cell) {
    return isWhole(cell) || SheetNumber.isOne(withoutApostrophe(cell));
  }

  static boolean isPair(String cell) {
    return !halves(cell).isEmpty();
  }

  static boolean isPayoff(String cell) {
    return isNumber(cell) || isPair(cell);
  }

  static boolean looksLikePayoff(String cell) {
    return isPayoff(cell) || LIKE_A_NUMBER.matcher(cell).matches();
  }

  /** The two numbers of a cell such as (3, -3). The list is empty for any other cell. */
  static List<String> halves(String cell) {
    Matcher brackets = IN_BRACKETS.matcher(withoutApostrophe(cell));
    String inside = (brackets.matches() ? brackets.group(1) : withoutApostrophe(cell)).strip();
    return PAIRS.stream()
        .map(pair -> pair.matcher(inside))
        .filter(Matcher::matches)
        .findFirst()
        .map(pair -> List.of(pair.group(1).strip(), pair.group(2).strip()))
        .filter(both -> both.stream().allMatch(CellSyntax::isNumber))
        .orElse(List.of());
  }

  /** Whether the cells are 0, 1, 2 and so on, or 1, 2, 3 and so on. */
  static boolean countUp(Stream<String> cells) {
    Iterator<String> next = cells.iterator();
    int number = next.hasNext() ? List.of("0", "1").indexOf(next.next()) : -1;
    while (number >= 0 && next.hasNext()) {
      number = next.next().equals(Integer.toString(number + 1)) ? number + 1 : -1;
    }
    return number >= 0;
  }

  /** A spreadsheet's user types an apostrophe to keep 1/2 from becoming a date. */
  static String withoutApostrophe(String cell) {
    return cell.startsWith("'") ? cell.substring(1) : cell;
  }
}

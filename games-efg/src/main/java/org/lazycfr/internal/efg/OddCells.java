package org.lazycfr.internal.efg;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Keeps a cell that stands for a payoff from passing as a label or a comment. A dash or a
 * currency's sign is read, and a cell with no value, such as #REF! or inf, is refused. Release
 * 0.4.0 did none of this, so {@code cells=as-before} leaves this class out.
 */
final class OddCells {
  private static final Pattern DASH =
      Pattern.compile("[\\p{Pd}\\u2212\\u02D7\\u207B\\u2796&&[^-]]");
  private static final Pattern CURRENCY = Pattern.compile("\\p{Sc}");

  /** A spreadsheet's error value, in any language. */
  private static final String ERROR = "#[¡¿]?\\p{Lu}[\\p{Lu}/0]*[!?]|#N/?[ABDV]|#Н/Д";

  private static final Pattern ERROR_FIRST =
      Pattern.compile("(?m)^\\h*(" + ERROR + ")(?=[,;|\\t]|\\h*$| +[-#\\d])");
  private static final Pattern NO_VALUE =
      Pattern.compile(ERROR + "|#{3,}|Err:\\d+|=.+|(?i)[-+]?(inf|infinity|∞|nan)|n/?a|<na>");

  private OddCells() {}

  /** Splits a sheet into cells whose numbers are spelt plainly. */
  static CellGrid split(String text, SheetLayout layout) throws IOException {
    // In quotes, an error value does not start a comment.
    String quoted = text.contains("#") ? ERROR_FIRST.matcher(text).replaceAll("\"$1\"") : text;
    CellGrid sheet = SheetText.split(quoted, OddCells::plain, layout);
    if (!DASH.matcher(text).find() && !CURRENCY.matcher(text).find()) {
      return sheet;
    }
    // Labels may be amounts too, so a sign counts only if the last payoffs have it.
    CellGrid table = TableFinder.withoutTitle(sheet, layout);
    String sign =
        table
            .row(table.height() - 1)
            .skip(Math.min(2, table.width() - 1))
            .flatMap(cell -> CURRENCY.matcher(cell).results())
            .map(MatchResult::group)
            .findFirst()
            .orElse("");
    return sheet.respelt(
        cell ->
            withMinus(
                sign.isEmpty()
                    ? cell
                    : cell.replaceAll("\\h*" + Pattern.quote(sign) + "\\h*", "")));
  }

  /** The text with a minus for every dash, and with no currency's sign. */
  static String plain(String text) {
    return CURRENCY.matcher(withMinus(text)).replaceAll("");
  }

  /** Refuses a guess that would make labels of cells with no value. */
  static void refuseAsLabels(CellGrid table, SheetLabels labels, SheetLayout layout) {
    if (labels.above()) {
      refuseInFirstRow(table, labels, layout);
    }
    if (labels.before()) {
      refuseInFirstRow(table.flipped(), labels, layout);
    }
  }

  /** Refuses a guess that would make the second player's strategies of cells with no value. */
  static void refuseAsLabels(LongSheet sheet, SheetLayout layout) {
    if (!layout.namesShape() && sheet.lines().column(1).allMatch(OddCells::hasNoValue)) {
      throw layout.notANumber(sheet.lines().from(0, 1).flipped(), 0, SheetLayout.Word.LONG);
    }
  }

  private static void refuseInFirstRow(CellGrid table, SheetLabels labels, SheetLayout layout) {
    List<String> row = table.row(0).toList();
    int first = Iterables.indexOf(row, OddCells::hasNoValue);
    boolean noneIsAWord =
        row.stream().allMatch(cell -> hasNoValue(cell) || CellSyntax.looksLikePayoff(cell));
    boolean allFollowALabel =
        first == 1 && !row.get(0).isEmpty() && row.stream().skip(1).allMatch(OddCells::hasNoValue);
    if (first >= 0 && (noneIsAWord || allFollowALabel)) {
      throw layout.notANumber(table, first, labels.word());
    }
  }

  private static boolean hasNoValue(String cell) {
    return NO_VALUE.matcher(cell).matches();
  }

  private static String withMinus(String text) {
    return DASH.matcher(text).replaceAll("-");
  }
}

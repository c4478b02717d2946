package org.lazycfr.internal.efg;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.Reader;
import java.util.Comparator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits a sheet's text into cells: it drops the comments, and guesses the separator. */
final class SheetText {
  private static final int MOST_CHARACTERS = 16 << 20;
  private static final int SAMPLED_CHARACTERS = 1 << 14;
  private static final Pattern SEPARATOR_HINT = Pattern.compile("(?i)\\A\"?sep=(.)\"?");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

  /** A line that starts with #, unless its first cell is # or #1, or it ends in two numbers. */
  private static final Pattern COMMENT =
      Pattern.compile("(?m)^\\h*#(?!\\d*[,;|\\t]|.*\\d[,;|\\t] ?-?\\d+\\h*$).*");

  private static final Pattern UNQUOTED_PAIR =
      Pattern.compile(
          "(?m)(?<=^|[,;|\\h])\\h?(\\([^()\"\\v]{1,60}[,;][^()\"\\v]{1,60}\\))(?=$|[,;|\\h])");

  private SheetText() {}

  static String read(Reader reader, SheetLayout layout) throws IOException {
    // A pipe has no size to check first, so the reading itself stops at the limit.
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[1 << 16];
    for (int read = reader.read(buffer); read >= 0; read = reader.read(buffer)) {
      if (text.append(buffer, 0, read).length() > MOST_CHARACTERS) {
        throw layout.error("is past the limit of 16 MB for a sheet. Give the matrix as .nfg.");
      }
    }
    return text.toString();
  }

  /**
   * Splits the text into its cells, which stay as they are written.
   *
   * @param spelling turns text into the form in which numbers are looked for
   */
  static CellGrid split(String whole, UnaryOperator<String> spelling, SheetLayout layout)
      throws IOException {
    Matcher hint = SEPARATOR_HINT.matcher(whole);
    String text = withPairsQuoted(COMMENT.matcher(hint.replaceFirst("")).replaceAll(""), spelling);
    char separator =
        hint.find(0) ? hint.group(1).charAt(0) : likeliestSeparator(spelling.apply(text));
    CellGrid sheet =
        CellGrid.split(
            separator == ' ' ? text.replaceAll("(?m)^ +| +(?= |$)", "") : text, separator);
    COMMENT
        .matcher(whole)
        .results()
        .map(comment -> Splitter.on(separator).trimResults().splitToList(comment.group().strip()))
        .filter(cells -> cells.size() > 1 && cells.size() == sheet.width())
        .filter(cells -> cells.stream().skip(1).map(spelling).allMatch(CellSyntax::isPayoff))
        .findFirst()
        .ifPresent(
            cells ->
                layout.warn(
                    "the line that starts with '"
                        + cells.get(0)
                        + "' is passed over as a comment. If it is a row, put its first cell in quotes."));
    return sheet;
  }

  /** People type (3, -3) without quotes, although it holds a separator. */
  private static String withPairsQuoted(String text, UnaryOperator<String> spelling) {
    Function<MatchResult, String> quoted =
        match -> CellSyntax.isPair(spelling.apply(match.group(1))) ? "\"$1\"" : "$0";
    return text.contains("(") ? UNQUOTED_PAIR.matcher(text).replaceAll(quoted) : text;
  }

  /** A label may hold any separator, so the winner is the one that makes most cells payoffs. */
  private static char likeliestSeparator(String text) {
    String unquoted = QUOTED.matcher(text).replaceAll("0").stripTrailing();
    String sample = unquoted.substring(Math.max(0, unquoted.length() - SAMPLED_CHARACTERS));
    String lastLine = sample.substring(sample.lastIndexOf('\n') + 1);
    return Stream.of('\t', ';', '|', ',')
        .filter(each -> sample.indexOf(each) >= 0)
        .max(Comparator.comparingDouble(each -> readableShare(sample, each)))
        .filter(best -> readableShare(sample, best) > 0 || !lastLine.contains(" "))
        .orElse(lastLine.strip().contains(" ") ? ' ' : ',');
  }

  /** Of the cells that have a digit, the share that are payoffs. */
  private static double readableShare(String sample, char separator) {
    return Pattern.compile("[\\v" + separator + "]")
        .splitAsStream(sample)
        .filter(cell -> cell.chars().anyMatch(Character::isDigit))
        .mapToInt(cell -> CellSyntax.isPayoff(cell.strip()) ? 1 : 0)
        .average()
        .orElse(0);
  }
}

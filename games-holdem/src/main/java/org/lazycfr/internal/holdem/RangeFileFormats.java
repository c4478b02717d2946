package org.lazycfr.internal.holdem;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lazycfr.api.BadInputException;

/** Rewrites other tools' forms of a range as a list of entries, such as {@code AA:0.5 KK:25%}. */
final class RangeFileFormats {
  private static final int ALL_HANDS = Cards.COUNT * (Cards.COUNT - 1) / 2;
  private static final String NUMBER = "(?:\\d+[.,]?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
  private static final Pattern COMMENT = Pattern.compile("#.*|^\"?sep=.\"?$");
  private static final Pattern MONKER_WEIGHT = Pattern.compile("(" + NUMBER + ")(?:;.*)?");

  /** Commas that part cells are no decimal marks, so 77,88,99 is no row. */
  private static final Pattern TABLE_ROW =
      Pattern.compile(
          "(?![^,]*, ?\\d+,\\d)\"?([^ ,;:\"]+)\"?[ ,;]+\"?(" + NUMBER + ") ?(%?)\"?[ ,;]*");

  private static final Pattern HEADINGS =
      Pattern.compile("(?i)\"?(.*[ ,;\"])?(hands?|combos?|cards)\\b.*");

  private RangeFileFormats() {}

  static String asEntries(String text, Consumer<String> warnings) {
    List<String> lines =
        text.lines()
            .map(line -> Cards.plain(COMMENT.matcher(line).replaceFirst("")))
            .filter(line -> !line.matches("[ ,;]*"))
            .toList();
    String joined = String.join(" ", lines);
    return ofAllWeights(joined)
        .or(() -> ofMonker(lines))
        .or(() -> ofTable(lines, warnings))
        .orElse(joined);
  }

  /**
   * Reads PioSOLVER's format: 1,326 weights, with the suits c d h s, in the order 2d2c 2h2c 2h2d
   * 2s2c.
   */
  private static Optional<String> ofAllWeights(String text) {
    List<String> weights = Pattern.compile("[ ,;]+").splitAsStream(text).toList();
    if (weights.size() < ALL_HANDS / 2
        || !weights.stream().allMatch(weight -> weight.matches(NUMBER))) {
      return Optional.empty();
    }
    if (weights.size() != ALL_HANDS) {
      throw new BadInputException(
          "it is a list of %s numbers, and a weight for each hand would be %s"
              .formatted(weights.size(), ALL_HANDS));
    }
    StringJoiner entries = new StringJoiner(" ");
    Iterator<String> next = weights.iterator();
    for (int high = 0; high < Cards.COUNT; high++) {
      for (int low = 0; low < high; low++) {
        // Our suits run the other way.
        entries.add(Cards.DECK.get(high ^ 3) + Cards.DECK.get(low ^ 3) + ":" + next.next());
      }
    }
    return Optional.of(entries.toString());
  }

  /** Reads MonkerSolver's format: a hand on one line, and its weight and value on the next. */
  private static Optional<String> ofMonker(List<String> lines) {
    StringJoiner entries = new StringJoiner(" ");
    for (int i = 0; i + 1 < lines.size(); i += 2) {
      Matcher weight = MONKER_WEIGHT.matcher(lines.get(i + 1));
      if (!HandNotation.isOne(lines.get(i))
          || !weight.matches()
          || HandNotation.isOne(weight.group(1))) {
        return Optional.empty();
      }
      entries.add(lines.get(i) + ":" + weight.group(1).replace(',', '.'));
    }
    return lines.size() % 2 == 0 && !lines.isEmpty()
        ? Optional.of(entries.toString())
        : Optional.empty();
  }

  /**
   * Reads a spreadsheet: a hand and a number on each line. If any is above 1, all are percentages.
   */
  private static Optional<String> ofTable(List<String> lines, Consumer<String> warnings) {
    boolean headed = !lines.isEmpty() && HEADINGS.matcher(lines.get(0)).matches();
    List<Matcher> rows = lines.stream().skip(headed ? 1 : 0).map(TABLE_ROW::matcher).toList();
    int faulty = rows.stream().map(Matcher::matches).toList().indexOf(false);
    if (headed && faulty >= 0) {
      throw new BadInputException(
          "the row '%s' is not a hand and then its weight"
              .formatted(RangeText.quoted(lines.get(faulty + 1))));
    }
    if (rows.isEmpty() || faulty >= 0) {
      return Optional.empty();
    }
    boolean couldBeHands =
        !headed
            && rows.stream()
                .allMatch(
                    row ->
                        Stream.of((row.group(2) + row.group(3)).split(",", -1))
                            .allMatch(HandNotation::isOne));
    if (couldBeHands && rows.size() == 1) {
      return Optional.empty();
    }
    if (couldBeHands) {
      warnings.accept(
          "each line is read as a hand and its percentage. If the numbers are hands, put them on one line.");
    }
    boolean percentages =
        rows.stream()
            .anyMatch(
                row ->
                    row.group(3).isEmpty()
                        && Double.parseDouble(row.group(2).replace(',', '.'))
                            > RangeText.MOST_ROUNDED);
    return Optional.of(
        rows.stream()
            .map(
                row ->
                    row.group(1)
                        + ":"
                        + row.group(2).replace(',', '.')
                        + (percentages ? "%" : row.group(3)))
            .collect(Collectors.joining(" ")));
  }
}

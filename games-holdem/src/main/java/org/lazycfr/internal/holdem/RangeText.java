package org.lazycfr.internal.holdem;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lazycfr.api.BadInputException;

/** Reads a range as poker players write it, such as {@code QQ+,A5s-A2s,AhKh,76s:0.5}. */
final class RangeText {
  private static final String SHAPE = "(" + Cards.RANK + Cards.RANK + "[so]?)";
  private static final Pattern SPAN = Pattern.compile(SHAPE + "(?:(\\+)|-" + SHAPE + ")?");
  private static final Pattern SEPARATORS = Pattern.compile("[ ,;]+");
  private static final Pattern LIKE_A_PATH =
      Pattern.compile("(?s).*([/\\\\]|\\.\\p{Alpha}\\w*$).*");
  private static final Pattern DECIMAL_COMMA = Pattern.compile(":(0,\\d+|\\d+,\\d+%)");

  /** A percentage around some entries, as in {@code [50]AKs,KQs[/50]}. */
  private static final Pattern BRACKETED = Pattern.compile("\\[([\\d.]+)]([^\\[]*)\\[/[\\d.]+]");

  private static final int ACE = 12;
  private static final int LONGEST_QUOTED = 40;

  /** Two ranks, and "s" for suited, "o" for offsuit, or "" for both. */
  private record Shape(int high, int low, String suits) {
    static Shape of(String text) {
      int one = Cards.rank(text.charAt(0));
      int other = Cards.rank(text.charAt(1));
      if (one == other && text.endsWith("s")) {
        throw new BadInputException("a pair cannot be suited");
      }
      return new Shape(
          Math.max(one, other), Math.min(one, other), one == other ? "" : text.substring(2));
    }

    int gap() {
      return high - low;
    }

    /** Where a plus ends: pairs and connectors rise together, and otherwise the kicker rises. */
    Shape top() {
      return gap() <= 1 ? new Shape(ACE, ACE - gap(), suits) : new Shape(high, high - 1, suits);
    }
  }

  private final Range range = new Range();

  private RangeText() {}

  /** Whether this is meant as a range, rightly written or not, and not as a file's name. */
  static boolean isRange(String text) {
    String plain = unbracketed(text);
    return !LIKE_A_PATH.matcher(plain).matches()
        && Cards.tidy(plain).matches("[\\dtjqkashdco+-]*|.*[ ,;:+].*");
  }

  /** A later entry overrides an earlier one. */
  static Range parse(String name, String text) {
    String entries =
        unbracketed(
            Cards.tidy(text)
                .replaceAll(" ?([-:]) ?", "$1")
                .replaceAll(" ([+%])", "$1")
                .replaceAll("(?<=^|[ ,;])((?:10|" + Cards.RANK + ")[shdc]) ", "$1"));
    Matcher comma = DECIMAL_COMMA.matcher(entries);
    if (comma.find()) {
      throw new BadInputException(
          "%s: the weight '%s' is unclear. Write a decimal comma as a point, or put a space before the next hand."
              .formatted(name, comma.group(1)));
    }
    RangeText reader = new RangeText();
    for (String entry :
        SEPARATORS.splitAsStream(entries).filter(each -> !each.isEmpty()).toList()) {
      try {
        reader.add(entry);
      } catch (BadInputException e) {
        String quoted =
            entry.length() > LONGEST_QUOTED ? entry.substring(0, LONGEST_QUOTED) + "…" : entry;
        throw new BadInputException(
            "%s: cannot read '%s': %s".formatted(name, quoted, e.getMessage()), e);
      }
    }
    return reader.range;
  }

  private static String unbracketed(String text) {
    return BRACKETED
        .matcher(text)
        .replaceAll(
            group ->
                Matcher.quoteReplacement(
                    group.group(2).replaceAll("[^ ,;]+", "$0:" + group.group(1) + "%") + " "));
  }

  private void add(String entry) {
    int colon = entry.indexOf(':');
    String hands = (colon < 0 ? entry : entry.substring(0, colon)).replace("10", "t");
    double weight = colon < 0 ? 1 : Size.fraction("a weight", entry.substring(colon + 1), 1);
    Matcher span = SPAN.matcher(hands);
    if (span.matches()) {
      Shape from = Shape.of(span.group(1));
      Shape to = span.group(3) != null ? Shape.of(span.group(3)) : from;
      addSpan(from, span.group(2) != null ? from.top() : to, weight);
    } else if (!hands.matches(Cards.CARD + Cards.CARD)) {
      throw new BadInputException(
          "write hands as in QQ+,99-55,AQs+,A5s-A2s,T9s-54s,KQo,AK,AhKh,76s:0.5");
    } else if (Cards.card(hands, 0) == Cards.card(hands, 2)) {
      throw new BadInputException("it has " + Cards.DECK.get(Cards.card(hands, 0)) + " twice");
    } else {
      range.set(Cards.card(hands, 0), Cards.card(hands, 2), weight);
    }
  }

  private void addSpan(Shape from, Shape to, double weight) {
    boolean sameGap = from.gap() == to.gap();
    boolean sameTop = from.high() == to.high() && from.gap() > 0 && to.gap() > 0;
    if (!from.suits().equals(to.suits()) || !(sameGap || sameTop)) {
      throw new BadInputException(
          "the ends of a span must be suited alike, and have the same high card or the same gap");
    }
    for (int low = Math.min(from.low(), to.low()); low <= Math.max(from.low(), to.low()); low++) {
      addShape(new Shape(sameGap ? low + from.gap() : from.high(), low, from.suits()), weight);
    }
  }

  private void addShape(Shape shape, double weight) {
    for (int high = 4 * shape.high(); high < 4 * shape.high() + 4; high++) {
      for (int low = 4 * shape.low(); low < Math.min(high, 4 * shape.low() + 4); low++) {
        if (!shape.suits().equals(high % 4 == low % 4 ? "o" : "s")) {
          range.set(high, low, weight);
        }
      }
    }
  }
}

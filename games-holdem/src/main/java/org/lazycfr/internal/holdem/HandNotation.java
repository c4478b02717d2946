package org.lazycfr.internal.holdem;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lazycfr.api.BadInputException;

/**
 * The hands that a word of a range stands for, such as {@code QQ+}, {@code A5s-A2s}, {@code Axs} or
 * {@code AhKh}.
 */
final class HandNotation {
  /** Two different cards. */
  record Combo(int high, int low) {}

  private static final String SHAPE = "((?:" + Cards.RANK + "[shdc]?){2}[so]?)";
  private static final Pattern SPAN = Pattern.compile(SHAPE + "(?:(\\+)|-" + SHAPE + ")?");
  private static final Pattern ANY_KICKER = Pattern.compile("([3-9tjqka])x([so]?)");

  /** A last s after two bare ranks means suited, and not a spade. */
  private static final Pattern PARTS = Pattern.compile("(.)([shdc]?)(.)(?:([so])|([hdc]))?");

  private static final int ACE = 12;

  /**
   * Two ranks.
   *
   * @param highSuit the letter of its suit, or nothing for any
   * @param match "s" for suited, "o" for offsuit, or nothing for both
   */
  private record Shape(int high, String highSuit, int low, String lowSuit, String match) {
    static Shape of(String text) {
      Matcher parts = PARTS.matcher(text);
      if (!parts.matches() || (!parts.group(2).isEmpty() && text.endsWith("o"))) {
        throw unknown();
      }
      int one = Cards.rank(text.charAt(0));
      int other = Cards.rank(parts.group(3).charAt(0));
      String last = text.substring(parts.end(3));
      boolean isMatch = parts.group(2).isEmpty() && parts.group(4) != null;
      if (one == other && isMatch && last.equals("s")) {
        throw new BadInputException("a pair cannot be suited");
      }
      if (one == other && !last.isEmpty() && last.equals(parts.group(2))) {
        throw new BadInputException("it has " + Cards.DECK.get(Cards.card(text, 0)) + " twice");
      }
      String match = isMatch && one != other ? last : "";
      String otherSuit = isMatch ? "" : last;
      return one >= other
          ? new Shape(one, parts.group(2), other, otherSuit, match)
          : new Shape(other, otherSuit, one, parts.group(2), match);
    }

    int gap() {
      return high - low;
    }

    Shape withRanks(int otherHigh, int otherLow) {
      return new Shape(otherHigh, highSuit, otherLow, lowSuit, match);
    }

    /** Where a plus ends: pairs and connectors rise together, and otherwise the kicker rises. */
    Shape top() {
      return gap() <= 1 ? withRanks(ACE, ACE - gap()) : withRanks(high, high - 1);
    }

    Stream<Combo> combos() {
      return cards(high, highSuit)
          .boxed()
          .flatMap(
              one ->
                  cards(low, lowSuit)
                      .filter(
                          other -> other != one && !match.equals(one % 4 == other % 4 ? "o" : "s"))
                      .mapToObj(other -> new Combo(Math.max(one, other), Math.min(one, other))))
          .distinct();
    }

    private static IntStream cards(int rank, String suit) {
      return IntStream.range(0, 4)
          .filter(each -> suit.isEmpty() || Cards.SUITS.charAt(each) == suit.charAt(0))
          .map(each -> 4 * rank + each);
    }
  }

  private HandNotation() {}

  static boolean isOne(String word) {
    String tidy = tidy(word);
    return meansAll(tidy) || ANY_KICKER.matcher(tidy).matches() || SPAN.matcher(tidy).matches();
  }

  static List<Combo> combos(String word) {
    String tidy = tidy(word);
    if (meansAll(tidy)) {
      return IntStream.range(0, Cards.COUNT)
          .boxed()
          .flatMap(high -> IntStream.range(0, high).mapToObj(low -> new Combo(high, low)))
          .toList();
    }
    Matcher anyKicker = ANY_KICKER.matcher(tidy);
    if (anyKicker.matches()) {
      Shape lowest = new Shape(Cards.rank(tidy.charAt(0)), "", 0, "", anyKicker.group(2));
      return span(lowest, lowest.withRanks(lowest.high(), lowest.high() - 1));
    }
    Matcher span = SPAN.matcher(tidy);
    if (!span.matches()) {
      throw unknown();
    }
    Shape from = Shape.of(span.group(1));
    return span(
        from,
        span.group(2) != null
            ? from.top()
            : span.group(3) != null ? Shape.of(span.group(3)) : from);
  }

  private static List<Combo> span(Shape from, Shape to) {
    boolean sameGap = from.gap() == to.gap();
    boolean sameTop = from.high() == to.high() && from.gap() > 0 && to.gap() > 0;
    if (!from.withRanks(0, 0).equals(to.withRanks(0, 0)) || !(sameGap || sameTop)) {
      throw new BadInputException(
          "the ends of a span must be suited alike, and have the same high card or the same gap");
    }
    return IntStream.rangeClosed(Math.min(from.low(), to.low()), Math.max(from.low(), to.low()))
        .mapToObj(low -> from.withRanks(sameGap ? low + from.gap() : from.high(), low))
        .flatMap(Shape::combos)
        .toList();
  }

  private static String tidy(String word) {
    return word.toLowerCase(Locale.ROOT).replace("10", "t");
  }

  private static boolean meansAll(String tidy) {
    return tidy.equals("random") || tidy.equals("any");
  }

  private static BadInputException unknown() {
    return new BadInputException(
        "write hands as in QQ+,99-55,AQs+,A5s-A2s,T9s-54s,KQo,AK,Axs,AhKh,76s:0.5");
  }
}

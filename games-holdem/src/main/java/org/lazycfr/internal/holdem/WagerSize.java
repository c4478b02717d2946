package org.lazycfr.internal.holdem;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Parameter;

/**
 * One size of a bet or a raise.
 *
 * @param cap for a geometric size, the greatest share of the pot. For a size in chips, the number
 *     of a round's raises that it is offered for.
 */
record WagerSize(Kind kind, double number, double cap) {
  enum Kind {
    SHARE_OF_POT,
    MULTIPLE,
    CHIPS,
    /** So many equal shares of the pot end all-in. With 0, one for each round that is left. */
    GEOMETRIC,
    ALL_IN
  }

  /** A larger number without a % is more likely a percentage than so many pots. */
  private static final double MOST_POTS = 10;

  // From so many pots on, a bare number is more likely meant as another solver would read it.
  private static final double DOUBTFUL_BET = 5;
  private static final double DOUBTFUL_RAISE = 2;

  /** With one digit, 5e1% would be a number with an exponent. */
  private static final Pattern CAPPED =
      Pattern.compile("(\\d*e)(\\d\\d[\\d.]*%)|([\\d.]+c)(\\d+)r");

  private WagerSize(Kind kind, double number) {
    this(kind, number, Double.POSITIVE_INFINITY);
  }

  /** Whether tidy text is meant as a size, and not as a word. */
  static boolean isMeant(String text) {
    return text.matches("a|e(\\d.*)?|[-+.\\d].*");
  }

  /** Reads one size of the list with that name. */
  static WagerSize parse(String name, String text, boolean isRaise, Consumer<String> warnings) {
    Matcher capped = CAPPED.matcher(text);
    if (capped.matches()) {
      return capped(name, capped, isRaise, warnings);
    }
    String number = text.substring(0, text.length() - 1);
    WagerSize size =
        switch (text.charAt(text.length() - 1)) {
          case 'a' ->
              number.isEmpty()
                  ? new WagerSize(Kind.ALL_IN, 1)
                  : share(name, text, isRaise, warnings);
          case 'e' ->
              new WagerSize(
                  Kind.GEOMETRIC,
                  number.isEmpty()
                      ? 0
                      : Parameter.integer(name + ": the number before e", 1, 100, "")
                          .parse(number));
          case 'c' ->
              new WagerSize(
                  Kind.CHIPS,
                  Parameter.real(name + ": the number before c", 0, 1e9, "").parse(number));
          case 'x' -> multiple(name, number, isRaise);
          default -> share(name, text, isRaise, warnings);
        };
    if (size.number == 0 && size.kind != Kind.GEOMETRIC) {
      throw new BadInputException(
          name
              + ": a size cannot be 0. Leave it empty for none, and write a decimal comma as a point.");
    }
    return size;
  }

  private static WagerSize capped(
      String name, Matcher parts, boolean isRaise, Consumer<String> warnings) {
    if (parts.group(1) != null) {
      return new WagerSize(
          Kind.GEOMETRIC,
          parse(name, parts.group(1), isRaise, warnings).number,
          fraction(name + ": the share after e", parts.group(2), 1e6));
    }
    if (!isRaise) {
      throw new BadInputException(
          "%s: %s limits the raises, and a bet is none. Write %s."
              .formatted(name, parts.group(), parts.group(3)));
    }
    return new WagerSize(
        Kind.CHIPS,
        parse(name, parts.group(3), true, warnings).number,
        Parameter.integer(name + ": the number before r", 1, 1000, "").parse(parts.group(4)));
  }

  boolean isOfferedAt(WagerSpot spot) {
    return kind != Kind.CHIPS || spot.raises() < cap;
  }

  /** Reads a number from 0 to the greatest, or a percentage. */
  static double fraction(String name, String text, double greatest) {
    return text.endsWith("%")
        ? Parameter.real(name + " in %", 0, 100 * greatest, "")
                .parse(text.substring(0, text.length() - 1))
            / 100
        : Parameter.real(name, 0, greatest, "").parse(text);
  }

  /**
   * What the wager adds to the opponent's total, before it is rounded and kept within the rules.
   */
  double addedAt(WagerSpot spot, Stakes stakes) {
    return switch (kind) {
      case SHARE_OF_POT -> spot.potAfterCall() * number;
      case MULTIPLE -> spot.faced() * number - spot.faced();
      case CHIPS -> stakes.fromUsers(number);
      case GEOMETRIC -> spot.potAfterCall() * Math.min(cap, geometricShare(spot));
      case ALL_IN -> Double.POSITIVE_INFINITY;
    };
  }

  private double geometricShare(WagerSpot spot) {
    double wagers = Math.max(1, (number == 0 ? spot.laterStreets() + 1 : number) - spot.raises());
    double depth = spot.behind() / spot.potAfterCall();
    return wagers == 1
        ? Double.POSITIVE_INFINITY
        : (StrictMath.pow(2 * depth + 1, 1 / wagers) - 1) / 2;
  }

  private static WagerSize multiple(String name, String number, boolean isRaise) {
    if (!isRaise) {
      throw new BadInputException(
          "%s: %sx is a multiple of the opponent's wager, and a bet faces none. Write a share of the pot, such as 150%%."
              .formatted(name, number));
    }
    double times = Parameter.real(name + ": the number before x", 0, 1e6, "").parse(number);
    if (times <= 1) {
      throw new BadInputException(
          "%s: %sx is no raise. The multiple must be above 1.".formatted(name, number));
    }
    return new WagerSize(Kind.MULTIPLE, times);
  }

  private static WagerSize share(
      String name, String text, boolean isRaise, Consumer<String> warnings) {
    double pots = fraction("each of " + name, text, 1e6);
    if (!text.endsWith("%") && pots >= (isRaise ? DOUBTFUL_RAISE : DOUBTFUL_BET)) {
      String readings =
          "Write %1$s%% for a share of the pot, %1$sc for chips, %2$sor %3$s%% if you mean that."
              .formatted(
                  text,
                  isRaise ? text + "x for a multiple of the opponent's wager, " : "",
                  Math.round(100 * pots));
      if (pots > MOST_POTS) {
        throw new BadInputException(
            "%s: %s would be so many pots. %s".formatted(name, text, readings));
      }
      warnings.accept("%s: %s means so many pots. %s".formatted(name, text, readings));
    }
    return new WagerSize(Kind.SHARE_OF_POT, pots);
  }
}

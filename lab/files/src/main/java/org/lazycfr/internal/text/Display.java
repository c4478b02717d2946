package org.lazycfr.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.OptionalDouble;
import org.lazycfr.internal.plugin.Spec;

/** Numbers rounded for reading. Files get exact ones instead. */
public final class Display {
  private Display() {}

  /** Such as ", or 0.2% of 500", and nothing where a game has no unit. */
  public static String share(double amount, OptionalDouble unit) {
    return unit.isEmpty()
        ? ""
        : ", or "
            + number(100 * amount / unit.getAsDouble())
            + "% of "
            + Spec.format(unit.getAsDouble());
  }

  /** In thousandths of the big blind, if the game has one. */
  public static OptionalDouble inMbb(double amount, OptionalDouble bigBlind) {
    return bigBlind.stream().map(blind -> 1000 * amount / blind).findAny();
  }

  /** Such as ", or 1.9 mbb", and nothing where a game has no big blind. */
  public static String mbb(double amount, OptionalDouble bigBlind) {
    return inMbb(amount, bigBlind).stream()
        .mapToObj(mbb -> ", or " + number(mbb) + " mbb")
        .findAny()
        .orElse("");
  }

  /** A count with separators, such as 33,128,494. */
  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** A count with its noun, such as "1 run" or "2 runs". */
  public static String plural(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Three significant digits, with an exponent where that is shorter: 0.0123, 456, 5.43e8. */
  public static String number(double value) {
    if (value == 0 || !Double.isFinite(value)) {
      return value == 0 ? "0" : Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(3)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -3 && exponent < 3
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** Seven significant digits, for a payoff. */
  public static String payoff(double value) {
    return Spec.format(new BigDecimal(value, new MathContext(7)).doubleValue());
  }

  /** A payoff, but 0 for what is only rounding in a game of that resolution. */
  public static String payoff(double value, double resolution) {
    // One huge payoff that play avoids makes the resolution far coarser than the value.
    return payoff(Math.abs(value) < Math.min(resolution, 1e-9) ? 0 : value);
  }

  public static String seconds(double seconds) {
    if (seconds < 120) {
      return String.format(Locale.ROOT, seconds < 10 ? "%.2f s" : "%.1f s", seconds);
    }
    long whole = Math.round(seconds);
    return whole / 60 + " min " + whole % 60 + " s";
  }

  /** Text with a space for each control character or line break, so that it fills one line. */
  public static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }

  /**
   * Text without its middle, if it is too long. A label's two ends are what tell it from others.
   */
  public static String shorten(String text, int length) {
    int end = (length - 3) / 2;
    return text.length() <= length
        ? text
        : text.substring(0, end) + "..." + text.substring(text.length() - end);
  }
}

package org.lazycfr.api;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads and describes the numbers of parameters, the same in every locale. */
final class Numbers {
  /** The bounds on length keep a number such as 1e999999999 from being expanded. */
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d{1,40}\\.?\\d{0,400}|\\.\\d{1,400})([eE][+-]?\\d{1,3})?");

  private static final Pattern WITH_COMMA = Pattern.compile("[+-]?\\d+,[\\d,]+([eE][+-]?\\d+)?");

  private Numbers() {}

  static Optional<Long> whole(String text, long min, long max) {
    return decimal(text)
        .filter(number -> number.stripTrailingZeros().scale() <= 0)
        .filter(number -> number.compareTo(BigDecimal.valueOf(min)) >= 0)
        .filter(number -> number.compareTo(BigDecimal.valueOf(max)) <= 0)
        .map(BigDecimal::longValueExact);
  }

  static Optional<Double> real(String text, double min, double max) {
    return decimal(text)
        .map(BigDecimal::doubleValue)
        .filter(number -> Double.isFinite(number) && number >= min && number <= max);
  }

  /** In its shortest form without an exponent, so that equal numbers read alike. */
  static Optional<BigDecimal> exact(String text, double min, double max) {
    return real(text, min, max)
        .flatMap(inRange -> decimal(text))
        .map(number -> new BigDecimal(number.stripTrailingZeros().toPlainString()));
  }

  static String range(double min, double max, boolean unbounded) {
    if (Double.isInfinite(min)) {
      return unbounded ? "of any size" : "of at most " + plain(max);
    }
    return unbounded ? "of at least " + plain(min) : "from " + plain(min) + " to " + plain(max);
  }

  static String commaAdvice(String text) {
    return WITH_COMMA.matcher(text.strip()).matches()
        ? " (write a decimal comma as a point, and leave out thousands separators)"
        : "";
  }

  private static Optional<BigDecimal> decimal(String text) {
    String digits = text.replace("_", "");
    return DECIMAL.matcher(digits).matches()
        ? Optional.of(new BigDecimal(digits))
        : Optional.empty();
  }

  private static String plain(double number) {
    BigDecimal decimal = BigDecimal.valueOf(number).stripTrailingZeros();
    return Math.abs(decimal.scale()) > 9 ? decimal.toString() : decimal.toPlainString();
  }
}

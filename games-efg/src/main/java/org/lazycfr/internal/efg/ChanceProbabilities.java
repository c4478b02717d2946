package org.lazycfr.internal.efg;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** One chance node's probabilities, which other tools round, as in 0.167. */
final class ChanceProbabilities {
  /** A total this close to 1 is taken as rounded, whatever the digits. */
  private static final double LEAST_TOLERANCE = 0.002;

  private static final double GREATEST_TOLERANCE = 0.1;

  /** Nobody rounds to one decimal, so 0.5 and 0.4 are a mistake. */
  private static final int FEWEST_DECIMALS = 2;

  private static final double LAST_BITS = 1e-12;

  private final Lexer lexer;
  private final EfgNumbers numbers;
  private final DoubleArrayList values = new DoubleArrayList();
  private final List<String> written = new ArrayList<>();

  ChanceProbabilities(Lexer lexer, EfgNumbers numbers) {
    this.lexer = lexer;
    this.numbers = numbers;
  }

  void add(Lexer.Token token) {
    double value = numbers.real(token, "a probability");
    if (value < 0) {
      throw lexer.error(token, "a chance probability is negative");
    }
    values.add(value);
    written.add(token.text());
  }

  /** The probabilities, made to add up to 1 if rounding explains why they do not. */
  DoubleList rescaled(Lexer.Token start) {
    if (!addUpToOne()) {
      throw lexer.error(
          start,
          "chance probabilities must add up to 1, but add up to %s. Correct them, or write them as fractions or with more digits"
              .formatted((float) total()));
    }
    return divided();
  }

  /** The probabilities, if the numbers are weights whose total may be anything. */
  DoubleList normalized(Lexer.Token start) {
    if (!(total() > 0 && Double.isFinite(total()))) {
      throw lexer.error(start, "chance's weights add up to " + total());
    }
    if (!addUpToOne() && values.doubleStream().allMatch(value -> value < 1)) {
      lexer.warn(
          start,
          "chance's probabilities add up to " + (float) total() + ", and are taken as weights");
    }
    return divided();
  }

  private double total() {
    return values.doubleStream().sum();
  }

  private boolean addUpToOne() {
    double miss = Math.abs(total() - 1);
    return miss <= LEAST_TOLERANCE || miss <= Math.min(GREATEST_TOLERANCE, rounding()) + LAST_BITS;
  }

  private DoubleList divided() {
    double total = total();
    // A total that is off only in its last bits is left alone, so that a round trip is exact.
    return Math.abs(total - 1) > LAST_BITS
        ? DoubleArrayList.wrap(values.doubleStream().map(value -> value / total).toArray())
        : values;
  }

  /**
   * How far rounding can have moved the total: half a unit in the last place of each decimal. Zeros
   * at the end may have been dropped, so the longest numbers show where that place is, whether the
   * writer counted decimals or significant digits. Fractions and whole numbers are exact.
   */
  private double rounding() {
    List<BigDecimal> decimals =
        written.stream()
            .filter(text -> !text.contains("/"))
            .map(text -> new BigDecimal(text.replace('\u2212', '-')))
            .filter(decimal -> decimal.scale() > 0)
            .toList();
    int places = decimals.stream().mapToInt(BigDecimal::scale).max().orElse(0);
    int digits = decimals.stream().mapToInt(BigDecimal::precision).max().orElse(0);
    double units = 0;
    for (BigDecimal decimal : decimals) {
      int last = Math.min(places, decimal.scale() + digits - decimal.precision());
      units += Math.pow(10, -Math.max(FEWEST_DECIMALS, last));
    }
    // Equal shares can only mean a uniform draw, so they may also be cut off, as in 0.166.
    boolean uniform = values.doubleStream().allMatch(value -> value == values.getDouble(0));
    return uniform ? units - 2 * LAST_BITS : units / 2;
  }
}

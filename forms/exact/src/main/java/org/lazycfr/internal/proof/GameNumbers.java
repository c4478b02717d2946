package org.lazycfr.internal.proof;

import it.unimi.dsi.fastutil.doubles.Double2ObjectMap;
import it.unimi.dsi.fastutil.doubles.Double2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/**
 * The fractions that a game's doubles stand for. Each is the simplest that rounds to its double or
 * to a neighbouring one, so 1.0/3 is a third, and 0.1 + 0.2 is three tenths.
 */
public final class GameNumbers {
  private static final BigInteger LARGE_DENOMINATOR = BigInteger.valueOf(1_000_000);

  private final Double2ObjectMap<BigFraction> fractions = new Double2ObjectOpenHashMap<>();
  private final Map<DoubleList, List<BigFraction>> chances = new HashMap<>();
  private BigInteger largestDenominator = BigInteger.ONE;
  private boolean hasRescaled;

  public BigFraction payoff(double payoff) {
    return fractions.computeIfAbsent(payoff, this::noted);
  }

  /** The probabilities of a random event, rescaled if they do not add up to 1. */
  public List<BigFraction> chance(int outcomes, IntToDoubleFunction probabilities) {
    return chances.computeIfAbsent(
        DoubleArrayList.toList(IntStream.range(0, outcomes).mapToDouble(probabilities)),
        doubles -> {
          List<BigFraction> read = doubles.doubleStream().mapToObj(this::payoff).toList();
          BigFraction total = read.stream().reduce(BigFraction.ZERO, BigFraction::add);
          hasRescaled |= !total.equals(BigFraction.ONE);
          return read.stream().map(each -> each.divide(total)).toList();
        });
  }

  /**
   * A line on the numbers so far. It is a warning if they may not be what the game's author meant.
   */
  public String describe() {
    String read =
        "read the game's numbers as fractions, with denominators up to " + largestDenominator;
    if (largestDenominator.compareTo(LARGE_DENOMINATOR) <= 0 && !hasRescaled) {
      return read;
    }
    return "warning: "
        + read
        + (hasRescaled ? ", and rescaled probabilities that did not add up to 1" : "")
        + ". If those numbers were rounded, exact values are those of the rounded game.";
  }

  private BigFraction noted(double number) {
    BigFraction fraction = simplest(number);
    largestDenominator = largestDenominator.max(fraction.getDenominator());
    return fraction;
  }

  /**
   * Of several whole numbers that would do, it takes the one with the fewest digits before its
   * zeros.
   */
  public static BigFraction simplest(double number) {
    if (number < 0) {
      return simplest(-number).negate();
    }
    if (number == Math.rint(number)) {
      return Stream.iterate(1, digits -> digits + 1)
          .map(digits -> new BigDecimal(number).round(new MathContext(digits)))
          .filter(rounded -> rounded.doubleValue() == number)
          .map(rounded -> new BigFraction(rounded.toBigIntegerExact()))
          .findFirst()
          .orElseThrow();
    }
    double below = Math.nextDown(number);
    double above = Math.nextUp(number);
    return between(midpoint(below, Math.nextDown(below)), midpoint(above, Math.nextUp(above)));
  }

  private static BigFraction midpoint(double first, double second) {
    return new BigFraction(first).add(new BigFraction(second)).divide(2);
  }

  /** The fraction with the least denominator in a positive range, by its continued fraction. */
  private static BigFraction between(BigFraction low, BigFraction high) {
    BigInteger whole = high.getNumerator().divide(high.getDenominator());
    return new BigFraction(whole).compareTo(low) >= 0
        ? new BigFraction(ceiling(low))
        : between(high.subtract(whole).reciprocal(), low.subtract(whole).reciprocal())
            .reciprocal()
            .add(whole);
  }

  private static BigInteger ceiling(BigFraction number) {
    return number
        .getNumerator()
        .add(number.getDenominator())
        .subtract(BigInteger.ONE)
        .divide(number.getDenominator());
  }
}

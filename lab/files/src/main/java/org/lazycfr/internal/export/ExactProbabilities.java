package org.lazycfr.internal.export;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.lazycfr.api.State;

/**
 * A chance state's probabilities as numbers that add up to exactly 1, which Gambit demands.
 *
 * @param moved the outcome whose number does not read back as its probability, if there is one
 */
record ExactProbabilities(List<String> texts, OptionalInt moved) {
  private static final long LARGEST_DENOMINATOR = 1_000_000;

  /** Fractions with a longer common denominator are simple only by accident. */
  private static final int COMMON_DENOMINATOR_BITS = 256;

  private record Fraction(long numerator, long denominator) {
    @Override
    public String toString() {
      return denominator == 1 ? Long.toString(numerator) : numerator + "/" + denominator;
    }
  }

  static ExactProbabilities of(State state) {
    double[] values = IntStream.range(0, state.moves()).mapToDouble(state::probability).toArray();
    List<Fraction> fractions =
        Arrays.stream(values)
            .mapToObj(ExactProbabilities::fraction)
            .flatMap(Optional::stream)
            .toList();
    return fractions.size() == values.length && addUpToOne(fractions)
        ? new ExactProbabilities(
            fractions.stream().map(Fraction::toString).toList(), OptionalInt.empty())
        : decimals(values);
  }

  /** The largest takes up what the others leave, since that changes it least in proportion. */
  private static ExactProbabilities decimals(double[] values) {
    BigDecimal[] decimals =
        Arrays.stream(values).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new);
    int largest = 0;
    for (int move = 1; move < values.length; move++) {
      largest = values[move] > values[largest] ? move : largest;
    }
    BigDecimal missing = Arrays.stream(decimals).reduce(BigDecimal.ONE, BigDecimal::subtract);
    decimals[largest] = decimals[largest].add(missing);
    List<String> texts =
        Arrays.stream(decimals).map(each -> each.stripTrailingZeros().toPlainString()).toList();
    boolean kept = Double.parseDouble(texts.get(largest)) == values[largest];
    return new ExactProbabilities(texts, kept ? OptionalInt.empty() : OptionalInt.of(largest));
  }

  private static boolean addUpToOne(List<Fraction> fractions) {
    BigInteger total = BigInteger.ZERO;
    BigInteger common = BigInteger.ONE;
    for (Fraction fraction : fractions) {
      BigInteger denominator = BigInteger.valueOf(fraction.denominator());
      BigInteger growth = denominator.divide(common.gcd(denominator));
      common = common.multiply(growth);
      if (common.bitLength() > COMMON_DENOMINATOR_BITS) {
        return false;
      }
      BigInteger numerator = BigInteger.valueOf(fraction.numerator());
      total = total.multiply(growth).add(common.divide(denominator).multiply(numerator));
    }
    return total.equals(common);
  }

  /** The simple fraction that rounds to the value, if there is one. */
  private static Optional<Fraction> fraction(double value) {
    long earlierDenominator = 0;
    long denominator = 1;
    for (double rest = value; denominator <= LARGEST_DENOMINATOR; ) {
      long numerator = Math.round(value * denominator);
      if ((double) numerator / denominator == value) {
        return Optional.of(new Fraction(numerator, denominator));
      }
      // The next convergent of the continued fraction.
      rest = 1 / (rest - Math.floor(rest));
      long next =
          ((long) Math.min(rest, LARGEST_DENOMINATOR + 1.0)) * denominator + earlierDenominator;
      earlierDenominator = denominator;
      denominator = next;
    }
    return Optional.empty();
  }
}

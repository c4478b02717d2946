package org.lazycfr.internal.proof;

import java.math.BigInteger;
import java.util.List;
import org.hipparchus.fraction.BigFraction;

/**
 * A number as a whole count of 1/unit. It is never brought to lowest terms, so amounts mostly share
 * their unit, and adding them is adding whole numbers.
 */
record Amount(BigInteger count, BigInteger unit) {
  static final Amount ZERO = of(BigFraction.ZERO);
  static final Amount ONE = of(BigFraction.ONE);

  static Amount of(BigFraction fraction) {
    return new Amount(fraction.getNumerator(), fraction.getDenominator());
  }

  /** The fractions in one unit, which is also a multiple of the given one. */
  static List<Amount> inOneUnit(List<BigFraction> fractions, BigInteger earlierUnit) {
    BigInteger unit =
        fractions.stream()
            .map(BigFraction::getDenominator)
            .reduce(earlierUnit, Amount::commonMultiple);
    return fractions.stream().map(each -> new Amount(of(each).countIn(unit), unit)).toList();
  }

  Amount plus(Amount other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    BigInteger common = commonMultiple(unit, other.unit);
    return new Amount(countIn(common).add(other.countIn(common)), common);
  }

  Amount minus(Amount other) {
    return plus(other.negated());
  }

  Amount times(Amount other) {
    if (this.equals(ONE) || other.equals(ONE)) {
      return this.equals(ONE) ? other : this;
    }
    return new Amount(count.multiply(other.count), unit.multiply(other.unit));
  }

  Amount negated() {
    return new Amount(count.negate(), unit);
  }

  boolean exceeds(Amount other) {
    return minus(other).count.signum() > 0;
  }

  boolean isZero() {
    return count.signum() == 0;
  }

  BigFraction toFraction() {
    return new BigFraction(count, unit);
  }

  private BigInteger countIn(BigInteger multipleOfUnit) {
    return multipleOfUnit.equals(unit) ? count : count.multiply(multipleOfUnit.divide(unit));
  }

  private static BigInteger commonMultiple(BigInteger first, BigInteger second) {
    BigInteger larger = first.max(second);
    BigInteger smaller = first.min(second);
    return larger.equals(smaller) || larger.mod(smaller).signum() == 0
        ? larger
        : larger.multiply(smaller.divide(smaller.gcd(larger)));
  }
}

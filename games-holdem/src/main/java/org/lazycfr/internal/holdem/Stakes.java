package org.lazycfr.internal.holdem;

import java.math.BigDecimal;
import java.util.Optional;
import org.lazycfr.api.BadInputException;

/**
 * The money of a game, in whole numbers of its last decimal place.
 *
 * @param stack what each player has behind at the start
 * @param chip what amounts are rounded to
 */
record Stakes(long pot, long stack, long chip, int decimals) {
  static final int MOST_DECIMALS = 6;

  private static final BigDecimal CENT = new BigDecimal("0.01");

  static Stakes of(BigDecimal pot, BigDecimal stack, Optional<BigDecimal> givenChip) {
    int ofAmounts = Math.max(pot.scale(), stack.scale());
    BigDecimal chip = givenChip.orElse(ofAmounts > 0 ? CENT : BigDecimal.ONE);
    int decimals = Math.max(ofAmounts, chip.scale());
    if (decimals > MOST_DECIMALS) {
      throw new BadInputException(
          "pot, stack and chip may have at most " + MOST_DECIMALS + " decimals");
    }
    return new Stakes(
        pot.movePointRight(decimals).longValueExact(),
        stack.movePointRight(decimals).longValueExact(),
        chip.movePointRight(decimals).longValueExact(),
        decimals);
  }

  /** The nearest whole number of chips. What is more than any stack stays so. */
  long round(double amount) {
    return chip * Math.round(Math.min(amount, 2.0 * (stack + chip)) / chip);
  }

  /** Converts an amount in the user's chips to whole numbers of the last decimal place. */
  double fromUsers(double amount) {
    return amount * Math.pow(10, decimals);
  }

  double toUsers(double amount) {
    return amount / Math.pow(10, decimals);
  }

  String format(long amount) {
    return decimals == 0
        ? Long.toString(amount)
        : BigDecimal.valueOf(amount, decimals).stripTrailingZeros().toPlainString();
  }
}

package org.lazycfr.internal.form;

import java.util.Optional;

/** What a payoff may be, in any form. */
public final class PayoffRules {
  /** Far enough below the largest double that regrets, and their squares, stay finite. */
  private static final double MOST = 1e100;

  private PayoffRules() {}

  /** What is wrong with a payoff, if anything. */
  public static Optional<String> fault(double payoff) {
    if (!Double.isFinite(payoff)) {
      return Optional.of("the payoff " + payoff + " is not finite");
    }
    return Math.abs(payoff) > MOST
        ? Optional.of("the payoff " + payoff + " is past the limit of " + MOST)
        : Optional.empty();
  }
}

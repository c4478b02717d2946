package org.lazycfr.api;

/** Weighs the rounds in the strategy that a run reports. It works with every solver. */
@Stable(since = "0.2.0", audience = Stable.Audience.RULE_AUTHORS)
public interface Averaging extends Plugin {
  /** A new rule for one run. */
  Rule create(Arguments arguments);

  /** An averaging with its arguments set. Its answers depend on the round alone. */
  @FunctionalInterface
  interface Rule {
    /**
     * The finite weight, at least 0, with which a round enters the average. Rounds count from 1.
     */
    double weight(long round);

    /**
     * What the average so far is multiplied by before a round, from 0 to 1. It lets steep weights
     * start small again before they overflow. Any other answer than 1 costs a sweep of all
     * infosets.
     */
    default double discount(long round) {
      return 1;
    }

    /** Whether to report the current strategy, and no average. */
    default boolean lastIterate() {
      return false;
    }
  }
}

package org.lazycfr.api;

import java.util.Optional;
import java.util.function.LongToDoubleFunction;

/** Turns one infoset's rewards into its next strategy. */
@Stable(since = "0.1.0", audience = Stable.Audience.RULE_AUTHORS)
public interface RegretMinimizer extends Plugin {
  /** A new rule. Each thread of a run gets its own. */
  Rule create(Arguments arguments);

  /** A minimizer with its arguments set. What it remembers goes into the infoset, not fields. */
  @FunctionalInterface
  interface Rule {
    /** Updates the regrets and gives every action a weight. It should not allocate. */
    void update(Update infoset);

    /** What the rule keeps besides one regret for each action. */
    default Storage storage() {
      return Storage.NONE;
    }

    /**
     * For diagnostics: this segment's term f in a proven bound, regret ≤ √(Σ f), or NaN if the rule
     * has none. Only the infoset's actions, strategy, rewards and advantages may be read.
     */
    default double boundTerm(Update segment) {
      return Double.NaN;
    }

    /**
     * Present if {@link Discounting} describes the rule in full. Compact form then plays it without
     * calling it.
     */
    default Optional<Discounting> discounting() {
      return Optional.empty();
    }
  }

  /**
   * A rule that plays in proportion to positive regret. Its update multiplies each regret by a
   * share, from 0 to 1, and then adds the advantage. A rule that forgets negative regret keeps a
   * share of 0 of it.
   *
   * @param ofPositive the share that is kept of a positive regret, given the count of earlier
   *     updates
   * @param ofNegative the same for a negative one
   */
  record Discounting(LongToDoubleFunction ofPositive, LongToDoubleFunction ofNegative) {}

  /** A rule that also has a batch form, which is quicker where a solver can use it. */
  interface BatchRule extends Rule {
    /** Does what {@link #update} would do for each infoset, to the bit. */
    void updateAll(UpdateBatch batch);

    /** With fewer infosets, starting the batch form costs more than it saves. */
    default int narrowestBatch() {
      return 64;
    }
  }
}

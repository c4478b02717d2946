package org.lazycfr.api;

/** Turns one infoset's rewards into its next strategy. It works with every solver. */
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
  }

  /** A rule that also has a batch form, which is quicker where a solver can use it. */
  interface BatchRule extends Rule {
    /** Does what {@link #update} would do for each infoset, to the bit. */
    void updateAll(UpdateBatch batch);
  }
}

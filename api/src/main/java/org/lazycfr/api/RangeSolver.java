package org.lazycfr.api;

/**
 * A solver that also has a range form. There, its strategies are numbered by the {@link
 * PublicTree}, and a touched node is one hand of either player at one public state.
 */
@Stable(since = "0.2.0", audience = Stable.Audience.SOLVER_AUTHORS)
public interface RangeSolver extends Solver {
  /** Like {@link #start}, in range form. */
  Instance startOnRanges(Context context);

  /** Like {@link #estimateBytes}, in range form. */
  long estimateBytesOnRanges(Context context);

  /**
   * Whether its rounds are plain CFR's: each player's pass updates every infoset with exact
   * rewards, and the average is weighted by own reach. Compact form then plays those rounds in its
   * stead.
   */
  default boolean playsPlainRounds() {
    return false;
  }

  /**
   * Whether locked hands play as {@link PublicTree#applyLocks} says. The tree's own walk sees to
   * that. If not, a locked game is solved in history form, where locked infosets are chance's
   * moves.
   */
  default boolean honoursLocks() {
    return false;
  }

  /** What a solver is given in range form, where there is no {@link #game}. */
  interface Context extends SolverContext {
    PublicTree tree();

    /** A new range rule of the chosen policy. Only for a solver whose presets have a policy. */
    RangePolicy.RangeRule newRangeRule();
  }
}

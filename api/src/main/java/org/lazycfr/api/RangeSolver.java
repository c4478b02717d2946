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

  /** What a solver is given in range form, where there is no {@link #game}. */
  interface Context extends SolverContext {
    PublicTree tree();

    /** A new range rule of the chosen policy. Only for a solver whose presets have a policy. */
    RangePolicy.RangeRule newRangeRule();
  }
}

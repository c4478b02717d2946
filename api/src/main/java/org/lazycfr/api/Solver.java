package org.lazycfr.api;

import java.util.List;

/** An iterative method that approaches an equilibrium of a compiled game. */
@Stable(since = "0.1.0", audience = Stable.Audience.SOLVER_AUTHORS)
public interface Solver extends Plugin {
  /** The names by which users choose this solver, each with its defaults. At least one. */
  List<Preset> presets();

  /** Prepares one run, with uniform strategies. */
  Instance start(SolverContext context);

  /**
   * About how many bytes a run needs besides the game. Runs that do not fit wait or are refused.
   */
  default long estimateBytes(SolverContext context) {
    return 64L * context.game().histories().size();
  }

  /** The state of one run. Calls never overlap, except that both averages may be read at once. */
  interface Instance {
    /** Plays a round. Rounds count from 1. */
    void play(long round);

    /** The histories whose reach or value was read or written, each counted once a pass. */
    long nodesTouched();

    /** The number of minimizer calls. */
    long infosetUpdates();

    /**
     * Writes a weight of at least 0 for each of the player's sequences. Within an infoset the
     * average strategy is proportional to the weights, and uniform when all are 0. Calling this
     * must not change the course of the run.
     */
    void averageWeights(int player, double[] weights);

    /** Like {@link #averageWeights}, for the current strategy. Only the last iterate needs it. */
    default void currentWeights(int player, double[] weights) {
      throw new BadInputException(
          "this solver cannot report its last iterate: it does not implement currentWeights");
    }

    /**
     * Multiplies the weights of all rounds so far. Only an averaging with a {@link
     * Averaging.Rule#discount discount} needs it.
     */
    default void discountAverage(double factor) {
      throw new BadInputException(
          "this solver cannot discount its average, as the averaging asks: it does not implement discountAverage");
    }

    /** Passes all state that changes from round to round through the checkpoint. */
    void transfer(Checkpoint checkpoint);
  }
}

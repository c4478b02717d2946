package org.lazycfr.api;

/**
 * Where a solver says what its work went on, in a run with a profile. The run keeps the totals,
 * also across a resume. Names are lower-case letters, digits and underscores. Depths count from 0.
 */
@Stable(since = "0.2.0", audience = Stable.Audience.SOLVER_AUTHORS)
public interface Tally {
  /**
   * Books some of the {@link Solver.Instance#nodesTouched touched nodes} to a part. None may be
   * booked twice, and those that never are show as {@code undivided}.
   */
  void nodes(String part, int depth, long count);

  /** Notes that a rule was asked a question so many times, and how often it said yes. */
  void answers(String question, int depth, long asked, long yes);
}

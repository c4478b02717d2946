package org.lazycfr.api;

/**
 * Infosets with equally many actions, as a minimizer's batch form sees them. Each array has one of
 * the numbers of an {@link Update}, for the infosets from 0 to {@code size() - 1}. The JIT turns a
 * plain loop over those into vector instructions, if it has no branch.
 */
@Stable(since = "0.2.0", audience = Stable.Audience.RULE_AUTHORS)
public interface UpdateBatch {
  int size();

  int actions();

  long round();

  /** How often the infoset has been updated before. */
  long updates(int infoset);

  /** Whether that is known to be the same for all, as it is in an eager solver. */
  boolean inStep();

  double[] advantages(int action);

  /** To be read and written. */
  double[] regrets(int action);

  /**
   * To be written, for every action. Until then it has the action's probability in the current
   * strategy.
   */
  double[] weights(int action);

  /** To be read and written: see {@link Infoset#stored}. */
  double[] stored(int slot);

  /** To be read and written: see {@link Infoset#storedFor}. */
  double[] storedFor(int action, int slot);
}

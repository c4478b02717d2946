package org.lazycfr.api;

/**
 * Carries a solver's state to or from storage. One sequence of calls serves both directions, so
 * saving and restoring cannot disagree.
 */
@Stable(since = "0.1.0", audience = Stable.Audience.SOLVER_AUTHORS)
public interface Checkpoint {
  /** Whether values are being read back, after which derived state needs rebuilding. */
  boolean restoring();

  /** Saves a range of the array, or overwrites it with what was saved. */
  void transfer(double[] values, int from, int length);

  /** Saves and returns the value, or returns the one that was saved. */
  long transfer(long value);
}

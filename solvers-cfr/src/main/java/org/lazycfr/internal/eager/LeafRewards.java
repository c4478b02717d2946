package org.lazycfr.internal.eager;

/**
 * What each of one player's sequences earns at the leaves that it ends, against the other's plan.
 */
interface LeafRewards {
  /** Called once the opponent's plan is known, before any part is asked for. */
  default void beginPass() {}

  /** Adds the rewards of a part's sequences, which count from the part's first slot. */
  void addTo(double[] rewards, int part);
}

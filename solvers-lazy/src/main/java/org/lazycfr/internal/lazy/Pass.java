package org.lazycfr.internal.lazy;

/** The interface through which the copies of {@link LazyPass} are used, each by one thread. */
interface Pass {
  /**
   * Flushes down to the player's root infosets, which are always due.
   *
   * @param totalWeight the average weight of all rounds so far, this one included
   */
  void start(int player, double totalWeight, PassLevel level);

  /**
   * Updates some of the infosets that a thread found due on the level above, and finds those that
   * are due below them.
   */
  void update(
      int player, long round, PassLevel[] above, int thread, int from, int to, PassLevel level);
}

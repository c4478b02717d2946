package org.lazycfr.internal.lazy;

/** One player's part in a lazy pass. */
interface Descent {
  /**
   * Selects and updates infosets from the roots down. Values stay stale until the trail finishes.
   *
   * @param totalWeight the average weight of all rounds so far, this one included
   * @return the number of infosets updated
   */
  int descend(long round, double totalWeight);
}

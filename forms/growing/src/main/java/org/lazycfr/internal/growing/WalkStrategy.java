package org.lazycfr.internal.growing;

/**
 * One player's strategy, which a walk asks at the nodes of a {@link HistoryCache}. Several threads
 * may ask it at once.
 */
interface WalkStrategy {
  MoveDistribution at(int decision, Walk walk);

  /**
   * The strategy at a place in a queue. The walk will go on to the places before the end, so a
   * strategy that is slow to ask can ask about those at once.
   */
  default MoveDistribution at(WeightedNodes queue, int place, int end, Walk walk) {
    return at(queue.nodes[place], walk);
  }
}

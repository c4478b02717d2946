package org.lazycfr.internal.growing;

/** One player's strategy, which a walk asks at the nodes of a {@link HistoryCache}. */
interface WalkStrategy {
  MoveDistribution at(int decision, Walk walk);
}

package org.lazycfr.internal.growing;

/** One player's strategy, as a walk asks for it. */
interface WalkStrategy {
  MoveDistribution at(int decision, Walk walk);
}

package org.lazycfr.internal.growing;

import org.lazycfr.api.State;

/** A strategy that goes by the game's states, and so suits the walks of any pool. */
@FunctionalInterface
interface KeyedStrategy extends WalkStrategy {
  KeyedStrategy UNIFORM = decision -> MoveDistribution.uniform(decision.moves());

  MoveDistribution at(State decision);

  @Override
  default MoveDistribution at(int decision, Walk walk) {
    return at(walk.writer.stateOf(decision));
  }
}

package org.lazycfr.internal.growing;

import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.State;

/**
 * A strategy that goes by the game's states, and remembers its answers. One thread asks it at a
 * time.
 */
final class KeyedStrategy implements WalkStrategy {
  private final Function<State, MoveDistribution> strategy;
  private @Nullable MoveDistribution[] byInfoset = {};

  KeyedStrategy(Function<State, MoveDistribution> strategy) {
    this.strategy = strategy;
  }

  @Override
  public synchronized MoveDistribution at(int decision, Walk walk) {
    int infoset = walk.cache.infoset(decision);
    if (infoset < 0) {
      return strategy.apply(walk.writer.stateOf(decision));
    }
    byInfoset = ObjectArrays.grow(byInfoset, infoset + 1);
    MoveDistribution distribution = byInfoset[infoset];
    if (distribution == null) {
      distribution = strategy.apply(walk.writer.stateOf(decision));
      byInfoset[infoset] = distribution;
    }
    return distribution;
  }
}

package org.lazycfr.internal.growing;

import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.State;

/**
 * A strategy that goes by the game's states, and remembers its answers. One thread asks it at a
 * time.
 */
final class KeyedMover implements Mover {
  private final Function<State, Odds> strategy;
  private @Nullable Odds[] byInfoset = {};

  KeyedMover(Function<State, Odds> strategy) {
    this.strategy = strategy;
  }

  @Override
  public Odds at(int decision, Walk walk) {
    int infoset = walk.atlas.infoset(decision);
    if (infoset < 0) {
      return strategy.apply(walk.surveyor.stateOf(decision));
    }
    byInfoset = ObjectArrays.grow(byInfoset, infoset + 1);
    Odds odds = byInfoset[infoset];
    if (odds == null) {
      odds = strategy.apply(walk.surveyor.stateOf(decision));
      byInfoset[infoset] = odds;
    }
    return odds;
  }
}

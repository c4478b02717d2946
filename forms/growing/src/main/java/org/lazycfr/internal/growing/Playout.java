package org.lazycfr.internal.growing;

import java.util.List;
import org.lazycfr.api.HistoryTree;

/** Follows both players' strategies through the game. */
record Playout(List<Mover> movers, Walk walk) {
  /** Player 0's expected payoff. */
  static double value(List<Mover> movers, Walkers walkers) {
    int root = walkers.freshRoot();
    return walkers.run(walk -> new Playout(movers, walk).valueOf(root, 0));
  }

  private double valueOf(int node, int depth) {
    int actor = walk.atlas.actor(node);
    if (actor == HistoryTree.TERMINAL) {
      return walk.payoff(node);
    }
    double value = 0;
    Odds odds =
        actor == HistoryTree.CHANCE
            ? walk.atlas.oddsOfChance(node)
            : movers.get(actor).at(node, walk);
    for (int i = 0; i < odds.actions().length; i++) {
      long mark = walk.surveyor.mark();
      value +=
          odds.probabilities()[i]
              * valueOf(walk.child(node, odds.actions()[i], depth + 1), depth + 1);
      walk.surveyor.release(mark);
    }
    return value;
  }
}

package org.lazycfr.internal.growing;

import java.util.List;
import org.lazycfr.api.HistoryTree;

/** Follows both players' strategies through the game. */
record Playout(List<? extends WalkStrategy> walkStrategies, Walk walk) {
  /** Player 0's expected payoff. */
  static double value(List<? extends WalkStrategy> walkStrategies, WalkPool pool) {
    int root = pool.freshRoot();
    return pool.run(walk -> new Playout(walkStrategies, walk).valueOf(root, 0));
  }

  private double valueOf(int node, int depth) {
    int actor = walk.cache.actor(node);
    if (actor == HistoryTree.TERMINAL) {
      return walk.payoff(node);
    }
    double value = 0;
    MoveDistribution distribution =
        actor == HistoryTree.CHANCE
            ? walk.cache.chanceAt(node)
            : walkStrategies.get(actor).at(node, walk);
    for (int i = 0; i < distribution.actions().length; i++) {
      int mark = walk.writer.mark();
      value +=
          distribution.probabilities()[i]
              * valueOf(walk.child(node, distribution.actions()[i], depth + 1), depth + 1);
      walk.writer.release(mark);
    }
    return value;
  }
}

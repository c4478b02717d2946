package org.lazycfr.internal.pruning;

import org.lazycfr.api.HistoryTree;

/**
 * The most that a player can expect from each history on: both players choose in its favour, and
 * chance stays fair.
 */
final class Ceilings {
  private Ceilings() {}

  /** By history, rounded up. */
  static float[] of(HistoryTree tree, int player) {
    float[] ceilings = new float[tree.size()];
    for (int history = tree.size() - 1; history >= 0; history--) {
      double most = mostAt(tree, history, player, ceilings);
      ceilings[history] = (float) most >= most ? (float) most : Math.nextUp((float) most);
    }
    return ceilings;
  }

  private static double mostAt(HistoryTree tree, int history, int player, float[] ceilings) {
    int actor = tree.actor(history);
    if (actor == HistoryTree.TERMINAL) {
      return player == 0 ? tree.payoff(history) : -tree.payoff(history);
    }
    double most = actor == HistoryTree.CHANCE ? 0 : Double.NEGATIVE_INFINITY;
    for (int move = 0; move < tree.moves(history); move++) {
      double below = ceilings[tree.firstChild(history) + move];
      most =
          actor == HistoryTree.CHANCE
              ? most + tree.probability(history, move) * below
              : Math.max(most, below);
    }
    return most;
  }
}

package org.lazycfr.internal.pruning;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.lazycfr.api.HistoryTree;

/**
 * The most that a player can expect from each history on: both players choose in its favour, and
 * chance stays fair.
 */
final class PayoffCeilings {
  /** Floats have few digits, so they hold the distance from the middle of the player's payoffs. */
  private final double middle;

  /** By history, rounded up. */
  private final float[] ceilings;

  PayoffCeilings(HistoryTree tree, int player) {
    double sign = player == 0 ? 1 : -1;
    DoubleSummaryStatistics payoffs =
        IntStream.range(0, tree.size())
            .filter(history -> tree.actor(history) == HistoryTree.TERMINAL)
            .mapToDouble(tree::payoff)
            .summaryStatistics();
    middle = sign * (payoffs.getMin() / 2 + payoffs.getMax() / 2);
    ceilings = new float[tree.size()];
    for (int history = tree.size() - 1; history >= 0; history--) {
      double most =
          tree.actor(history) == HistoryTree.TERMINAL
              ? sign * tree.payoff(history) - middle
              : mostAfter(tree, history);
      ceilings[history] = (float) most >= most ? (float) most : Math.nextUp((float) most);
    }
  }

  double at(int history) {
    return middle + ceilings[history];
  }

  private double mostAfter(HistoryTree tree, int history) {
    int actor = tree.actor(history);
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

package org.lazycfr.internal.histories;

import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.internal.numbered.SequenceWeights;

/** The linear steps that evaluation and diagnostics are made of. Arrays are indexed by sequence. */
public final class SequenceForm {
  private SequenceForm() {}

  /** Turns weights into probabilities within each infoset, in place. */
  public static void normalize(InfosetTree tree, double[] weights) {
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      scale(weights, tree.firstSequence(infoset), tree.actions(infoset), 1);
    }
  }

  /** Turns weights into a realisation plan, in place: the player's own reach of each sequence. */
  public static void toPlan(InfosetTree tree, double[] weights) {
    weights[0] = 1;
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      double reach = weights[tree.parentSequence(infoset)];
      scale(weights, tree.firstSequence(infoset), tree.actions(infoset), reach);
    }
  }

  /** Adds to each of the player's infosets its reach by chance and the opponent's plan. */
  public static void addMasses(
      HistoryTree tree, int player, double[] opponentPlan, double[] masses) {
    tree.walk(
        (history, sequence0, sequence1, chanceReach) -> {
          if (tree.actor(history) == player) {
            masses[tree.infoset(history)] +=
                chanceReach * opponentPlan[player == 0 ? sequence1 : sequence0];
          }
        });
  }

  /** A best response's payoff. It adds to each leaf reward the best that can follow it. */
  public static double bestResponse(InfosetTree tree, double[] rewards) {
    for (int infoset = tree.size() - 1; infoset >= 0; infoset--) {
      int first = tree.firstSequence(infoset);
      double best = rewards[first];
      for (int action = tree.actions(infoset) - 1; action > 0; action--) {
        best = Math.max(best, rewards[first + action]);
      }
      rewards[tree.parentSequence(infoset)] += best;
    }
    return rewards[0];
  }

  /**
   * The sequence that a best response plays at an infoset, given rewards from {@link
   * #bestResponse}.
   */
  public static int bestSequence(InfosetTree tree, int infoset, double[] rewards) {
    int first = tree.firstSequence(infoset);
    int best = first;
    for (int sequence = first; sequence < first + tree.actions(infoset); sequence++) {
      best = rewards[sequence] > rewards[best] ? sequence : best;
    }
    return best;
  }

  public static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  private static void scale(double[] weights, int first, int actions, double sum) {
    double total = 0;
    boolean negative = false;
    for (int sequence = first; sequence < first + actions; sequence++) {
      total += weights[sequence];
      negative |= weights[sequence] < 0;
    }
    SequenceWeights.check(negative, total);
    for (int sequence = first; sequence < first + actions; sequence++) {
      weights[sequence] = total > 0 ? weights[sequence] / total * sum : sum / actions;
    }
  }
}

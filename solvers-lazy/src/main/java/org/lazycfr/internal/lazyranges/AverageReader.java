package org.lazycfr.internal.lazyranges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lazycfr.api.PublicState;
import org.lazycfr.api.PublicTree;
import org.lazycfr.api.PublicTree.Hands;
import org.lazycfr.api.PublicTree.Node;

/**
 * Reads a player's average strategy, and leaves the run as it is. An action's average is also all
 * the weight that it has sent to the infosets below it. What those have not yet been credited with,
 * they owe to their current strategy, which has not changed since.
 */
final class AverageReader {
  private final PublicTree tree;
  private final HandRows[] rowsByDecision;
  private final int player;
  private final double[] weights;
  private final double[] owed;
  private final double[][] probabilities;
  private final List<double[][]> sentByDepth = new ArrayList<>();

  private AverageReader(PublicTree tree, HandRows[] rowsByDecision, int player, double[] weights) {
    this.tree = tree;
    this.rowsByDecision = rowsByDecision;
    this.player = player;
    this.weights = weights;
    owed = new double[tree.maxHands()];
    probabilities = new double[tree.maxActions()][];
  }

  static void write(
      PublicTree tree,
      HandRows[] rowsByDecision,
      int player,
      double totalWeight,
      double[] weights) {
    double[] sent = new double[tree.maxHands()];
    Arrays.fill(sent, totalWeight);
    Arrays.fill(weights, 0);
    new AverageReader(tree, rowsByDecision, player, weights).visit(tree.root(), 0, sent);
  }

  /**
   * Shares out among the actions the weight that was sent and is not yet in their averages. It
   * overwrites that row.
   */
  static void credit(
      double[][] averages, double[][] probabilities, int actions, double[] sent, int size) {
    for (int action = 0; action < actions; action++) {
      double[] average = averages[action];
      for (int i = 0; i < size; i++) {
        sent[i] -= average[i];
      }
    }
    for (int action = 0; action < actions; action++) {
      double[] average = averages[action];
      double[] probability = probabilities[action];
      // Rounding can leave what is owed just below 0.
      for (int i = 0; i < size; i++) {
        average[i] += 0.5 * (sent[i] + Math.abs(sent[i])) * probability[i];
      }
    }
  }

  private void visit(Node node, int depth, double[] sent) {
    if (node.moves() == 0
        || (node.player() == player && !rowsByDecision[node.index()].hasLearnt())) {
      return;
    }
    if (sentByDepth.size() == depth) {
      sentByDepth.add(new double[Math.max(1, tree.maxActions())][owed.length]);
    }
    double[][] next = sentByDepth.get(depth);
    if (node.player() == player) {
      settle(node, sent, next);
    }
    for (int move = 0; move < node.moves(); move++) {
      Node child = node.child(move);
      if (node.kind() != PublicState.Kind.DEAL) {
        visit(child, depth + 1, node.player() == player ? next[move] : sent);
      } else if (child.moves() > 0) {
        Hands hands = child.hands(player);
        for (int hand = 0; hand < hands.size(); hand++) {
          next[0][hand] = sent[hands.before(hand)];
        }
        visit(child, depth + 1, next[0]);
      }
    }
  }

  private void settle(Node decision, double[] sent, double[][] averages) {
    HandRows handRows = rowsByDecision[decision.index()];
    System.arraycopy(sent, 0, owed, 0, handRows.hands());
    for (int action = 0; action < decision.moves(); action++) {
      System.arraycopy(handRows.average(action), 0, averages[action], 0, handRows.hands());
      probabilities[action] = handRows.probability(action);
    }
    credit(averages, probabilities, decision.moves(), owed, handRows.hands());
    for (int action = 0; action < decision.moves(); action++) {
      System.arraycopy(
          averages[action], 0, weights, decision.firstSequence(action), handRows.hands());
    }
  }
}

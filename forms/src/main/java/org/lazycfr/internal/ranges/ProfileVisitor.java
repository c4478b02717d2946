package org.lazycfr.internal.ranges;

import org.lazycfr.api.PublicTree;
import org.lazycfr.api.PublicTree.Node;
import org.lazycfr.api.PublicTree.Visitor;

/** A visitor of a walk in which both players keep to given probabilities. */
abstract class ProfileVisitor implements Visitor {
  private final double[][] probabilities;
  private final double[] row;

  /** The probabilities are by player and sequence. */
  ProfileVisitor(PublicTree game, double[][] probabilities) {
    this.probabilities = probabilities;
    row = new double[game.maxHands()];
  }

  @Override
  public double[] strategy(Node decision, int action) {
    int player = decision.player();
    System.arraycopy(
        probabilities[player],
        decision.firstSequence(action),
        row,
        0,
        decision.hands(player).size());
    return row;
  }
}

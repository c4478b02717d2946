package org.lazycfr.internal.ranges;

/** How likely each of a player's hands is to be dealt, and led to a state by the opponent. */
final class Masses {
  private final DenseLeaves leaves;

  Masses(RangeTree game) {
    leaves = new DenseLeaves(game);
  }

  /** By hand. It is what a fold would give that wins the player one chip. */
  double[] at(RangeNode node, int player, double[] opponentReach) {
    double[] masses = new double[node.hands(player).size()];
    leaves.add(true, 1, opponentReach, node.hands(1 - player).size(), masses);
    leaves.settle(node.board(), player);
    return masses;
  }
}

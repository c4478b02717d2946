package org.lazycfr.internal.ranges;

import org.lazycfr.api.PublicTree;
import org.lazycfr.api.PublicTree.Node;

/**
 * Makes any visitor honour a game's locks: locked hands send reach and earn rewards by their fixed
 * mixes.
 */
final class LockedVisitor implements PublicTree.Visitor {
  private final RangeTree game;
  private final PublicTree.Visitor visitor;
  private final double[] row;

  LockedVisitor(RangeTree game, PublicTree.Visitor visitor) {
    this.game = game;
    this.visitor = visitor;
    row = new double[game.maxHands()];
  }

  @Override
  public double[] strategy(Node decision, int action) {
    double[] own = visitor.strategy(decision, action);
    if (!game.hasLocks(decision)) {
      return own;
    }
    System.arraycopy(own, 0, row, 0, decision.hands(decision.player()).size());
    game.applyLocks(decision, action, row);
    return row;
  }

  @Override
  public void visit(Node decision, double[] ownReach, double[][] rewards, double[] values) {
    game.locksAt(decision).level(rewards);
    visitor.visit(decision, ownReach, rewards, values);
  }
}

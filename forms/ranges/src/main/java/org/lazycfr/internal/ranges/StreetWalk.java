package org.lazycfr.internal.ranges;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.lazycfr.api.PublicState;
import org.lazycfr.api.PublicTree.Visitor;
import org.lazycfr.api.Workers;

/**
 * The part of a {@link DenseWalk} that lies between two deals, on one board at a time.
 *
 * <p>Reach goes down at once, but values come up late. Leaves wait until they fill the lanes, deals
 * until they can take each card together, and the player's decisions for what is below them. The
 * order of the sums follows from the tree and the strategies alone.
 *
 * <p>The loops over hands index all their arrays alike, which lets the JIT vectorise them.
 */
final class StreetWalk {
  /** Reach below this becomes 0, before its products can turn subnormal. */
  static final double LEAST_REACH = 1e-200;

  /** Bounds the memory of the decisions that wait. */
  private static final int MOST_WAITING = 32;

  private static final double[] NO_ROW = {};

  private final Visitor visitor;
  private final int maxActions;
  private final RowPool pool;
  private final DenseLeaves leaves;
  private final DenseDeals deals;
  private final List<Visit> waiting = new ArrayList<>();
  private final Deque<Visit> spare = new ArrayDeque<>();
  private DealtBoard board;
  private int player;

  /** A street for the first visitor's thread, which shares out its deals among all the workers. */
  StreetWalk(RangeTree game, Workers workers, List<Visitor> visitors) {
    visitor = visitors.get(0);
    maxActions = game.maxActions();
    pool = new RowPool(game.maxHands());
    leaves = new DenseLeaves(game);
    deals = new DenseDeals(game, workers, visitors, pool);
    board = game.root().board();
  }

  /**
   * Walks from a state. Once the street is settled, what each of the player's hands gets there has
   * been added to its value. Until then, all starts must be for one player on one board.
   */
  void start(
      RangeNode node,
      int walkingPlayer,
      double[] ownReach,
      double[] opponentReach,
      double[] values) {
    board = node.board();
    player = walkingPlayer;
    walk(node, ownReach, opponentReach, values);
  }

  /**
   * Values the leaves and deals that wait, and then finishes the decisions that waited for them.
   */
  void settle() {
    leaves.settle(board, player);
    deals.settle(player);
    for (int i = 0; i < waiting.size(); i++) {
      waiting.get(i).finish();
    }
    waiting.clear();
  }

  private void walk(RangeNode node, double[] ownReach, double[] opponentReach, double[] values) {
    if (node.isLeaf()) {
      leaves.add(node, player, opponentReach, values);
    } else if (node.kind() == PublicState.Kind.DEAL) {
      deals.add(node, player, ownReach, opponentReach, values);
    } else if (node.player() == player) {
      ownDecision(node, ownReach, opponentReach, values);
    } else {
      opponentsDecision(node, ownReach, opponentReach, values);
    }
    if (isOutOfRoom() || nothingWaitsButFullLanes()) {
      settle();
    } else if (leaves.isFull()) {
      leaves.settle(board, player);
    }
  }

  private boolean isOutOfRoom() {
    return deals.isFull() || waiting.size() == MOST_WAITING;
  }

  /** Then the decisions that wait can finish while their rows are still in the cache. */
  private boolean nothingWaitsButFullLanes() {
    return leaves.isFull() && deals.isEmpty();
  }

  private void opponentsDecision(
      RangeNode node, double[] ownReach, double[] opponentReach, double[] values) {
    double[] reach = pool.take();
    for (int action = 0; action < node.moves(); action++) {
      follow(node, action, opponentReach, reach);
      walk(node.child(action), ownReach, reach, values);
    }
    pool.give(reach);
  }

  private void ownDecision(
      RangeNode node, double[] ownReach, double[] opponentReach, double[] values) {
    Visit visit = spare.isEmpty() ? new Visit(node) : spare.pop();
    double[] reach = pool.take();
    for (int action = 0; action < node.moves(); action++) {
      visit.rewards[action] = pool.takeZeros();
      if (!node.child(action).isLeaf()) {
        follow(node, action, ownReach, reach);
      }
      walk(node.child(action), reach, opponentReach, visit.rewards[action]);
    }
    System.arraycopy(ownReach, 0, reach, 0, node.hands(player).size());
    visit.node = node;
    visit.ownReach = reach;
    visit.values = values;
    waiting.add(visit);
  }

  private void follow(RangeNode decision, int action, double[] reach, double[] product) {
    double[] probabilities = visitor.strategy(decision, action);
    for (int hand = 0, hands = decision.hands(decision.player()).size(); hand < hands; hand++) {
      product[hand] = (reach[hand] * probabilities[hand] + LEAST_REACH) - LEAST_REACH;
    }
  }

  /** One of the player's decisions, while its rewards come in. */
  private final class Visit {
    final double[][] rewards = new double[maxActions][];
    RangeNode node;
    double[] ownReach = NO_ROW;
    double[] values = NO_ROW;

    Visit(RangeNode node) {
      this.node = node;
      Arrays.fill(rewards, NO_ROW);
    }

    void finish() {
      visitor.visit(node, ownReach, rewards, values);
      for (int action = 0; action < node.moves(); action++) {
        pool.give(rewards[action]);
        rewards[action] = NO_ROW;
      }
      pool.give(ownReach);
      spare.push(this);
    }
  }
}

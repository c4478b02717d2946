package org.lazycfr.internal.ranges;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.lazycfr.api.PublicState;
import org.lazycfr.api.PublicTree.Hands;
import org.lazycfr.internal.vectors.VectorSupport;

/**
 * Values folds and showdowns for all of a player's hands, in time linear in the hands. Leaves of
 * one board wait here until they fill a {@link LeafBatch}.
 *
 * <p>At a fold, a hand meets all of the opponent's reach, less what holds its first card, less what
 * holds its second, plus its twin, which has come off twice. A showdown does the same with what is
 * weaker less what is stronger, which is (weaker) + (weaker or tied) - (all). There the twin ties.
 */
final class DenseLeaves {
  /**
   * Vector loops take about half a second to compile. They repay that in a game with so many nodes,
   * or once these leaves have valued so many hands.
   */
  private static final long NODES_FOR_VECTORS = 2_000_000;

  private static final long HANDS_FOR_VECTORS = 400_000_000;

  private static final Supplier<LeafBatch.Loops> QUICKEST =
      Suppliers.memoize(
          () ->
              VectorSupport.ifQuick(
                      VectorSupport.WIDE,
                      () -> VectorSupport.load(LeafBatch.Loops.class, "VectorLoops"))
                  .orElseGet(PlainLoops::new));

  private final LeafBatch batch;
  private final double[][] targets = new double[LeafBatch.WIDTH][];
  private final double[] payoffs = new double[LeafBatch.WIDTH];
  private int waiting;
  private List<BiConsumer<LeafSumPlan, LeafBatch>> stages = new PlainLoops().stages();
  private long handsUntilVectors;

  DenseLeaves(RangeTree game) {
    batch = new LeafBatch(game.maxHands());
    handsUntilVectors = game.nodes() >= NODES_FOR_VECTORS ? 0 : HANDS_FOR_VECTORS;
  }

  /** Notes a leaf, whose value for each of the player's hands is to be added to the values. */
  void add(RangeNode leaf, int player, double[] opponentReach, double[] values) {
    boolean isFold = leaf.kind() == PublicState.Kind.FOLD;
    double payoff = isFold && player == 1 ? -leaf.payoff() : leaf.payoff();
    add(isFold, payoff, opponentReach, leaf.hands(1 - player).size(), values);
  }

  /**
   * How likely each of the player's hands is to be dealt, and led to a state by the opponent. That
   * is the value of a fold that wins the player one chip. No leaf may be waiting.
   */
  double[] masses(RangeNode node, int player, double[] opponentReach) {
    double[] masses = new double[node.hands(player).size()];
    add(true, 1, opponentReach, node.hands(1 - player).size(), masses);
    settle(node.board(), player);
    return masses;
  }

  private void add(
      boolean isFold, double payoff, double[] opponentReach, int opponents, double[] values) {
    if (isZero(opponentReach, opponents)) {
      return;
    }
    batch.load(waiting, isFold, opponentReach, opponents);
    targets[waiting] = values;
    payoffs[waiting++] = payoff;
  }

  boolean isFull() {
    return waiting == LeafBatch.WIDTH;
  }

  /** Values the leaves that wait. */
  void settle(DealtBoard board, int player) {
    if (waiting == 0) {
      return;
    }
    // What is left in an idle lane would grow or shrink with each turn, into slow numbers.
    for (int lane = waiting; lane < LeafBatch.WIDTH; lane++) {
      Arrays.fill(batch.rows[lane], 0);
    }
    LeafSumPlan plan = board.sumPlan(player);
    chooseLoops(waiting * plan.hands.length);
    for (int stage = 0; stage < stages.size(); stage++) {
      stages.get(stage).accept(plan, batch);
    }
    double[] chances = board.side(player).chances();
    for (int lane = 0; lane < waiting; lane++) {
      pay(targets[lane], payoffs[lane], chances, batch.rows[lane], batch.sums[plan.total() + lane]);
    }
    waiting = 0;
  }

  private void chooseLoops(int hands) {
    if (handsUntilVectors >= 0 && hands > handsUntilVectors) {
      stages = QUICKEST.get().stages();
    }
    handsUntilVectors -= hands;
  }

  private static void pay(
      double[] values, double payoff, double[] chances, double[] met, double total) {
    for (int hand = 0; hand < chances.length; hand++) {
      values[hand] += payoff * chances[hand] * Hands.withoutNoise(met[hand], total);
    }
  }

  private static boolean isZero(double[] array, int length) {
    for (int i = length - 1; i >= 0; i--) {
      if (array[i] != 0) {
        return false;
      }
    }
    return true;
  }
}

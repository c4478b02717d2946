package org.lazycfr.internal.ranges;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lazycfr.api.PublicTree.Visitor;
import org.lazycfr.api.PublicTree.Walk;
import org.lazycfr.api.Workers;

/** Walks the public tree with a number for every hand: reach goes down, and values come up. */
final class DenseWalk implements Walk {
  private final RangeNode root;
  private final StreetWalk first;
  private final double[] ones;
  private final double[][] weights = new double[2][];
  private final double[] values;

  DenseWalk(RangeTree game, Workers workers, Supplier<Visitor> visitors) {
    root = game.root();
    List<Visitor> team = Stream.generate(visitors).limit(workers.count()).toList();
    first = new StreetWalk(game, workers, team);
    ones = new double[game.maxHands()];
    Arrays.fill(ones, 1);
    Arrays.setAll(weights, player -> root.hands(player).weights());
    values = new double[game.maxHands()];
  }

  @Override
  public double run(int player) {
    double total = 0;
    for (double value : run(root, player, weights[1 - player])) {
      total += value;
    }
    return total;
  }

  /**
   * Walks only what is at and below a state, where own reach starts at 1. Returns each hand's
   * value, until the next walk.
   */
  double[] run(RangeNode node, int player, double[] opponentReach) {
    Arrays.fill(values, 0);
    first.start(node, player, ones, opponentReach, values);
    first.settle();
    return values;
  }
}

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
  private final Street first;
  private final double[] ones;
  private final double[][] weights = new double[2][];
  private final double[] values;

  DenseWalk(RangeForm game, Workers workers, Supplier<Visitor> visitors) {
    root = game.root();
    List<Visitor> team = Stream.generate(visitors).limit(workers.count()).toList();
    first = new Street(game, workers, team);
    ones = new double[game.maxHands()];
    Arrays.fill(ones, 1);
    Arrays.setAll(weights, player -> root.hands(player).weights());
    values = new double[game.maxHands()];
  }

  @Override
  public double run(int player) {
    return run(root, player, weights[1 - player]);
  }

  /** Walks only what is at and below a state. Own reach starts there at 1. */
  double run(RangeNode node, int player, double[] opponentReach) {
    Arrays.fill(values, 0);
    first.start(node, player, ones, opponentReach, values);
    first.settle();
    double total = 0;
    for (double value : values) {
      total += value;
    }
    return total;
  }
}

package org.lazycfr.internal.histories;

import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.PayoffMatrix;

/** A payoff matrix with its entries in the order of the tree, which keeps its reads local. */
final class FlatPayoffMatrix implements PayoffMatrix {
  static final long BYTES_PER_ENTRY = 16;

  private final int[][] sequences;
  private final double[] weights;
  private int entries;

  FlatPayoffMatrix(HistoryTree tree, int nonZeroLeaves) {
    this(tree, nonZeroLeaves, 0);
  }

  /** The matrix of the game in which the offset is taken from every payoff. */
  FlatPayoffMatrix(HistoryTree tree, int nonZeroLeaves, double offset) {
    sequences = new int[2][nonZeroLeaves];
    weights = new double[nonZeroLeaves];
    tree.walk(
        (history, sequence0, sequence1, chanceReach) -> {
          if (tree.actor(history) == HistoryTree.TERMINAL) {
            add(sequence0, sequence1, chanceReach * (tree.payoff(history) - offset));
          }
        });
  }

  private void add(int sequence0, int sequence1, double weight) {
    if (weight != 0) {
      sequences[0][entries] = sequence0;
      sequences[1][entries] = sequence1;
      weights[entries++] = weight;
    }
  }

  @Override
  public int entries() {
    return entries;
  }

  @Override
  public int sequence(int player, int entry) {
    return sequences[player][entry];
  }

  @Override
  public double weight(int entry) {
    return weights[entry];
  }
}

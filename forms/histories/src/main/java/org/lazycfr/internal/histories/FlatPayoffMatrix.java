package org.lazycfr.internal.histories;

import java.util.Arrays;
import java.util.List;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.PayoffMatrix;
import org.lazycfr.api.Workers;
import org.lazycfr.internal.parallel.ThreadTeam;

/**
 * A payoff matrix with its entries in the order of the tree, which keeps its reads local. A dense
 * one is multiplied by blocks.
 */
final class FlatPayoffMatrix implements PayoffMatrix {
  static final long BYTES_PER_ENTRY = 16;

  /** With fewer entries, waking the other threads costs more than they save. */
  private static final int SHARED_FROM = 200_000;

  /** Blocks differ in what the opponent plays of them, so a thread should have several tasks. */
  private static final int TASKS_PER_THREAD = 8;

  private final int[][] sequences;
  private final double[] weights;
  private int entries;

  /** Each player's blocks, or nothing if the matrix is not dense. */
  private final List<List<DenseBlock>> blocks;

  private final int longestSide;

  /** The matrix of the game in which the offset is taken from every payoff. */
  FlatPayoffMatrix(CompiledGame game, int nonZeroLeaves, double offset) {
    HistoryTree tree = game.histories();
    sequences = new int[2][nonZeroLeaves];
    weights = new double[nonZeroLeaves];
    tree.walk(
        (history, sequence0, sequence1, chanceReach) -> {
          if (tree.actor(history) == HistoryTree.TERMINAL) {
            add(sequence0, sequence1, chanceReach * (tree.payoff(history) - offset));
          }
        });
    blocks = BlockFinder.find(this, game.infosets(0).sequences(), game.infosets(1).sequences());
    longestSide =
        blocks.stream()
            .flatMap(List::stream)
            .mapToInt(block -> block.rows().size())
            .max()
            .orElse(0);
  }

  private void add(int sequence0, int sequence1, double weight) {
    if (weight != 0) {
      sequences[0][entries] = sequence0;
      sequences[1][entries] = sequence1;
      weights[entries++] = weight;
    }
  }

  @Override
  public boolean isDense() {
    return !blocks.isEmpty();
  }

  @Override
  public void leafRewards(int player, double[] opponentPlan, double[] rewards) {
    leafRewards(player, opponentPlan, rewards, ThreadTeam.ALONE);
  }

  @Override
  public void leafRewards(int player, double[] opponentPlan, double[] rewards, Workers workers) {
    if (!isDense()) {
      PayoffMatrix.super.leafRewards(player, opponentPlan, rewards);
      return;
    }
    Arrays.fill(rewards, 0);
    List<DenseBlock> own = blocks.get(player);
    int tasks = entries < SHARED_FROM ? 1 : TASKS_PER_THREAD * workers.count();
    workers.run(
        tasks,
        (task, worker) -> {
          DenseBlock.Scratch scratch = new DenseBlock.Scratch(longestSide);
          int from = (int) ((long) own.size() * task / tasks);
          int to = (int) (own.size() * (task + 1L) / tasks);
          for (int block = from; block < to; block++) {
            own.get(block).multiply(player == 0 ? 1 : -1, opponentPlan, rewards, scratch);
          }
        });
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

package org.lazycfr.internal.histories;

import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.PayoffMatrix;
import org.lazycfr.api.Workers;
import org.lazycfr.internal.form.Evaluation;
import org.lazycfr.internal.numbered.Evaluator;
import org.lazycfr.internal.numbered.SequenceWeights;

/** Computes exact best responses in time linear in the game, on a thread for each player. */
public final class SequenceEvaluator implements Evaluator {
  /** Below this many histories, waking a thread costs more than it saves. */
  private static final int PARALLEL_FROM = 100_000;

  /** Payoffs that agree to this share lose over four digits of their differences in a sum. */
  private static final double NEARLY_EQUAL = 1e-4;

  private final CompiledGame game;
  private final double offset;
  private final PayoffMatrix matrix;
  private final Workers workers;
  private final double[][] plans = new double[2][];
  private final double[][] rewards = new double[2][];

  public SequenceEvaluator(CompiledGame game, Workers workers) {
    this.game = game;
    this.workers = workers;
    HistoryTree tree = game.histories();
    offset = commonPart(tree);
    matrix = offset == 0 ? game.payoffs() : new FlatPayoffMatrix(game, tree.terminals(), offset);
    for (int player = 0; player < 2; player++) {
      plans[player] = new double[game.infosets(player).sequences()];
      rewards[player] = new double[game.infosets(player).sequences()];
    }
  }

  public static long estimateBytes(CompiledGame game) {
    return 16L * game.infosets(0).sequences() + 16L * game.infosets(1).sequences();
  }

  @Override
  public Evaluation evaluate(SequenceWeights profile) {
    double[] payoffs = new double[2];
    double[] bestPayoffs = new double[2];
    forEachPlayer(
        (player, worker) -> {
          profile.write(player, plans[player]);
          SequenceForm.toPlan(game.infosets(player), plans[player]);
        });
    forEachPlayer(
        (player, worker) -> {
          matrix.leafRewards(player, plans[1 - player], rewards[player]);
          payoffs[player] = SequenceForm.dot(plans[player], rewards[player]);
          bestPayoffs[player] = SequenceForm.bestResponse(game.infosets(player), rewards[player]);
        });
    // A gain cannot be negative, except by rounding.
    return new Evaluation(
        payoffs[0] + offset,
        Math.max(0, bestPayoffs[0] - payoffs[0]),
        Math.max(0, bestPayoffs[1] - payoffs[1]));
  }

  /** One of the payoffs if all are nearly equal, and otherwise 0. Gains are computed without it. */
  private static double commonPart(HistoryTree tree) {
    double first = Double.NaN;
    for (int history = tree.size() - 1; history >= 0; history--) {
      if (tree.actor(history) == HistoryTree.TERMINAL) {
        first = Double.isNaN(first) ? tree.payoff(history) : first;
        if (Math.abs(tree.payoff(history) - first) >= NEARLY_EQUAL * Math.abs(first)) {
          return 0;
        }
      }
    }
    return first;
  }

  private void forEachPlayer(Workers.Job job) {
    if (game.histories().size() >= PARALLEL_FROM) {
      workers.run(2, job);
    } else {
      job.run(0, 0);
      job.run(1, 0);
    }
  }
}

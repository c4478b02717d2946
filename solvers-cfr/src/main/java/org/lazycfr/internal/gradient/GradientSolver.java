package org.lazycfr.internal.gradient;

import java.util.DoubleSummaryStatistics;
import java.util.function.BiConsumer;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.Solver;
import org.lazycfr.api.SolverContext;

/** A solver with one preset, whose players each have a {@link GradientRun.Learner}. */
abstract class GradientSolver implements Solver {
  /** A learner for one player's infosets, in a game of the given {@linkplain #scaleOf scale}. */
  abstract GradientRun.Learner newLearner(SolverContext context, InfosetTree tree, double scale);

  /**
   * The greatest product of chance's reach and a payoff's distance from the middle of all payoffs.
   * Defaults are measured in it, so a shift or a scale of the payoffs does not change a run's
   * course.
   */
  private static double scaleOf(SolverContext context) {
    HistoryTree tree = context.game().histories();
    DoubleSummaryStatistics payoffs = new DoubleSummaryStatistics();
    forEachLeaf(tree, (reach, payoff) -> payoffs.accept(payoff));
    double middle = payoffs.getMin() / 2 + payoffs.getMax() / 2;
    DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();
    forEachLeaf(tree, (reach, payoff) -> sizes.accept(reach * Math.abs(payoff - middle)));
    return sizes.getMax() > 0 ? sizes.getMax() : 1;
  }

  private static void forEachLeaf(HistoryTree tree, BiConsumer<Double, Double> reachAndPayoff) {
    tree.walk(
        (history, sequence0, sequence1, reach) -> {
          if (tree.actor(history) == HistoryTree.TERMINAL && reach > 0) {
            reachAndPayoff.accept(reach, tree.payoff(history));
          }
        });
  }

  @Override
  public final Instance start(SolverContext context) {
    double scale = scaleOf(context);
    return new GradientRun(context, tree -> newLearner(context, tree, scale));
  }

  @Override
  public final long estimateBytes(SolverContext context) {
    return GradientRun.estimateBytes(context);
  }
}

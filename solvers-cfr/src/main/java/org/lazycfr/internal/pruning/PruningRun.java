package org.lazycfr.internal.pruning;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Solver;
import org.lazycfr.api.SolverContext;
import org.lazycfr.api.Updates;

/** The rounds of one run with regret-based pruning. */
final class PruningRun implements Solver.Instance {
  private final SolverContext context;
  private final Plans[] plans = new Plans[2];
  private final PruningPlayer[] players = new PruningPlayer[2];

  PruningRun(SolverContext context) {
    this.context = context;
    boolean forgets = forgetsNegativeRegret(context.newMinimizer());
    Arrays.setAll(plans, player -> new Plans(context.game().infosets(player)));
    Arrays.setAll(
        players,
        player ->
            new PruningPlayer(
                new Delivery(context.game(), player, plans[1 - player].faced),
                plans[player],
                forgets,
                context.arguments().get(PruningSolver.LEAST_SKIP)));
  }

  /**
   * The bound on a skipped regret holds only if regrets are sums, so the minimizer just says which
   * kind.
   */
  private static boolean forgetsNegativeRegret(RegretMinimizer.Rule minimizer) {
    for (double kept : new double[] {0, 1}) {
      if (minimizer
          .discounting()
          .filter(
              rule ->
                  LongStream.of(0, 1, 2, 1000)
                      .allMatch(
                          count ->
                              rule.ofPositive().applyAsDouble(count) == 1
                                  && rule.ofNegative().applyAsDouble(count) == kept))
          .isPresent()) {
        return kept == 0;
      }
    }
    throw new BadInputException(
        "regret-based pruning needs the minimizer rm or rm+, and has no diagnostics");
  }

  @Override
  public void play(long round) {
    double weight = context.averagingWeight(round);
    plans[0].average.addCurrentPlan(weight);
    plans[1].average.addCurrentPlan(weight);
    plans[1].faced.addCurrentPlan(1);
    if (context.updates() == Updates.SIMULTANEOUS) {
      plans[0].faced.addCurrentPlan(1);
    }
    players[0].pass(round);
    if (context.updates() == Updates.ALTERNATING) {
      plans[0].faced.addCurrentPlan(1);
    }
    players[1].pass(round);
  }

  @Override
  public long nodesTouched() {
    return players[0].nodesTouched() + players[1].nodesTouched();
  }

  @Override
  public long infosetUpdates() {
    return players[0].infosetUpdates() + players[1].infosetUpdates();
  }

  @Override
  public void averageWeights(int player, double[] weights) {
    plans[player].average.writeTo(weights);
  }

  @Override
  public void currentWeights(int player, double[] weights) {
    System.arraycopy(plans[player].strategy, 0, weights, 0, weights.length);
  }

  @Override
  public void discountAverage(double factor) {
    for (Plans each : plans) {
      each.average.scale(factor);
    }
  }

  @Override
  public void transfer(Checkpoint checkpoint) {
    for (int player = 0; player < 2; player++) {
      plans[player].transfer(checkpoint);
      players[player].transfer(checkpoint);
    }
  }
}

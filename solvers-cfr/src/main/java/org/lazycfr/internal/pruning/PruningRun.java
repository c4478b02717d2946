package org.lazycfr.internal.pruning;

import java.util.Arrays;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Solver;
import org.lazycfr.api.SolverContext;
import org.lazycfr.api.Updates;

/** The rounds of one run with regret-based pruning. */
final class PruningRun implements Solver.Instance {
  private final SolverContext context;
  private final PlanSums[] plans = new PlanSums[2];
  private final PruningPlayer[] players = new PruningPlayer[2];

  PruningRun(SolverContext context) {
    this.context = context;
    RegretMinimizer.Discounting discounting = discountingOf(context.newMinimizer());
    Arrays.setAll(plans, player -> new PlanSums(context.game().infosets(player)));
    Arrays.setAll(
        players,
        player ->
            new PruningPlayer(
                new ReachDelivery(context.game(), player, plans[1 - player].faced),
                plans[player],
                discounting,
                context.arguments().get(PruningSolver.LEAST_SKIP)));
  }

  /**
   * An action stays skipped only while its regret is far below 0, so that must be able to pile up.
   */
  private static RegretMinimizer.Discounting discountingOf(RegretMinimizer.Rule minimizer) {
    return minimizer
        .discounting()
        .filter(
            rule ->
                PruningPlayer.forgets(rule)
                    || rule.ofNegative().applyAsDouble(Integer.MAX_VALUE) > 0.5)
        .orElseThrow(
            () ->
                new BadInputException(
                    "regret-based pruning needs the minimizer rm, rm+, discounted+ without prediction, or discounted with beta above 0. It has no diagnostics."));
  }

  PruningPlayer player(int number) {
    return players[number];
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
    for (PlanSums each : plans) {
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

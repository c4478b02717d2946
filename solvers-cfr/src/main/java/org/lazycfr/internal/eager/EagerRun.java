package org.lazycfr.internal.eager;

import java.util.Arrays;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Solver;
import org.lazycfr.api.SolverContext;
import org.lazycfr.api.Updates;

/** The rounds of one eager run. */
final class EagerRun implements Solver.Instance {
  private final SolverContext context;
  private final boolean pruning;
  private final EagerPlayer[] players = new EagerPlayer[2];
  private final PlayerArrays[] arrays = new PlayerArrays[2];
  private long nodesTouched;
  private long infosetUpdates;

  EagerRun(SolverContext context) {
    this.context = context;
    pruning = context.arguments().get(EagerSolver.PRUNING);
    CompiledGame game = context.game();
    RegretMinimizer.Rule rule = context.newMinimizer();
    SweepOrder[] orders = {
      new SweepOrder(game.infosets(0), rule), new SweepOrder(game.infosets(1), rule)
    };
    int[][] historiesAfter = {new int[orders[0].slots()], new int[orders[1].slots()]};
    game.histories()
        .walk(
            (history, sequence0, sequence1, chanceReach) -> {
              historiesAfter[0][orders[0].slot(sequence0)]++;
              historiesAfter[1][orders[1].slot(sequence1)]++;
            });
    Arrays.setAll(
        arrays,
        player ->
            new PlayerArrays(
                game.infosets(player), orders[player], rule.storage(), historiesAfter[player]));
    for (int player = 0; player < 2; player++) {
      double[] opponentPlan = arrays[1 - player].plan();
      players[player] =
          new EagerPlayer(
              context,
              player,
              orders[player],
              arrays[player],
              game.payoffs().isDense()
                  ? new DenseRewards(context, player, orders, opponentPlan)
                  : new SparseRewards(game, player, orders, opponentPlan, pruning),
              new InfosetMasses(game, player, orders[1 - player], opponentPlan));
    }
  }

  @Override
  public void play(long round) {
    double weight = context.averagingWeight(round);
    int wholeTree = context.game().histories().size();
    if (context.updates() == Updates.ALTERNATING) {
      for (int player = 0; player < 2; player++) {
        nodesTouched += pruning ? players[1 - player].reachableHistories() : wholeTree;
        players[player].update(round);
        players[player].replan(weight);
      }
    } else {
      nodesTouched +=
          pruning ? players[0].reachableHistories() + players[1].reachableHistories() : wholeTree;
      players[0].update(round);
      players[1].update(round);
      players[0].replan(weight);
      players[1].replan(weight);
    }
    infosetUpdates += context.game().infosets(0).size() + context.game().infosets(1).size();
  }

  @Override
  public long nodesTouched() {
    return nodesTouched;
  }

  @Override
  public long infosetUpdates() {
    return infosetUpdates;
  }

  @Override
  public void averageWeights(int player, double[] weights) {
    arrays[player].averageWeights(weights);
  }

  @Override
  public void currentWeights(int player, double[] weights) {
    arrays[player].currentWeights(weights);
  }

  @Override
  public void discountAverage(double factor) {
    arrays[0].discountAverage(factor);
    arrays[1].discountAverage(factor);
  }

  @Override
  public void transfer(Checkpoint checkpoint) {
    nodesTouched = checkpoint.transfer(nodesTouched);
    infosetUpdates = checkpoint.transfer(infosetUpdates);
    for (int player = 0; player < 2; player++) {
      arrays[player].transfer(checkpoint);
      if (checkpoint.restoring()) {
        players[player].replan(0);
      }
    }
  }
}

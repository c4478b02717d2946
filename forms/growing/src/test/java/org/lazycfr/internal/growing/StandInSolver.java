package org.lazycfr.internal.growing;

import java.util.Arrays;
import java.util.List;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.Preset;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Solver;
import org.lazycfr.api.SolverContext;
import org.lazycfr.api.Updater;
import org.lazycfr.internal.histories.SequenceForm;

/** Plain CFR with alternating updates. The built-in solvers are on a floor beside this module. */
final class StandInSolver implements Solver {
  @Override
  public String name() {
    return "stand-in";
  }

  @Override
  public String description() {
    return "A solver for tests";
  }

  @Override
  public List<Preset> presets() {
    return List.of();
  }

  @Override
  public Instance start(SolverContext context) {
    return new Rounds(context);
  }

  private static final class Rounds implements Instance {
    private final SolverContext context;
    private final CompiledGame game;
    private final RegretMinimizer.Rule minimizer;

    /** By player. An infoset's strategy and regrets begin at twice its first sequence. */
    private final double[][] records = new double[2][];

    private final double[][] averages = new double[2][];
    private long rounds;

    Rounds(SolverContext context) {
      this.context = context;
      game = context.game();
      minimizer = context.newMinimizer();
      Arrays.setAll(averages, player -> new double[game.infosets(player).sequences()]);
      Arrays.setAll(records, player -> new double[2 * averages[player].length]);
    }

    @Override
    public void play(long round) {
      pass(0, round);
      pass(1, round);
      rounds++;
    }

    private void pass(int player, long round) {
      InfosetTree tree = game.infosets(player);
      double[] plan = plan(player);
      double weight = context.averagingWeight(round);
      Arrays.setAll(
          averages[player], sequence -> averages[player][sequence] + weight * plan[sequence]);
      double[] rewards = new double[plan.length];
      game.payoffs().leafRewards(player, plan(1 - player), rewards);
      Updater updater =
          new Updater(player, tree.maxActions(), minimizer.storage(), records[player], rewards);
      updater.setClock(round, round - 1);
      for (int infoset = tree.size() - 1; infoset >= 0; infoset--) {
        int first = tree.firstSequence(infoset);
        rewards[tree.parentSequence(infoset)] +=
            updater.begin(infoset, tree.actions(infoset), 2 * first, first);
        minimizer.update(updater);
        updater.finish();
      }
    }

    private double[] plan(int player) {
      InfosetTree tree = game.infosets(player);
      double[] plan = new double[tree.sequences()];
      for (int infoset = 0; infoset < tree.size(); infoset++) {
        int first = tree.firstSequence(infoset);
        System.arraycopy(records[player], 2 * first, plan, first, tree.actions(infoset));
      }
      SequenceForm.toPlan(tree, plan);
      return plan;
    }

    @Override
    public long nodesTouched() {
      return 2 * rounds * game.histories().size();
    }

    @Override
    public long infosetUpdates() {
      return rounds * (game.infosets(0).size() + game.infosets(1).size());
    }

    @Override
    public void averageWeights(int player, double[] weights) {
      System.arraycopy(averages[player], 0, weights, 0, weights.length);
    }

    @Override
    public void transfer(Checkpoint checkpoint) {
      rounds = checkpoint.transfer(rounds);
      for (double[] row : List.of(records[0], records[1], averages[0], averages[1])) {
        checkpoint.transfer(row, 0, row.length);
      }
    }
  }
}

package org.lazycfr.internal.standin;

import com.google.auto.service.AutoService;
import com.google.common.reflect.Reflection;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lazycfr.api.Candidate;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.Infoset;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.Preset;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.api.Solver;
import org.lazycfr.api.SolverContext;
import org.lazycfr.api.Updater;
import org.lazycfr.internal.histories.SequenceForm;

/**
 * CFR that asks its policy about every infoset. The built-in solvers are tested in the engine, so
 * the engine is tested with this one.
 */
@AutoService(Solver.class)
public final class PlainSolver implements Solver {
  @Override
  public String name() {
    return "plain";
  }

  @Override
  public String description() {
    return "A solver for tests";
  }

  @Override
  public List<Preset> presets() {
    return List.of(
        Preset.of(name(), description(), "matching").withAveraging(1).withSegmentation("every"));
  }

  @Override
  public Instance start(SolverContext context) {
    return new Rounds(context);
  }

  private static final class Rounds implements Instance {
    private final SolverContext context;
    private final RegretMinimizer.Rule minimizer;
    private final SegmentationPolicy.Rule policy;

    // By player. A record is an infoset's, and the others are by sequence.
    private final double[][][] records = new double[2][][];
    private final double[][] averages = new double[2][];
    private long passes;
    private long updates;

    Rounds(SolverContext context) {
      this.context = context;
      minimizer = context.newMinimizer();
      policy = context.newPolicy();
      for (int player = 0; player < 2; player++) {
        InfosetTree tree = context.game().infosets(player);
        averages[player] = new double[tree.sequences()];
        records[player] =
            IntStream.range(0, tree.size())
                .mapToObj(infoset -> uniform(tree.actions(infoset)))
                .toArray(double[][]::new);
      }
    }

    private double[] uniform(int actions) {
      double[] record = new double[Updater.recordLength(minimizer.storage(), actions)];
      Arrays.fill(record, 0, actions, 1.0 / actions);
      return record;
    }

    @Override
    public void play(long round) {
      pass(0, round);
      pass(1, round);
    }

    private void pass(int player, long round) {
      InfosetTree tree = context.game().infosets(player);
      double[] plan = plan(player);
      double weight = context.averagingWeight(round);
      Arrays.setAll(
          averages[player], sequence -> averages[player][sequence] + weight * plan[sequence]);
      double[] rewards = new double[plan.length];
      context.game().payoffs().leafRewards(player, plan(1 - player), rewards);
      for (int infoset = tree.size() - 1; infoset >= 0; infoset--) {
        Updater updater =
            new Updater(
                player, tree.maxActions(), minimizer.storage(), records[player][infoset], rewards);
        updater.setClock(round, round - 1);
        rewards[tree.parentSequence(infoset)] +=
            updater.begin(infoset, tree.actions(infoset), 0, tree.firstSequence(infoset));
        if (policy.due(asCandidate(updater))) {
          minimizer.update(updater);
          updater.finish();
          updates++;
        }
      }
      passes++;
    }

    /** It answers what any {@link Infoset} does. */
    private static Candidate asCandidate(Infoset infoset) {
      return Reflection.newProxy(
          Candidate.class, (proxy, method, arguments) -> method.invoke(infoset, arguments));
    }

    private double[] plan(int player) {
      double[] plan = new double[averages[player].length];
      currentWeights(player, plan);
      SequenceForm.toPlan(context.game().infosets(player), plan);
      return plan;
    }

    @Override
    public long nodesTouched() {
      return passes * context.game().histories().size();
    }

    @Override
    public long infosetUpdates() {
      return updates;
    }

    @Override
    public void averageWeights(int player, double[] weights) {
      System.arraycopy(averages[player], 0, weights, 0, weights.length);
    }

    @Override
    public void currentWeights(int player, double[] weights) {
      InfosetTree tree = context.game().infosets(player);
      for (int infoset = 0; infoset < tree.size(); infoset++) {
        System.arraycopy(
            records[player][infoset],
            0,
            weights,
            tree.firstSequence(infoset),
            tree.actions(infoset));
      }
    }

    @Override
    public void transfer(Checkpoint checkpoint) {
      passes = checkpoint.transfer(passes);
      updates = checkpoint.transfer(updates);
      for (double[][] rows : List.of(records[0], records[1], averages)) {
        Stream.of(rows).forEach(row -> checkpoint.transfer(row, 0, row.length));
      }
    }
  }
}

package org.lazycfr.internal.gradient;

import com.google.auto.service.AutoService;
import java.util.List;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.Preset;
import org.lazycfr.api.Solver;
import org.lazycfr.api.SolverContext;

/**
 * RTCFR+ (Meng et al., NeurIPS 2025), with its authors' defaults on Kuhn poker: CFR+ on a game
 * whose rewards pull each plan towards a reference. The reference moves to the current plan now and
 * then, and so the last iterate converges. Their code's floor of 1e-10 on every probability is left
 * out.
 */
@AutoService(Solver.class)
public final class RewardTransformation extends GradientSolver {
  private static final Parameter<Double> MU =
      Parameter.real("mu", 0, 1e100, "the strength of the pull, in payoffs").withDefault(0.001);
  private static final Parameter<Boolean> SCALED =
      Parameter.flag("scaled", "whether mu is for Kuhn poker, and grows with this game's payoffs")
          .withDefaultUnless(true, MU);
  private static final Parameter<Integer> EVERY =
      Parameter.integer("every", 1, Integer.MAX_VALUE, "the rounds between moves of the reference")
          .withDefault(100);

  private static final double SCALE_OF_KUHN = 1.0 / 3;

  @Override
  public String name() {
    return "rtcfr+";
  }

  @Override
  public String description() {
    return "CFR+ with rewards that make its last iterate converge";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(MU, EVERY, SCALED);
  }

  @Override
  public List<Preset> presets() {
    return List.of(Preset.of(name(), description()).withAveraging("last"));
  }

  @Override
  GradientRun.Learner newLearner(SolverContext context, InfosetTree tree, double scale) {
    Arguments arguments = context.arguments();
    double factor = arguments.find(SCALED).orElse(false) ? scale / SCALE_OF_KUHN : 1;
    return new Pulled(tree, factor * arguments.get(MU), arguments.get(EVERY));
  }

  private static final class Pulled implements GradientRun.Learner {
    private final InfosetTree tree;
    private final double mu;
    private final int every;
    // By sequence.
    private final double[] regrets;
    private final double[] reference;

    Pulled(InfosetTree tree, double mu, int every) {
      this.tree = tree;
      this.mu = mu;
      this.every = every;

      regrets = new double[tree.sequences()];

      reference = new double[tree.sequences()];
    }

    @Override
    public void step(long round, double[] gradient, double[] plan, double[] strategy) {
      if (round == 1 || round % every == 0) {
        System.arraycopy(plan, 0, reference, 0, plan.length);
      }

      for (int infoset = tree.size() - 1; infoset >= 0; infoset--) {
        int first = tree.firstSequence(infoset);
        int end = first + tree.actions(infoset);
        double expected = 0;
        for (int sequence = first; sequence < end; sequence++) {
          gradient[sequence] -= mu * (plan[sequence] - reference[sequence]);
          expected += strategy[sequence] * gradient[sequence];
        }
        double total = 0;
        for (int sequence = first; sequence < end; sequence++) {
          regrets[sequence] = Math.max(0, regrets[sequence] + gradient[sequence] - expected);
          total += regrets[sequence];
        }
        for (int sequence = first; sequence < end; sequence++) {
          strategy[sequence] = total > 0 ? regrets[sequence] / total : 1.0 / (end - first);
        }
        gradient[tree.parentSequence(infoset)] += expected;
      }
    }

    @Override
    public void transfer(Checkpoint checkpoint) {
      for (double[] values : List.of(regrets, reference)) {
        checkpoint.transfer(values, 0, values.length);
      }
    }
  }
}

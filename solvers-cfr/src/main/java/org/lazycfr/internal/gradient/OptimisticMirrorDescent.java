package org.lazycfr.internal.gradient;

import com.google.auto.service.AutoService;
import java.util.List;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.Preset;
import org.lazycfr.api.Solver;
import org.lazycfr.api.SolverContext;

/**
 * Optimistic mirror descent with dilated entropy (<a href="https://arxiv.org/abs/2106.14326">Lee,
 * Kroer and Luo, 2021</a>). It takes a step, and plays where the same step again would lead.
 */
@AutoService(Solver.class)
public final class OptimisticMirrorDescent extends GradientSolver {
  private static final Parameter<Double> STEP =
      Parameter.real(
          "step",
          0,
          1e100,
          "the step size; by default 1 / the payoffs' spread times chance's reach");

  @Override
  public String name() {
    return "oomd";
  }

  @Override
  public String description() {
    return "Optimistic mirror descent, with dilated entropy";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(STEP);
  }

  @Override
  public List<Preset> presets() {
    return List.of(Preset.of(name(), description()).withAveraging(2));
  }

  @Override
  GradientRun.Learner newLearner(SolverContext context, InfosetTree tree, double scale) {
    return new LookingAhead(
        new DilatedEntropy(tree), context.arguments().find(STEP).orElse(1 / scale));
  }

  private record LookingAhead(DilatedEntropy anchor, double size) implements GradientRun.Learner {
    @Override
    public void step(long round, double[] gradient, double[] plan, double[] strategy) {
      anchor.step(gradient, size, 0, true, strategy);
      anchor.step(gradient, size, 0, false, strategy);
    }

    @Override
    public void transfer(Checkpoint checkpoint) {
      anchor.transfer(checkpoint);
    }
  }
}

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
 * Magnetic mirror descent (<a href="https://arxiv.org/abs/2206.05825">Sokota et al., 2023</a>) in
 * sequence form, with dilated entropy. At a fixed temperature it ends at a quantal response
 * equilibrium, so by default the temperature falls.
 */
@AutoService(Solver.class)
public final class MagneticMirrorDescent extends GradientSolver {
  private static final Parameter<Double> TEMPERATURE =
      Parameter.real(
          "temperature",
          0,
          1e100,
          "the entropy's first weight; by default G, an estimate of the gradient's size");
  private static final Parameter<Double> STEP =
      Parameter.real("step", 0, 1e100, "the step size; by default 3 / G");
  private static final Parameter<Double> ANNEAL =
      Parameter.real("anneal", 0, 1, "the temperature falls as round^-anneal; 0 holds it")
          .withDefault(1.0);

  @Override
  public String name() {
    return "mmd";
  }

  @Override
  public String description() {
    return "Magnetic mirror descent, with dilated entropy";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(TEMPERATURE, STEP, ANNEAL);
  }

  @Override
  public List<Preset> presets() {
    return List.of(Preset.of(name(), description()).withAveraging("last"));
  }

  @Override
  GradientRun.Learner newLearner(SolverContext context, InfosetTree tree, double scale) {
    Arguments arguments = context.arguments();
    // A gradient adds up over what the opponent may have been dealt. With no deal, a factor below 2
    // lets play circle in a game of 2 × 2.
    double gradient = scale * Math.max(2, Math.min(roots(context, 0), roots(context, 1)));
    return new Annealing(
        new DilatedEntropy(tree),
        arguments.find(TEMPERATURE).orElse(gradient),
        arguments.find(STEP).orElse(3 / gradient),
        arguments.get(ANNEAL));
  }

  private static int roots(SolverContext context, int player) {
    InfosetTree tree = context.game().infosets(player);
    return tree.firstChild(1) - tree.firstChild(0);
  }

  private record Annealing(DilatedEntropy point, double temperature, double size, double anneal)
      implements GradientRun.Learner {
    @Override
    public void step(long round, double[] gradient, double[] plan, double[] strategy) {
      point.step(
          gradient,
          size,
          size * temperature / StrictMath.pow((double) round, anneal),
          true,
          strategy);
    }

    @Override
    public void transfer(Checkpoint checkpoint) {
      point.transfer(checkpoint);
    }
  }
}

package org.lazycfr.internal.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.Well19937c;

/**
 * Asks CMA-ES for its next generation of points in the unit cube. The library wants each score at
 * once, while a generation should run side by side. So the search is played from its start each
 * time, with the scores that are known. It is seeded, and so asks for the same points again.
 */
final class CmaesGenerations {
  private static final double FIRST_STEP = 0.25;
  private static final int DRAWS_FOR_A_POINT_INSIDE = 20;

  /** Ends the library's loop. */
  private static final class Complete extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final List<Double> scores;
  private final int population;
  private final List<double[]> unscored = new ArrayList<>();
  private int asked;
  private int askedSinceRestart;

  private CmaesGenerations(List<Double> scores, int dimensions) {
    this.scores = scores;
    population = Math.max(6, 4 + (int) (3 * Math.log(dimensions)));
  }

  /** The points that follow those whose scores are given. The first of all is the start, alone. */
  static List<double[]> next(long seed, double[] start, List<Double> scores) {
    CmaesGenerations evolution = new CmaesGenerations(scores, start.length);
    RandomGenerator random = new Well19937c(seed);
    try {
      // A search that has converged begins again, anywhere.
      for (double[] from = start;
          ;
          from = DoubleStream.generate(random::nextDouble).limit(start.length).toArray()) {
        evolution.search(from, random);
      }
    } catch (Complete e) {
      return evolution.unscored;
    }
  }

  private void search(double[] from, RandomGenerator random) {
    askedSinceRestart = 0;
    new CMAESOptimizer(Integer.MAX_VALUE, 0, true, 0, DRAWS_FOR_A_POINT_INSIDE, random, false, null)
        .optimize(
            new ObjectiveFunction(this::score),
            GoalType.MINIMIZE,
            MaxEval.unlimited(),
            new InitialGuess(from),
            new SimpleBounds(filled(from.length, 0), filled(from.length, 1)),
            new CMAESOptimizer.Sigma(filled(from.length, FIRST_STEP)),
            new CMAESOptimizer.PopulationSize(population));
  }

  /**
   * No point of a generation depends on the score of another, so an unknown one may be anything.
   */
  private double score(double[] point) {
    boolean endsGeneration = askedSinceRestart++ % population == 0;
    if (asked < scores.size()) {
      return scores.get(asked++);
    }
    unscored.add(point.clone());
    if (endsGeneration) {
      throw new Complete();
    }
    return 0;
  }

  private static double[] filled(int length, double value) {
    return DoubleStream.generate(() -> value).limit(length).toArray();
  }
}

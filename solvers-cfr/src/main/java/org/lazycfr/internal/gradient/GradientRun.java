package org.lazycfr.internal.gradient;

import java.util.Arrays;
import java.util.function.Function;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.Solver;
import org.lazycfr.api.SolverContext;
import org.lazycfr.api.Updates;

/** Rounds in which each player's gradient is the payoff matrix times the other's plan. */
final class GradientRun implements Solver.Instance {
  /** One player's method. */
  interface Learner {
    /**
     * Writes the next strategy over the current one.
     *
     * @param gradient what each sequence earns at the leaves that follow it directly. It may be
     *     overwritten.
     */
    void step(long round, double[] gradient, double[] plan, double[] strategy);

    void transfer(Checkpoint checkpoint);
  }

  private final SolverContext context;
  private final Learner[] learners = new Learner[2];

  // By player and sequence.
  private final double[][] strategies = new double[2][];
  private final double[][] plans = new double[2][];
  private final double[][] gradients = new double[2][];
  private final double[][] averages = new double[2][];

  private long rounds;

  GradientRun(SolverContext context, Function<InfosetTree, Learner> maker) {
    this.context = context;
    for (int player = 0; player < 2; player++) {
      InfosetTree tree = context.game().infosets(player);
      learners[player] = maker.apply(tree);
      strategies[player] = uniform(tree);
      plans[player] = new double[tree.sequences()];
      gradients[player] = new double[tree.sequences()];
      averages[player] = new double[tree.sequences()];
      replan(player);
    }
  }

  /** A learner keeps two numbers for each sequence. */
  static long estimateBytes(SolverContext context) {
    return 6L
        * Double.BYTES
        * ((long) context.game().infosets(0).sequences() + context.game().infosets(1).sequences());
  }

  static double[] uniform(InfosetTree tree) {
    double[] strategy = new double[tree.sequences()];
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      int first = tree.firstSequence(infoset);
      Arrays.fill(strategy, first, first + tree.actions(infoset), 1.0 / tree.actions(infoset));
    }
    return strategy;
  }

  @Override
  public void play(long round) {
    rounds++;
    computeGradient(0);
    if (context.updates() == Updates.SIMULTANEOUS) {
      computeGradient(1);
    }
    step(0, round);
    if (context.updates() == Updates.ALTERNATING) {
      computeGradient(1);
    }
    step(1, round);
  }

  private void computeGradient(int player) {
    context.game().payoffs().leafRewards(player, plans[1 - player], gradients[player]);
  }

  private void step(int player, long round) {
    double weight = context.averagingWeight(round);
    for (int sequence = 0; sequence < plans[player].length; sequence++) {
      averages[player][sequence] += weight * plans[player][sequence];
    }
    learners[player].step(round, gradients[player], plans[player], strategies[player]);
    replan(player);
  }

  private void replan(int player) {
    InfosetTree tree = context.game().infosets(player);
    double[] plan = plans[player];
    plan[0] = 1;
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      double reach = plan[tree.parentSequence(infoset)];
      for (int sequence = tree.firstSequence(infoset), end = sequence + tree.actions(infoset);
          sequence < end;
          sequence++) {
        plan[sequence] = reach * strategies[player][sequence];
      }
    }
  }

  /** A pass multiplies the whole matrix. */
  @Override
  public long nodesTouched() {
    return rounds
        * context.game().histories().size()
        * (context.updates() == Updates.ALTERNATING ? 2 : 1);
  }

  @Override
  public long infosetUpdates() {
    return rounds * (context.game().infosets(0).size() + context.game().infosets(1).size());
  }

  @Override
  public void averageWeights(int player, double[] weights) {
    System.arraycopy(averages[player], 0, weights, 0, weights.length);
  }

  @Override
  public void currentWeights(int player, double[] weights) {
    System.arraycopy(strategies[player], 0, weights, 0, weights.length);
  }

  @Override
  public void discountAverage(double factor) {
    for (double[] average : averages) {
      Arrays.setAll(average, sequence -> average[sequence] * factor);
    }
  }

  @Override
  public void transfer(Checkpoint checkpoint) {
    rounds = checkpoint.transfer(rounds);
    for (int player = 0; player < 2; player++) {
      checkpoint.transfer(strategies[player], 0, strategies[player].length);
      checkpoint.transfer(averages[player], 0, averages[player].length);
      learners[player].transfer(checkpoint);
      replan(player);
    }
  }
}

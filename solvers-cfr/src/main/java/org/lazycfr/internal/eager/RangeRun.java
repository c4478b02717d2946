package org.lazycfr.internal.eager;

import java.util.List;
import java.util.function.Function;
import org.lazycfr.api.BatchUpdater;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.PublicTree.Node;
import org.lazycfr.api.PublicTree.Visitor;
import org.lazycfr.api.PublicTree.Walk;
import org.lazycfr.api.RangeSolver;
import org.lazycfr.api.Solver;
import org.lazycfr.api.SolverContext;
import org.lazycfr.api.Storage;
import org.lazycfr.api.Updates;

/** The rounds of one eager run in range form. */
final class RangeRun implements Solver.Instance {
  private final RangeSolver.Context context;
  private final List<Node> decisions;
  private final Rows[] rows;
  private final long nodes;
  private final long infosets;
  private final Walk walk;

  /** With simultaneous updates, player 0's strategies from the start of the round, by decision. */
  private final double[][][] earlier;

  private long round;
  private double weight;
  private int player;

  RangeRun(RangeSolver.Context context) {
    this.context = context;
    decisions = context.tree().decisions();
    Storage storage = context.newMinimizer().storage();
    rows =
        decisions.stream()
            .map(decision -> new Rows(decision.moves(), hands(decision), storage))
            .toArray(Rows[]::new);
    earlier =
        decisions.stream()
            .map(
                decision ->
                    new double[isHeldBack(context, decision) ? decision.moves() : 0]
                        [hands(decision)])
            .toArray(double[][][]::new);
    nodes = context.tree().nodes();
    infosets = decisions.stream().mapToLong(RangeRun::hands).sum();
    walk = context.tree().newWalk(context.workers(), Updating::new);
  }

  static long estimateBytes(RangeSolver.Context context) {
    Storage storage = context.newMinimizer().storage();
    return context.tree().decisions().stream()
        .mapToLong(
            decision ->
                Rows.bytes(
                    Rows.count(decision.moves(), storage)
                        + (isHeldBack(context, decision) ? decision.moves() : 0),
                    hands(decision)))
        .sum();
  }

  @Override
  public void play(long currentRound) {
    round = currentRound;
    weight = context.averagingWeight(round);
    for (player = 0; player < 2; player++) {
      walk.run(player);
    }
  }

  @Override
  public long nodesTouched() {
    return 2 * round * nodes;
  }

  @Override
  public long infosetUpdates() {
    return round * infosets;
  }

  @Override
  public void averageWeights(int whose, double[] weights) {
    write(whose, Rows::average, weights);
  }

  @Override
  public void currentWeights(int whose, double[] weights) {
    write(whose, Rows::strategy, weights);
  }

  @Override
  public void discountAverage(double factor) {
    for (Rows each : rows) {
      each.discountAverage(factor);
    }
  }

  @Override
  public void transfer(Checkpoint checkpoint) {
    round = checkpoint.transfer(round);
    for (Rows each : rows) {
      each.transfer(checkpoint);
    }
  }

  private void write(int whose, Function<Rows, double[][]> which, double[] weights) {
    for (Node decision : decisions) {
      for (int action = 0; decision.player() == whose && action < decision.moves(); action++) {
        System.arraycopy(
            which.apply(rows[decision.index()])[action],
            0,
            weights,
            decision.firstSequence(action),
            hands(decision));
      }
    }
  }

  private static boolean isHeldBack(SolverContext context, Node decision) {
    return context.updates() == Updates.SIMULTANEOUS && decision.player() == 0;
  }

  private static int hands(Node decision) {
    return decision.hands(decision.player()).size();
  }

  /** One thread's share of a pass. */
  private final class Updating implements Visitor, BatchUpdater.Members {
    private final BatchUpdater updater =
        new BatchUpdater(
            context.newMinimizer(), this, context.tree().maxHands(), context.tree().maxActions());
    private int firstInfoset;

    @Override
    public double[] strategy(Node decision, int action) {
      double[][] heldBack = earlier[decision.index()];
      return player == 1 && heldBack.length > 0
          ? heldBack[action]
          : rows[decision.index()].strategy()[action];
    }

    @Override
    public void visit(Node decision, double[] ownReach, double[][] rewards, double[] values) {
      Rows own = rows[decision.index()];
      double[][] heldBack = earlier[decision.index()];
      for (int action = 0; action < heldBack.length; action++) {
        System.arraycopy(own.strategy()[action], 0, heldBack[action], 0, own.size());
      }
      own.credit(weight, ownReach);
      firstInfoset = decision.firstInfoset();
      int hands = own.size();
      double[] earned = updater.begin(hands, own.actions(), own.record(), rewards);
      updater.finish();
      for (int hand = 0; hand < hands; hand++) {
        values[hand] += earned[hand];
      }
    }

    @Override
    public int player() {
      return player;
    }

    @Override
    public long round() {
      return round;
    }

    @Override
    public int infoset(int hand) {
      return firstInfoset + hand;
    }

    @Override
    public long updates(int hand) {
      return round - 1;
    }

    @Override
    public boolean inStep() {
      return true;
    }
  }
}

package org.lazycfr.internal.lazyranges;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.PublicTree.Node;
import org.lazycfr.api.RangeSolver;
import org.lazycfr.api.Solver;
import org.lazycfr.api.Storage;

/** The rounds of one lazy run in range form, and its state as the engine reads it. */
public final class LazyRangeRun implements Solver.Instance {
  private final RangeSolver.Context context;
  private final List<Node> decisions;
  private final HandRows[] rowsByDecision;
  private final PassScheduler scheduler;
  private double totalWeight;

  public LazyRangeRun(RangeSolver.Context context) {
    this.context = context;
    decisions = context.tree().decisions();
    Storage minimizer = context.newMinimizer().storage();
    Storage policy = context.newRangeRule().storage();
    rowsByDecision =
        decisions.stream()
            .map(decision -> new HandRows(decision.moves(), hands(decision), minimizer, policy))
            .toArray(HandRows[]::new);
    decisions.forEach(
        decision -> rowsByDecision[decision.index()].keepLocks(context.tree(), decision));
    scheduler = new PassScheduler(context, rowsByDecision);
  }

  /** What a run takes once it has been everywhere. The arrays' headers are about two more hands. */
  public static long estimateBytes(RangeSolver.Context context) {
    Storage minimizer = context.newMinimizer().storage();
    Storage policy = context.newRangeRule().storage();
    long rowsByDecision =
        context.tree().decisions().stream()
            .mapToLong(
                decision ->
                    Double.BYTES
                        * (hands(decision) + 2L)
                        * HandRows.doublesInUse(decision, minimizer, policy, context.updates()))
            .sum();
    return rowsByDecision + ListDealer.tableBytes(context.tree().root());
  }

  @Override
  public void play(long round) {
    totalWeight += context.averagingWeight(round);
    scheduler.pass(0, round, totalWeight);
    scheduler.pass(1, round, totalWeight);
  }

  @Override
  public long nodesTouched() {
    return scheduler.lead().nodesTouched;
  }

  @Override
  public long infosetUpdates() {
    return scheduler.lead().infosetUpdates;
  }

  @Override
  public void averageWeights(int player, double[] weights) {
    AverageReader.write(context.tree(), rowsByDecision, player, totalWeight, weights);
  }

  @Override
  public void currentWeights(int player, double[] weights) {
    Arrays.fill(weights, 0);
    forEachLearnt(
        (decision, action) -> {
          if (decision.player() == player) {
            double[] row = rowsByDecision[decision.index()].probability(action);
            System.arraycopy(row, 0, weights, decision.firstSequence(action), row.length);
          }
        });
  }

  @Override
  public void discountAverage(double factor) {
    totalWeight *= factor;
    forEachLearnt(
        (decision, action) -> {
          double[] average = rowsByDecision[decision.index()].average(action);
          for (int hand = 0; hand < average.length; hand++) {
            average[hand] *= factor;
          }
        });
  }

  @Override
  public void transfer(Checkpoint checkpoint) {
    RangePass lead = scheduler.lead();
    lead.nodesTouched = checkpoint.transfer(lead.nodesTouched);
    lead.infosetUpdates = checkpoint.transfer(lead.infosetUpdates);
    totalWeight =
        Double.longBitsToDouble(checkpoint.transfer(Double.doubleToRawLongBits(totalWeight)));
    for (HandRows handRows : rowsByDecision) {
      handRows.transfer(checkpoint);
    }
  }

  /** Visits each action of the decisions that the player's own passes have come to. */
  private void forEachLearnt(ObjIntConsumer<Node> visitor) {
    for (Node decision : decisions) {
      for (int action = 0;
          action < decision.moves() && rowsByDecision[decision.index()].hasLearnt();
          action++) {
        visitor.accept(decision, action);
      }
    }
  }

  private static int hands(Node decision) {
    return decision.hands(decision.player()).size();
  }
}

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
  private final Ledger[] ledgers;
  private final Team team;
  private double totalWeight;

  public LazyRangeRun(RangeSolver.Context context) {
    this.context = context;
    decisions = context.tree().decisions();
    Storage minimizer = context.newMinimizer().storage();
    Storage policy = context.newRangeRule().storage();
    ledgers =
        decisions.stream()
            .map(decision -> new Ledger(decision.moves(), hands(decision), minimizer, policy))
            .toArray(Ledger[]::new);
    decisions.forEach(decision -> ledgers[decision.index()].keepLocks(context.tree(), decision));
    team = new Team(context, ledgers);
  }

  /** What a run takes once it has been everywhere. The arrays' headers are about two more hands. */
  public static long estimateBytes(RangeSolver.Context context) {
    Storage minimizer = context.newMinimizer().storage();
    Storage policy = context.newRangeRule().storage();
    long ledgers =
        context.tree().decisions().stream()
            .mapToLong(
                decision ->
                    Double.BYTES
                        * (hands(decision) + 2L)
                        * Ledger.doublesInUse(decision, minimizer, policy, context.updates()))
            .sum();
    return ledgers + Dealing.tableBytes(context.tree().root());
  }

  @Override
  public void play(long round) {
    totalWeight += context.averagingWeight(round);
    team.pass(0, round, totalWeight);
    team.pass(1, round, totalWeight);
  }

  @Override
  public long nodesTouched() {
    return team.lead().nodesTouched;
  }

  @Override
  public long infosetUpdates() {
    return team.lead().infosetUpdates;
  }

  @Override
  public void averageWeights(int player, double[] weights) {
    Averages.write(context.tree(), ledgers, player, totalWeight, weights);
  }

  @Override
  public void currentWeights(int player, double[] weights) {
    Arrays.fill(weights, 0);
    forEachLearnt(
        (decision, action) -> {
          if (decision.player() == player) {
            double[] row = ledgers[decision.index()].probability(action);
            System.arraycopy(row, 0, weights, decision.firstSequence(action), row.length);
          }
        });
  }

  @Override
  public void discountAverage(double factor) {
    totalWeight *= factor;
    forEachLearnt(
        (decision, action) -> {
          double[] average = ledgers[decision.index()].average(action);
          for (int hand = 0; hand < average.length; hand++) {
            average[hand] *= factor;
          }
        });
  }

  @Override
  public void transfer(Checkpoint checkpoint) {
    RangePass lead = team.lead();
    lead.nodesTouched = checkpoint.transfer(lead.nodesTouched);
    lead.infosetUpdates = checkpoint.transfer(lead.infosetUpdates);
    totalWeight =
        Double.longBitsToDouble(checkpoint.transfer(Double.doubleToRawLongBits(totalWeight)));
    for (Ledger ledger : ledgers) {
      ledger.transfer(checkpoint);
    }
  }

  /** Visits each action of the decisions that the player's own passes have come to. */
  private void forEachLearnt(ObjIntConsumer<Node> visitor) {
    for (Node decision : decisions) {
      for (int action = 0;
          action < decision.moves() && ledgers[decision.index()].hasLearnt();
          action++) {
        visitor.accept(decision, action);
      }
    }
  }

  private static int hands(Node decision) {
    return decision.hands(decision.player()).size();
  }
}

package org.lazycfr.internal.eager;

import java.util.Arrays;
import org.lazycfr.api.PayoffMatrix;
import org.lazycfr.api.SolverContext;
import org.lazycfr.api.Workers;

/** The rewards from a dense payoff matrix, which multiplies itself, all at once and by sequence. */
final class DenseRewards implements LeafRewards {
  private final PayoffMatrix matrix;
  private final Workers workers;
  private final int player;
  private final SweepOrder order;
  private final SweepOrder opponent;
  private final double[] opponentPlan;
  private final double[] planBySequence;
  private final double[] rewardsBySequence;

  /** By slot, or -1 for a port. */
  private final int[] sequences;

  DenseRewards(SolverContext context, int player, SweepOrder[] orders, double[] opponentPlan) {
    this.player = player;
    this.opponentPlan = opponentPlan;
    matrix = context.game().payoffs();
    workers = context.workers();
    order = orders[player];
    opponent = orders[1 - player];
    planBySequence = new double[context.game().infosets(1 - player).sequences()];
    rewardsBySequence = new double[context.game().infosets(player).sequences()];
    sequences = new int[order.slots()];
    Arrays.fill(sequences, -1);
    for (int sequence = 0; sequence < rewardsBySequence.length; sequence++) {
      sequences[order.slot(sequence)] = sequence;
    }
  }

  @Override
  public void beginPass() {
    for (int sequence = 0; sequence < planBySequence.length; sequence++) {
      planBySequence[sequence] = opponentPlan[opponent.slot(sequence)];
    }
    matrix.leafRewards(player, planBySequence, rewardsBySequence, workers);
  }

  @Override
  public void addTo(double[] rewards, int index) {
    SweepOrder.Part part = order.parts().get(index);
    for (int slot = part.ports().length; slot < part.slots(); slot++) {
      rewards[slot] += rewardsBySequence[sequences[part.firstSlot() + slot]];
    }
  }
}

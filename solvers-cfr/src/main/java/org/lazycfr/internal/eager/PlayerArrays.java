package org.lazycfr.internal.eager;

import java.util.Arrays;

/**
 * One player's numbers, laid out by a {@link SweepOrder}.
 *
 * @param records each infoset's strategy, regrets and minimizer storage
 * @param plan by slot, the player's own reach under the current strategy
 * @param average by slot, the weighted sum of earlier plans
 * @param historiesAfter by slot, the number of histories whose last sequence of this player it is
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are shared on purpose, and never compared.
record PlayerArrays(double[] records, double[] plan, double[] average, int[] historiesAfter) {
  /** Uniform strategies, and no plan yet. */
  PlayerArrays(SweepOrder order, int[] historiesAfter) {
    this(
        new double[order.recordsLength()],
        new double[order.slots()],
        new double[order.slots()],
        historiesAfter);
    order.forEachInfoset(
        (infoset, actions, record, slot) ->
            Arrays.fill(records, record, record + actions, 1.0 / actions));
  }
}

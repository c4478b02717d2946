package org.lazycfr.internal.lazyranges;

import java.util.Arrays;
import org.lazycfr.api.RangePolicy;
import org.lazycfr.api.SolverContext;

/**
 * The loops that ask the policy. The class is {@link SolverContext#specialize copied} for each one,
 * so that the JIT inlines it.
 */
final class HandFilterKernel implements HandFilter {
  private final RangePolicy.RangeRule policy;
  private final HandView view;

  HandFilterKernel(RangePolicy.RangeRule policy, HandView view) {
    this.policy = policy;
    this.view = view;
  }

  @Override
  public void choose(int action, HandList own, DepthBuffers buffers) {
    HandView infoset = view;
    infoset.askToOpen(action);
    long[] entries = own.entries;
    HandList taking = buffers.own;
    double[] probability = buffers.record[action];
    double[] average = buffers.averages[action];
    double[] left = buffers.left[action];
    Arrays.fill(left, 0, own.size, 1);
    int size = 0;
    for (int i = 0, count = own.size; i < count; i++) {
      infoset.moveTo(HandList.hand(entries[i]));
      if (policy.open(infoset, action) || probability[i] > 0) {
        taking.entries[size] = entries[i];
        taking.amounts[size] = average[i];
        taking.places[size++] = i;
        left[i] = 0;
      }
    }
    taking.size = size;
  }

  @Override
  public void release(HandRows handRows, int action, HandList arriving, HandList released) {
    HandView infoset = view;
    double[] probability = infoset.askToRelease(action, arriving);
    double[] waiting = handRows.waiting(action);
    long[] entries = arriving.entries;
    double[] amounts = arriving.amounts;
    int size = 0;
    for (int i = 0, count = arriving.size; i < count; i++) {
      int hand = HandList.hand(entries[i]);
      double reach = amounts[i] * probability[hand];
      if (reach > 0) {
        reach += waiting[hand];
        infoset.moveTo(hand, reach);
        if (policy.release(infoset, action)) {
          released.entries[size] = entries[i];
          released.amounts[size++] = reach;
          reach = 0;
        }
        waiting[hand] = reach;
      }
    }
    released.size = size;
  }
}

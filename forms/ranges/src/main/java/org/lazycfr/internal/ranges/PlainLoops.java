package org.lazycfr.internal.ranges;

import static org.lazycfr.internal.ranges.LeafBatch.WIDTH;
import static org.lazycfr.internal.ranges.LeafSumPlan.part;

/** Values a batch of leaves on any JVM, one number at a time. */
final class PlainLoops implements LeafBatch.Loops {
  @Override
  public void interleave(LeafSumPlan plan, LeafBatch batch) {
    double[] reach = batch.reach;
    int count = plan.cardSteps.length + 1;
    for (int lane = 0; lane < WIDTH; lane++) {
      double[] row = batch.rows[lane];
      for (int hand = 0; hand < count; hand++) {
        reach[WIDTH * hand + lane] = row[hand];
      }
    }
  }

  @Override
  public void accumulate(LeafSumPlan plan, LeafBatch batch) {
    double[] reach = batch.reach;
    double[] sums = batch.sums;
    long[] steps = plan.cardSteps;
    char[] totals = plan.totalSteps;
    int total = 0;
    for (int hand = 0; hand < steps.length; hand++) {
      long step = steps[hand];
      for (int lane = 0; lane < WIDTH; lane++) {
        double arriving = reach[WIDTH * hand + lane];
        sums[part(step, 1) + lane] = sums[part(step, 0) + lane] + arriving;
        sums[part(step, 3) + lane] = sums[part(step, 2) + lane] + arriving;
        sums[totals[hand] + lane] = sums[total + lane] + arriving;
      }
      total = totals[hand];
    }
  }

  @Override
  public void combine(LeafSumPlan plan, LeafBatch batch) {
    double[] sums = batch.sums;
    double[] ofCell = batch.ofCell;
    long[] all = plan.cells;
    for (int cell = 0; cell < all.length; cell++) {
      long at = all[cell];
      for (int lane = 0; lane < WIDTH; lane++) {
        ofCell[WIDTH * cell + lane] =
            (sums[part(at, 0) + lane] + sums[part(at, 1) + lane]) * batch.ranked[lane]
                + sums[part(at, 2) + lane] * batch.whole[lane];
      }
    }
  }

  @Override
  public void meet(LeafSumPlan plan, LeafBatch batch) {
    double[] ofCell = batch.ofCell;
    double[] reach = batch.reach;
    double[] met = batch.met;
    long[] hands = plan.hands;
    for (int hand = 0; hand < hands.length; hand++) {
      long at = hands[hand];
      for (int lane = 0; lane < WIDTH; lane++) {
        met[WIDTH * hand + lane] =
            ofCell[part(at, 0) + lane]
                - ofCell[part(at, 1) + lane]
                - ofCell[part(at, 2) + lane]
                + reach[part(at, 3) + lane] * batch.twinned[lane];
      }
    }
  }

  @Override
  public void separate(LeafSumPlan plan, LeafBatch batch) {
    double[] met = batch.met;
    int count = plan.hands.length;
    for (int lane = 0; lane < WIDTH; lane++) {
      double[] row = batch.rows[lane];
      for (int hand = 0; hand < count; hand++) {
        row[hand] = met[WIDTH * hand + lane];
      }
    }
  }
}

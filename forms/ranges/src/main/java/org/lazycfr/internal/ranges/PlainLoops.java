package org.lazycfr.internal.ranges;

import static org.lazycfr.internal.ranges.Cells.part;
import static org.lazycfr.internal.ranges.Lanes.WIDTH;

/** The lanes' loops for any JVM, one number at a time. */
final class PlainLoops implements Lanes.Loops {
  @Override
  public void interleave(Cells cells, Lanes lanes) {
    double[] reach = lanes.reach;
    int count = cells.cardSteps.length + 1;
    for (int lane = 0; lane < WIDTH; lane++) {
      double[] row = lanes.rows[lane];
      for (int hand = 0; hand < count; hand++) {
        reach[WIDTH * hand + lane] = row[hand];
      }
    }
  }

  @Override
  public void accumulate(Cells cells, Lanes lanes) {
    double[] reach = lanes.reach;
    double[] sums = lanes.sums;
    long[] steps = cells.cardSteps;
    char[] totals = cells.totalSteps;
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
  public void combine(Cells cells, Lanes lanes) {
    double[] sums = lanes.sums;
    double[] ofCell = lanes.ofCell;
    long[] all = cells.cells;
    for (int cell = 0; cell < all.length; cell++) {
      long at = all[cell];
      for (int lane = 0; lane < WIDTH; lane++) {
        ofCell[WIDTH * cell + lane] =
            (sums[part(at, 0) + lane] + sums[part(at, 1) + lane]) * lanes.ranked[lane]
                + sums[part(at, 2) + lane] * lanes.whole[lane];
      }
    }
  }

  @Override
  public void meet(Cells cells, Lanes lanes) {
    double[] ofCell = lanes.ofCell;
    double[] reach = lanes.reach;
    double[] met = lanes.met;
    long[] hands = cells.hands;
    for (int hand = 0; hand < hands.length; hand++) {
      long at = hands[hand];
      for (int lane = 0; lane < WIDTH; lane++) {
        met[WIDTH * hand + lane] =
            ofCell[part(at, 0) + lane]
                - ofCell[part(at, 1) + lane]
                - ofCell[part(at, 2) + lane]
                + reach[part(at, 3) + lane] * lanes.twinned[lane];
      }
    }
  }

  @Override
  public void separate(Cells cells, Lanes lanes) {
    double[] met = lanes.met;
    int count = cells.hands.length;
    for (int lane = 0; lane < WIDTH; lane++) {
      double[] row = lanes.rows[lane];
      for (int hand = 0; hand < count; hand++) {
        row[hand] = met[WIDTH * hand + lane];
      }
    }
  }
}

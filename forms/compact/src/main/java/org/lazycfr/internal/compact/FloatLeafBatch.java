package org.lazycfr.internal.compact;

import org.lazycfr.internal.ranges.LeafSumPlan;

/**
 * The arrays in which up to eight leaves of one board are valued at once, by its {@link
 * LeafSumPlan}. Each leaf has a lane, and a place in the arrays has one float for each lane.
 */
final class FloatLeafBatch {
  /** The arrays of the batch's showdowns, or of its folds. */
  static final class Half {
    /** The stakes, or what the player wins, by lane. */
    final float[] payoffs = new float[Kernels.LANES];

    /** By lane, a number so large that adding it and taking it away rounds a value's noise to 0. */
    final float[] rounding = new float[Kernels.LANES];

    // By place.
    final float[] reach;
    final float[] sums;
    final float[] ofCell;
    final float[] values;

    private Half(int mostHands) {
      // A hand without a twin reads a 0 after the last hand, and a load may overhang by half a
      // vector.
      reach = new float[Kernels.LANES * (Kernels.padded(mostHands) + 1)];
      values = new float[reach.length];
      sums = new float[at(LeafSumPlan.room(mostHands))];
      ofCell = new float[sums.length];
    }
  }

  /** Rounds to about six digits of the total. */
  private static final float NOISE = 16;

  final Half showdowns;
  final Half folds;

  FloatLeafBatch(int mostHands) {
    showdowns = new Half(mostHands);
    folds = new Half(mostHands);
  }

  /**
   * Sets the roundings, once the sums are made. A value is a difference of sums, and has noise in
   * the last bits of their total. A hand that blocks all the reach should meet exactly none, since
   * regret matching knows no scale, and would follow the noise.
   */
  void setRoundings(ClassSumPlan plan, boolean apart) {
    int total = at(plan.total());
    for (int lane = 0; lane < Kernels.LANES; lane++) {
      float ofShowdown = NOISE * showdowns.sums[total + lane] * Math.abs(showdowns.payoffs[lane]);
      float ofFold =
          NOISE * (apart ? showdowns : folds).sums[total + lane] * Math.abs(folds.payoffs[lane]);
      showdowns.rounding[lane] = apart ? ofShowdown : ofShowdown + ofFold;
      folds.rounding[lane] = ofFold;
    }
  }

  /** Where one of the four places in a long of {@link LeafSumPlan} starts. */
  static int at(long places, int which) {
    return at(LeafSumPlan.part(places, which));
  }

  static int at(int place) {
    return place * (Kernels.LANES / LeafSumPlan.STEP);
  }
}

package org.lazycfr.internal.ranges;

import static org.lazycfr.internal.ranges.Cells.part;
import static org.lazycfr.internal.ranges.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/** The lanes' loops in vector instructions. Only {@link VectorSupport} may load this class. */
final class VectorLoops implements Lanes.Loops {
  private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;
  private static final VectorShuffle<Double> NEIGHBOURS =
      VectorShuffle.fromValues(FOUR, 1, 0, 3, 2);
  private static final VectorShuffle<Double> HALVES = VectorShuffle.fromValues(FOUR, 2, 3, 0, 1);
  private static final VectorMask<Double> ODD = VectorMask.fromLong(FOUR, 0b1010);
  private static final VectorMask<Double> UPPER = VectorMask.fromLong(FOUR, 0b1100);

  @Override
  public void interleave(Cells cells, Lanes lanes) {
    double[] reach = lanes.reach;
    int count = cells.cardSteps.length + 1;
    double[] row0 = lanes.rows[0];
    double[] row1 = lanes.rows[1];
    double[] row2 = lanes.rows[2];
    double[] row3 = lanes.rows[3];
    for (int hand = 0; hand < count; hand += WIDTH) {
      DoubleVector first = load(row0, hand);
      DoubleVector second = load(row1, hand);
      DoubleVector third = load(row2, hand);
      DoubleVector fourth = load(row3, hand);
      int at = WIDTH * hand;
      storeHalves(evens(first, second), evens(third, fourth), reach, at, reach, at + 2 * WIDTH);
      storeHalves(
          odds(first, second), odds(third, fourth), reach, at + WIDTH, reach, at + 3 * WIDTH);
    }
  }

  @Override
  public void accumulate(Cells cells, Lanes lanes) {
    double[] reach = lanes.reach;
    double[] sums = lanes.sums;
    long[] steps = cells.cardSteps;
    char[] totals = cells.totalSteps;
    DoubleVector total = load(sums, 0);
    for (int hand = 0; hand < steps.length; hand++) {
      long step = steps[hand];
      DoubleVector arriving = load(reach, WIDTH * hand);
      load(sums, part(step, 0)).add(arriving).intoArray(sums, part(step, 1));
      load(sums, part(step, 2)).add(arriving).intoArray(sums, part(step, 3));
      total = total.add(arriving);
      total.intoArray(sums, totals[hand]);
    }
  }

  @Override
  public void combine(Cells cells, Lanes lanes) {
    double[] sums = lanes.sums;
    double[] ofCell = lanes.ofCell;
    long[] all = cells.cells;
    DoubleVector ofRanked = load(lanes.ranked, 0);
    DoubleVector ofWhole = load(lanes.whole, 0);
    for (int cell = 0; cell < all.length; cell++) {
      long at = all[cell];
      load(sums, part(at, 0))
          .add(load(sums, part(at, 1)))
          .mul(ofRanked)
          .add(load(sums, part(at, 2)).mul(ofWhole))
          .intoArray(ofCell, WIDTH * cell);
    }
  }

  @Override
  public void meet(Cells cells, Lanes lanes) {
    double[] ofCell = lanes.ofCell;
    double[] reach = lanes.reach;
    double[] met = lanes.met;
    long[] hands = cells.hands;
    DoubleVector ofTwin = load(lanes.twinned, 0);
    for (int hand = 0; hand < hands.length; hand++) {
      long at = hands[hand];
      load(ofCell, part(at, 0))
          .sub(load(ofCell, part(at, 1)))
          .sub(load(ofCell, part(at, 2)))
          .add(load(reach, part(at, 3)).mul(ofTwin))
          .intoArray(met, WIDTH * hand);
    }
  }

  @Override
  public void separate(Cells cells, Lanes lanes) {
    double[] met = lanes.met;
    int count = cells.hands.length;
    double[] row0 = lanes.rows[0];
    double[] row1 = lanes.rows[1];
    double[] row2 = lanes.rows[2];
    double[] row3 = lanes.rows[3];
    for (int hand = 0; hand < count; hand += WIDTH) {
      int at = WIDTH * hand;
      DoubleVector first = load(met, at);
      DoubleVector second = load(met, at + WIDTH);
      DoubleVector third = load(met, at + 2 * WIDTH);
      DoubleVector fourth = load(met, at + 3 * WIDTH);
      storeHalves(evens(first, second), evens(third, fourth), row0, hand, row2, hand);
      storeHalves(odds(first, second), odds(third, fourth), row1, hand, row3, hand);
    }
  }

  /** Lanes 0 and 2 of both, in turn. */
  private static DoubleVector evens(DoubleVector one, DoubleVector other) {
    return one.blend(other.rearrange(NEIGHBOURS), ODD);
  }

  private static DoubleVector odds(DoubleVector one, DoubleVector other) {
    return one.rearrange(NEIGHBOURS).blend(other, ODD);
  }

  /** Stores the two lower halves as one vector, and the two upper halves as another. */
  private static void storeHalves(
      DoubleVector one,
      DoubleVector other,
      double[] lower,
      int lowerAt,
      double[] upper,
      int upperAt) {
    one.blend(other.rearrange(HALVES), UPPER).intoArray(lower, lowerAt);
    one.rearrange(HALVES).blend(other, UPPER).intoArray(upper, upperAt);
  }

  private static DoubleVector load(double[] array, int at) {
    return DoubleVector.fromArray(FOUR, array, at);
  }
}

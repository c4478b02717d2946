package org.lazycfr.internal.ranges;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.lazycfr.internal.ranges.LeafBatch.WIDTH;
import static org.lazycfr.internal.ranges.LeafSumPlan.part;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * Values a batch of leaves with vector instructions. Only {@code VectorSupport} may load this
 * class.
 *
 * <p>No method here takes or returns a vector, so the transposition is written out twice. Whether
 * the JIT inlines a helper is a matter of timing, and where it does not, every vector is allocated.
 */
final class VectorLoops implements LeafBatch.Loops {
  private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;
  private static final VectorShuffle<Double> NEIGHBOURS =
      VectorShuffle.fromValues(FOUR, 1, 0, 3, 2);
  private static final VectorShuffle<Double> HALVES = VectorShuffle.fromValues(FOUR, 2, 3, 0, 1);
  private static final VectorMask<Double> ODD = VectorMask.fromLong(FOUR, 0b1010);
  private static final VectorMask<Double> UPPER = VectorMask.fromLong(FOUR, 0b1100);

  @Override
  public void interleave(LeafSumPlan plan, LeafBatch batch) {
    double[] reach = batch.reach;
    int count = plan.cardSteps.length + 1;
    double[] row0 = batch.rows[0];
    double[] row1 = batch.rows[1];
    double[] row2 = batch.rows[2];
    double[] row3 = batch.rows[3];
    for (int hand = 0; hand < count; hand += WIDTH) {
      DoubleVector first = fromArray(FOUR, row0, hand);
      DoubleVector second = fromArray(FOUR, row1, hand);
      DoubleVector third = fromArray(FOUR, row2, hand);
      DoubleVector fourth = fromArray(FOUR, row3, hand);
      DoubleVector evens01 = first.blend(second.rearrange(NEIGHBOURS), ODD);
      DoubleVector odds01 = first.rearrange(NEIGHBOURS).blend(second, ODD);
      DoubleVector evens23 = third.blend(fourth.rearrange(NEIGHBOURS), ODD);
      DoubleVector odds23 = third.rearrange(NEIGHBOURS).blend(fourth, ODD);
      int at = WIDTH * hand;
      evens01.blend(evens23.rearrange(HALVES), UPPER).intoArray(reach, at);
      odds01.blend(odds23.rearrange(HALVES), UPPER).intoArray(reach, at + WIDTH);
      evens01.rearrange(HALVES).blend(evens23, UPPER).intoArray(reach, at + 2 * WIDTH);
      odds01.rearrange(HALVES).blend(odds23, UPPER).intoArray(reach, at + 3 * WIDTH);
    }
  }

  @Override
  public void accumulate(LeafSumPlan plan, LeafBatch batch) {
    double[] reach = batch.reach;
    double[] sums = batch.sums;
    long[] steps = plan.cardSteps;
    char[] totals = plan.totalSteps;
    DoubleVector total = fromArray(FOUR, sums, 0);
    for (int hand = 0; hand < steps.length; hand++) {
      long step = steps[hand];
      DoubleVector arriving = fromArray(FOUR, reach, WIDTH * hand);
      fromArray(FOUR, sums, part(step, 0)).add(arriving).intoArray(sums, part(step, 1));
      fromArray(FOUR, sums, part(step, 2)).add(arriving).intoArray(sums, part(step, 3));
      total = total.add(arriving);
      total.intoArray(sums, totals[hand]);
    }
  }

  @Override
  public void combine(LeafSumPlan plan, LeafBatch batch) {
    double[] sums = batch.sums;
    double[] ofCell = batch.ofCell;
    long[] all = plan.cells;
    DoubleVector ofRanked = fromArray(FOUR, batch.ranked, 0);
    DoubleVector ofWhole = fromArray(FOUR, batch.whole, 0);
    for (int cell = 0; cell < all.length; cell++) {
      long at = all[cell];
      fromArray(FOUR, sums, part(at, 0))
          .add(fromArray(FOUR, sums, part(at, 1)))
          .mul(ofRanked)
          .add(fromArray(FOUR, sums, part(at, 2)).mul(ofWhole))
          .intoArray(ofCell, WIDTH * cell);
    }
  }

  @Override
  public void meet(LeafSumPlan plan, LeafBatch batch) {
    double[] ofCell = batch.ofCell;
    double[] reach = batch.reach;
    double[] met = batch.met;
    long[] hands = plan.hands;
    DoubleVector ofTwin = fromArray(FOUR, batch.twinned, 0);
    for (int hand = 0; hand < hands.length; hand++) {
      long at = hands[hand];
      fromArray(FOUR, ofCell, part(at, 0))
          .sub(fromArray(FOUR, ofCell, part(at, 1)))
          .sub(fromArray(FOUR, ofCell, part(at, 2)))
          .add(fromArray(FOUR, reach, part(at, 3)).mul(ofTwin))
          .intoArray(met, WIDTH * hand);
    }
  }

  @Override
  public void separate(LeafSumPlan plan, LeafBatch batch) {
    double[] met = batch.met;
    int count = plan.hands.length;
    double[] row0 = batch.rows[0];
    double[] row1 = batch.rows[1];
    double[] row2 = batch.rows[2];
    double[] row3 = batch.rows[3];
    for (int hand = 0; hand < count; hand += WIDTH) {
      int at = WIDTH * hand;
      DoubleVector first = fromArray(FOUR, met, at);
      DoubleVector second = fromArray(FOUR, met, at + WIDTH);
      DoubleVector third = fromArray(FOUR, met, at + 2 * WIDTH);
      DoubleVector fourth = fromArray(FOUR, met, at + 3 * WIDTH);
      DoubleVector evens01 = first.blend(second.rearrange(NEIGHBOURS), ODD);
      DoubleVector odds01 = first.rearrange(NEIGHBOURS).blend(second, ODD);
      DoubleVector evens23 = third.blend(fourth.rearrange(NEIGHBOURS), ODD);
      DoubleVector odds23 = third.rearrange(NEIGHBOURS).blend(fourth, ODD);
      evens01.blend(evens23.rearrange(HALVES), UPPER).intoArray(row0, hand);
      odds01.blend(odds23.rearrange(HALVES), UPPER).intoArray(row1, hand);
      evens01.rearrange(HALVES).blend(evens23, UPPER).intoArray(row2, hand);
      odds01.rearrange(HALVES).blend(odds23, UPPER).intoArray(row3, hand);
    }
  }
}

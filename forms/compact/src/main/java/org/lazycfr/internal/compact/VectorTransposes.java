package org.lazycfr.internal.compact;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.lazycfr.internal.compact.Kernels.LANES;
import static org.lazycfr.internal.compact.VectorShape.FLOATS;
import static org.lazycfr.internal.compact.VectorShape.IS_WIDE;
import static org.lazycfr.internal.compact.VectorShape.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;

/** The kernels that turn rows into lanes and back. */
final class VectorTransposes implements Kernels.Transposes {

  private static final VectorShuffle<Float> NEIGHBOURS =
      VectorShuffle.fromOp(FLOATS, lane -> lane ^ 1);
  private static final VectorShuffle<Float> PAIRS = VectorShuffle.fromOp(FLOATS, lane -> lane ^ 2);
  private static final VectorMask<Float> ODD =
      VectorMask.fromLong(FLOATS, IS_WIDE ? 0b10101010 : 0b1010);
  private static final VectorMask<Float> ODD_PAIRS =
      VectorMask.fromLong(FLOATS, IS_WIDE ? 0b11001100 : 0b1100);
  private static final VectorMask<Float> UPPER =
      VectorMask.fromLong(FLOATS, IS_WIDE ? 0b11110000 : 0);
  private static final int FOUR = LANES / 2;

  @Override
  public void interleave(float[] rows, int[] byLane, int length, float[] byHand) {
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      interleaveFrom(lane, rows, byLane, length, byHand);
    }
  }

  /**
   * Four hands at a time. In a wide vector, loads that are half of it apart do the widest step of
   * the transposition.
   */
  private static void interleaveFrom(
      int lane, float[] rows, int[] byLane, int length, float[] byHand) {
    int row0 = byLane[lane];
    int row1 = byLane[lane + 1];
    int row2 = byLane[lane + 2];
    int row3 = byLane[lane + 3];
    int row4 = byLane[4] - FOUR;
    int row5 = byLane[5] - FOUR;
    int row6 = byLane[6] - FOUR;
    int row7 = byLane[7] - FOUR;
    for (int hand = 0; hand < length; hand += FOUR) {
      FloatVector first = fromArray(FLOATS, rows, row0 + hand);
      FloatVector second = fromArray(FLOATS, rows, row1 + hand);
      FloatVector third = fromArray(FLOATS, rows, row2 + hand);
      FloatVector fourth = fromArray(FLOATS, rows, row3 + hand);
      if (IS_WIDE) {
        first = first.blend(fromArray(FLOATS, rows, row4 + hand), UPPER);
        second = second.blend(fromArray(FLOATS, rows, row5 + hand), UPPER);
        third = third.blend(fromArray(FLOATS, rows, row6 + hand), UPPER);
        fourth = fourth.blend(fromArray(FLOATS, rows, row7 + hand), UPPER);
      }
      FloatVector swapped01 = second.blend(first, ODD).rearrange(NEIGHBOURS);
      FloatVector swapped23 = fourth.blend(third, ODD).rearrange(NEIGHBOURS);
      FloatVector evens01 = first.blend(swapped01, ODD);
      FloatVector odds01 = swapped01.blend(second, ODD);
      FloatVector evens23 = third.blend(swapped23, ODD);
      FloatVector odds23 = swapped23.blend(fourth, ODD);
      FloatVector evens = evens23.blend(evens01, ODD_PAIRS).rearrange(PAIRS);
      FloatVector odds = odds23.blend(odds01, ODD_PAIRS).rearrange(PAIRS);
      int at = lane + LANES * hand;
      evens01.blend(evens, ODD_PAIRS).intoArray(byHand, at);
      odds01.blend(odds, ODD_PAIRS).intoArray(byHand, at + LANES);
      evens.blend(evens23, ODD_PAIRS).intoArray(byHand, at + 2 * LANES);
      odds.blend(odds23, ODD_PAIRS).intoArray(byHand, at + 3 * LANES);
    }
  }

  @Override
  public void separate(float[] byHand, int length, float[] rows, int[] byLane) {
    for (int lane = 0; lane < LANES; lane += FOUR) {
      separateFour(
          byHand,
          lane,
          length,
          rows,
          byLane[lane],
          byLane[lane + 1],
          byLane[lane + 2],
          byLane[lane + 3]);
    }
  }

  private static void separateFour(
      float[] byHand, int start, int length, float[] rows, int row0, int row1, int row2, int row3) {
    for (int hand = 0; hand < length; hand += WIDTH) {
      int lower = start + LANES * hand;
      FloatVector first = fromArray(FLOATS, byHand, lower);
      FloatVector second = fromArray(FLOATS, byHand, lower + LANES);
      FloatVector third = fromArray(FLOATS, byHand, lower + 2 * LANES);
      FloatVector fourth = fromArray(FLOATS, byHand, lower + 3 * LANES);
      if (IS_WIDE) {
        int upper = lower + FOUR * LANES - FOUR;
        first = first.blend(fromArray(FLOATS, byHand, upper), UPPER);
        second = second.blend(fromArray(FLOATS, byHand, upper + LANES), UPPER);
        third = third.blend(fromArray(FLOATS, byHand, upper + 2 * LANES), UPPER);
        fourth = fourth.blend(fromArray(FLOATS, byHand, upper + 3 * LANES), UPPER);
      }
      FloatVector swapped01 = second.blend(first, ODD).rearrange(NEIGHBOURS);
      FloatVector swapped23 = fourth.blend(third, ODD).rearrange(NEIGHBOURS);
      FloatVector evens01 = first.blend(swapped01, ODD);
      FloatVector odds01 = swapped01.blend(second, ODD);
      FloatVector evens23 = third.blend(swapped23, ODD);
      FloatVector odds23 = swapped23.blend(fourth, ODD);
      FloatVector evens = evens23.blend(evens01, ODD_PAIRS).rearrange(PAIRS);
      FloatVector odds = odds23.blend(odds01, ODD_PAIRS).rearrange(PAIRS);
      fromArray(FLOATS, rows, row0 + hand)
          .add(evens01.blend(evens, ODD_PAIRS))
          .intoArray(rows, row0 + hand);
      fromArray(FLOATS, rows, row1 + hand)
          .add(odds01.blend(odds, ODD_PAIRS))
          .intoArray(rows, row1 + hand);
      fromArray(FLOATS, rows, row2 + hand)
          .add(evens.blend(evens23, ODD_PAIRS))
          .intoArray(rows, row2 + hand);
      fromArray(FLOATS, rows, row3 + hand)
          .add(odds.blend(odds23, ODD_PAIRS))
          .intoArray(rows, row3 + hand);
    }
  }
}

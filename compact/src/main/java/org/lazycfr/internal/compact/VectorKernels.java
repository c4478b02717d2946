package org.lazycfr.internal.compact;

import org.lazycfr.internal.ranges.Cells;

/**
 * {@link PlainKernels} in vector instructions. Only {@code VectorSupport} may load this class.
 *
 * <p>No method behind it takes or returns a vector, so the transposition is written out twice.
 * Whether the JIT inlines a helper is a matter of timing, and where it does not, every vector is
 * allocated.
 */
final class VectorKernels implements Kernels {
  @Override
  public void spread(
      Step.Choice choice,
      int length,
      float[] regrets,
      float[] averages,
      float weight,
      float[] rows,
      int reach,
      int[] byAction) {
    VectorDecisions.spread(choice, length, regrets, averages, weight, rows, reach, byAction);
  }

  @Override
  public void learn(
      Step.Choice choice,
      int length,
      float[] regrets,
      float keepPositive,
      float keepNegative,
      float[] rows,
      int[] rewards,
      int values) {
    VectorDecisions.learn(
        choice, length, regrets, keepPositive, keepNegative, rows, rewards, values);
  }

  @Override
  public void interleave(float[] rows, int[] byLane, int length, float[] byHand) {
    VectorTransposes.interleave(rows, byLane, length, byHand);
  }

  @Override
  public void separate(float[] byHand, int length, float[] rows, int[] byLane) {
    VectorTransposes.separate(byHand, length, rows, byLane);
  }

  @Override
  public void valueApart(Cells cells, Tile tile) {
    VectorLeaves.valueApart(cells, tile);
  }

  @Override
  public void valueTogether(Cells cells, Tile tile, boolean withFolds) {
    VectorLeaves.valueTogether(cells, tile, withFolds);
  }
}

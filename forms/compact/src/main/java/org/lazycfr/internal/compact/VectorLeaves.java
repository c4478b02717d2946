package org.lazycfr.internal.compact;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.lazycfr.internal.compact.Kernels.LANES;
import static org.lazycfr.internal.compact.VectorShape.FLOATS;
import static org.lazycfr.internal.compact.VectorShape.IS_WIDE;
import static org.lazycfr.internal.compact.VectorShape.WIDTH;

import jdk.incubator.vector.FloatVector;

/**
 * The kernels of folds and showdowns. Each does the lanes from {@code half} on, which for a wide
 * vector is the constant 0.
 */
final class VectorLeaves implements Kernels.LeafValues {

  @Override
  public void valueApart(ClassSumPlan plan, FloatLeafBatch batch) {
    for (int half = 0; half < LANES; half += WIDTH) {
      accumulate(plan, batch.showdowns.reach, batch.showdowns.sums, half);
    }
    batch.setRoundings(plan, true);
    for (int half = 0; half < LANES; half += WIDTH) {
      combineApart(plan.cells, batch, half);
      meetApart(plan.hands, batch, half);
    }
  }

  @Override
  public void valueTogether(ClassSumPlan plan, FloatLeafBatch batch, boolean withFolds) {
    for (int half = 0; half < LANES; half += WIDTH) {
      if (withFolds) {
        accumulateBoth(plan, batch, half);
      } else {
        accumulate(plan, batch.showdowns.reach, batch.showdowns.sums, half);
      }
    }
    batch.setRoundings(plan, false);
    for (int half = 0; half < LANES; half += WIDTH) {
      combineTogether(plan.cells, batch, half);
      meetTogether(plan.hands, batch, half);
    }
  }

  private static void accumulate(ClassSumPlan plan, float[] reach, float[] sums, int half) {
    int lane = IS_WIDE ? 0 : half;
    long[] steps = plan.cardSteps;
    char[] totals = plan.totalSteps;
    char[] sources = plan.sources;
    FloatVector total = fromArray(FLOATS, sums, lane);
    for (int hand = 0; hand < steps.length; hand++) {
      long step = steps[hand];
      FloatVector arriving = fromArray(FLOATS, reach, lane + sources[hand]);
      fromArray(FLOATS, sums, lane + FloatLeafBatch.at(step, 0))
          .add(arriving)
          .intoArray(sums, lane + FloatLeafBatch.at(step, 1));
      fromArray(FLOATS, sums, lane + FloatLeafBatch.at(step, 2))
          .add(arriving)
          .intoArray(sums, lane + FloatLeafBatch.at(step, 3));
      total = total.add(arriving);
      total.intoArray(sums, lane + FloatLeafBatch.at(totals[hand]));
    }
  }

  /**
   * Each sum waits for its last step, so two take hardly longer than one. A fold needs only the
   * last total.
   */
  private static void accumulateBoth(ClassSumPlan plan, FloatLeafBatch batch, int half) {
    int lane = IS_WIDE ? 0 : half;
    long[] steps = plan.cardSteps;
    char[] totals = plan.totalSteps;
    char[] sources = plan.sources;
    float[] calling = batch.showdowns.reach;
    float[] folding = batch.folds.reach;
    float[] called = batch.showdowns.sums;
    float[] folded = batch.folds.sums;
    FloatVector allCalled = fromArray(FLOATS, called, lane);
    FloatVector allFolded = allCalled;
    for (int hand = 0; hand < steps.length; hand++) {
      long step = steps[hand];
      FloatVector calls = fromArray(FLOATS, calling, lane + sources[hand]);
      FloatVector folds = fromArray(FLOATS, folding, lane + sources[hand]);
      fromArray(FLOATS, called, lane + FloatLeafBatch.at(step, 0))
          .add(calls)
          .intoArray(called, lane + FloatLeafBatch.at(step, 1));
      fromArray(FLOATS, folded, lane + FloatLeafBatch.at(step, 0))
          .add(folds)
          .intoArray(folded, lane + FloatLeafBatch.at(step, 1));
      fromArray(FLOATS, called, lane + FloatLeafBatch.at(step, 2))
          .add(calls)
          .intoArray(called, lane + FloatLeafBatch.at(step, 3));
      fromArray(FLOATS, folded, lane + FloatLeafBatch.at(step, 2))
          .add(folds)
          .intoArray(folded, lane + FloatLeafBatch.at(step, 3));
      allCalled = allCalled.add(calls);
      allFolded = allFolded.add(folds);
      allCalled.intoArray(called, lane + FloatLeafBatch.at(totals[hand]));
    }
    allFolded.intoArray(folded, lane + FloatLeafBatch.at(plan.total()));
  }

  private static void combineApart(long[] cells, FloatLeafBatch batch, int half) {
    int lane = IS_WIDE ? 0 : half;
    float[] sums = batch.showdowns.sums;
    float[] ofShowdowns = batch.showdowns.ofCell;
    float[] ofFolds = batch.folds.ofCell;
    FloatVector stakes = fromArray(FLOATS, batch.showdowns.payoffs, lane);
    for (int cell = 0; cell < cells.length; cell++) {
      long at = cells[cell];
      FloatVector all = fromArray(FLOATS, sums, lane + FloatLeafBatch.at(at, 2));
      fromArray(FLOATS, sums, lane + FloatLeafBatch.at(at, 0))
          .add(fromArray(FLOATS, sums, lane + FloatLeafBatch.at(at, 1)))
          .sub(all)
          .mul(stakes)
          .intoArray(ofShowdowns, lane + LANES * cell);
      all.intoArray(ofFolds, lane + LANES * cell);
    }
  }

  private static void meetApart(long[] hands, FloatLeafBatch batch, int half) {
    int lane = IS_WIDE ? 0 : half;
    float[] ofShowdowns = batch.showdowns.ofCell;
    float[] ofFolds = batch.folds.ofCell;
    float[] reach = batch.showdowns.reach;
    float[] called = batch.showdowns.values;
    float[] folded = batch.folds.values;
    FloatVector callRounding = fromArray(FLOATS, batch.showdowns.rounding, lane);
    FloatVector foldRounding = fromArray(FLOATS, batch.folds.rounding, lane);
    FloatVector payoffs = fromArray(FLOATS, batch.folds.payoffs, lane);
    for (int hand = 0; hand < hands.length; hand++) {
      long at = hands[hand];
      int rank = FloatLeafBatch.at(at, 0);
      int first = FloatLeafBatch.at(at, 1);
      int second = FloatLeafBatch.at(at, 2);
      fromArray(FLOATS, ofShowdowns, lane + rank)
          .sub(fromArray(FLOATS, ofShowdowns, lane + first))
          .sub(fromArray(FLOATS, ofShowdowns, lane + second))
          .add(callRounding)
          .sub(callRounding)
          .intoArray(called, lane + LANES * hand);
      fromArray(FLOATS, ofFolds, lane + rank)
          .sub(fromArray(FLOATS, ofFolds, lane + first))
          .sub(fromArray(FLOATS, ofFolds, lane + second))
          .add(fromArray(FLOATS, reach, lane + FloatLeafBatch.at(at, 3)))
          .mul(payoffs)
          .add(foldRounding)
          .sub(foldRounding)
          .intoArray(folded, lane + LANES * hand);
    }
  }

  private static void combineTogether(long[] cells, FloatLeafBatch batch, int half) {
    int lane = IS_WIDE ? 0 : half;
    float[] called = batch.showdowns.sums;
    float[] folded = batch.folds.sums;
    float[] ofCell = batch.showdowns.ofCell;
    FloatVector stakes = fromArray(FLOATS, batch.showdowns.payoffs, lane);
    FloatVector payoffs = fromArray(FLOATS, batch.folds.payoffs, lane);
    for (int cell = 0; cell < cells.length; cell++) {
      long at = cells[cell];
      int all = FloatLeafBatch.at(at, 2);
      fromArray(FLOATS, called, lane + FloatLeafBatch.at(at, 0))
          .add(fromArray(FLOATS, called, lane + FloatLeafBatch.at(at, 1)))
          .sub(fromArray(FLOATS, called, lane + all))
          .mul(stakes)
          .add(fromArray(FLOATS, folded, lane + all).mul(payoffs))
          .intoArray(ofCell, lane + LANES * cell);
    }
  }

  private static void meetTogether(long[] hands, FloatLeafBatch batch, int half) {
    int lane = IS_WIDE ? 0 : half;
    float[] ofCell = batch.showdowns.ofCell;
    float[] folding = batch.folds.reach;
    float[] values = batch.showdowns.values;
    FloatVector rounding = fromArray(FLOATS, batch.showdowns.rounding, lane);
    FloatVector payoffs = fromArray(FLOATS, batch.folds.payoffs, lane);
    for (int hand = 0; hand < hands.length; hand++) {
      long at = hands[hand];
      fromArray(FLOATS, ofCell, lane + FloatLeafBatch.at(at, 0))
          .sub(fromArray(FLOATS, ofCell, lane + FloatLeafBatch.at(at, 1)))
          .sub(fromArray(FLOATS, ofCell, lane + FloatLeafBatch.at(at, 2)))
          .add(fromArray(FLOATS, folding, lane + FloatLeafBatch.at(at, 3)).mul(payoffs))
          .add(rounding)
          .sub(rounding)
          .intoArray(values, lane + LANES * hand);
    }
  }
}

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
  public void valueApart(ClassCells cells, Tile tile) {
    for (int half = 0; half < LANES; half += WIDTH) {
      accumulate(cells, tile.showdowns.reach, tile.showdowns.sums, half);
    }
    tile.setRoundings(cells, true);
    for (int half = 0; half < LANES; half += WIDTH) {
      combineApart(cells.cells, tile, half);
      meetApart(cells.hands, tile, half);
    }
  }

  @Override
  public void valueTogether(ClassCells cells, Tile tile, boolean withFolds) {
    for (int half = 0; half < LANES; half += WIDTH) {
      if (withFolds) {
        accumulateBoth(cells, tile, half);
      } else {
        accumulate(cells, tile.showdowns.reach, tile.showdowns.sums, half);
      }
    }
    tile.setRoundings(cells, false);
    for (int half = 0; half < LANES; half += WIDTH) {
      combineTogether(cells.cells, tile, half);
      meetTogether(cells.hands, tile, half);
    }
  }

  private static void accumulate(ClassCells cells, float[] reach, float[] sums, int half) {
    int lane = IS_WIDE ? 0 : half;
    long[] steps = cells.cardSteps;
    char[] totals = cells.totalSteps;
    char[] sources = cells.sources;
    FloatVector total = fromArray(FLOATS, sums, lane);
    for (int hand = 0; hand < steps.length; hand++) {
      long step = steps[hand];
      FloatVector arriving = fromArray(FLOATS, reach, lane + sources[hand]);
      fromArray(FLOATS, sums, lane + Tile.at(step, 0))
          .add(arriving)
          .intoArray(sums, lane + Tile.at(step, 1));
      fromArray(FLOATS, sums, lane + Tile.at(step, 2))
          .add(arriving)
          .intoArray(sums, lane + Tile.at(step, 3));
      total = total.add(arriving);
      total.intoArray(sums, lane + Tile.at(totals[hand]));
    }
  }

  /**
   * Each sum waits for its last step, so two take hardly longer than one. A fold needs only the
   * last total.
   */
  private static void accumulateBoth(ClassCells cells, Tile tile, int half) {
    int lane = IS_WIDE ? 0 : half;
    long[] steps = cells.cardSteps;
    char[] totals = cells.totalSteps;
    char[] sources = cells.sources;
    float[] calling = tile.showdowns.reach;
    float[] folding = tile.folds.reach;
    float[] called = tile.showdowns.sums;
    float[] folded = tile.folds.sums;
    FloatVector allCalled = fromArray(FLOATS, called, lane);
    FloatVector allFolded = allCalled;
    for (int hand = 0; hand < steps.length; hand++) {
      long step = steps[hand];
      FloatVector calls = fromArray(FLOATS, calling, lane + sources[hand]);
      FloatVector folds = fromArray(FLOATS, folding, lane + sources[hand]);
      fromArray(FLOATS, called, lane + Tile.at(step, 0))
          .add(calls)
          .intoArray(called, lane + Tile.at(step, 1));
      fromArray(FLOATS, folded, lane + Tile.at(step, 0))
          .add(folds)
          .intoArray(folded, lane + Tile.at(step, 1));
      fromArray(FLOATS, called, lane + Tile.at(step, 2))
          .add(calls)
          .intoArray(called, lane + Tile.at(step, 3));
      fromArray(FLOATS, folded, lane + Tile.at(step, 2))
          .add(folds)
          .intoArray(folded, lane + Tile.at(step, 3));
      allCalled = allCalled.add(calls);
      allFolded = allFolded.add(folds);
      allCalled.intoArray(called, lane + Tile.at(totals[hand]));
    }
    allFolded.intoArray(folded, lane + Tile.at(cells.total()));
  }

  private static void combineApart(long[] cells, Tile tile, int half) {
    int lane = IS_WIDE ? 0 : half;
    float[] sums = tile.showdowns.sums;
    float[] ofShowdowns = tile.showdowns.ofCell;
    float[] ofFolds = tile.folds.ofCell;
    FloatVector stakes = fromArray(FLOATS, tile.showdowns.payoffs, lane);
    for (int cell = 0; cell < cells.length; cell++) {
      long at = cells[cell];
      FloatVector all = fromArray(FLOATS, sums, lane + Tile.at(at, 2));
      fromArray(FLOATS, sums, lane + Tile.at(at, 0))
          .add(fromArray(FLOATS, sums, lane + Tile.at(at, 1)))
          .sub(all)
          .mul(stakes)
          .intoArray(ofShowdowns, lane + LANES * cell);
      all.intoArray(ofFolds, lane + LANES * cell);
    }
  }

  private static void meetApart(long[] hands, Tile tile, int half) {
    int lane = IS_WIDE ? 0 : half;
    float[] ofShowdowns = tile.showdowns.ofCell;
    float[] ofFolds = tile.folds.ofCell;
    float[] reach = tile.showdowns.reach;
    float[] called = tile.showdowns.values;
    float[] folded = tile.folds.values;
    FloatVector callRounding = fromArray(FLOATS, tile.showdowns.rounding, lane);
    FloatVector foldRounding = fromArray(FLOATS, tile.folds.rounding, lane);
    FloatVector payoffs = fromArray(FLOATS, tile.folds.payoffs, lane);
    for (int hand = 0; hand < hands.length; hand++) {
      long at = hands[hand];
      int rank = Tile.at(at, 0);
      int first = Tile.at(at, 1);
      int second = Tile.at(at, 2);
      fromArray(FLOATS, ofShowdowns, lane + rank)
          .sub(fromArray(FLOATS, ofShowdowns, lane + first))
          .sub(fromArray(FLOATS, ofShowdowns, lane + second))
          .add(callRounding)
          .sub(callRounding)
          .intoArray(called, lane + LANES * hand);
      fromArray(FLOATS, ofFolds, lane + rank)
          .sub(fromArray(FLOATS, ofFolds, lane + first))
          .sub(fromArray(FLOATS, ofFolds, lane + second))
          .add(fromArray(FLOATS, reach, lane + Tile.at(at, 3)))
          .mul(payoffs)
          .add(foldRounding)
          .sub(foldRounding)
          .intoArray(folded, lane + LANES * hand);
    }
  }

  private static void combineTogether(long[] cells, Tile tile, int half) {
    int lane = IS_WIDE ? 0 : half;
    float[] called = tile.showdowns.sums;
    float[] folded = tile.folds.sums;
    float[] ofCell = tile.showdowns.ofCell;
    FloatVector stakes = fromArray(FLOATS, tile.showdowns.payoffs, lane);
    FloatVector payoffs = fromArray(FLOATS, tile.folds.payoffs, lane);
    for (int cell = 0; cell < cells.length; cell++) {
      long at = cells[cell];
      int all = Tile.at(at, 2);
      fromArray(FLOATS, called, lane + Tile.at(at, 0))
          .add(fromArray(FLOATS, called, lane + Tile.at(at, 1)))
          .sub(fromArray(FLOATS, called, lane + all))
          .mul(stakes)
          .add(fromArray(FLOATS, folded, lane + all).mul(payoffs))
          .intoArray(ofCell, lane + LANES * cell);
    }
  }

  private static void meetTogether(long[] hands, Tile tile, int half) {
    int lane = IS_WIDE ? 0 : half;
    float[] ofCell = tile.showdowns.ofCell;
    float[] folding = tile.folds.reach;
    float[] values = tile.showdowns.values;
    FloatVector rounding = fromArray(FLOATS, tile.showdowns.rounding, lane);
    FloatVector payoffs = fromArray(FLOATS, tile.folds.payoffs, lane);
    for (int hand = 0; hand < hands.length; hand++) {
      long at = hands[hand];
      fromArray(FLOATS, ofCell, lane + Tile.at(at, 0))
          .sub(fromArray(FLOATS, ofCell, lane + Tile.at(at, 1)))
          .sub(fromArray(FLOATS, ofCell, lane + Tile.at(at, 2)))
          .add(fromArray(FLOATS, folding, lane + Tile.at(at, 3)).mul(payoffs))
          .add(rounding)
          .sub(rounding)
          .intoArray(values, lane + LANES * hand);
    }
  }
}

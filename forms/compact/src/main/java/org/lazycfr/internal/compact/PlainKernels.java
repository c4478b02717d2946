package org.lazycfr.internal.compact;

import static org.lazycfr.internal.compact.Kernels.DRIFT;
import static org.lazycfr.internal.compact.Kernels.LANES;
import static org.lazycfr.internal.compact.Kernels.LEAST_WEIGHT;
import static org.lazycfr.internal.compact.Kernels.REACH_FLUSH;

/** The kernels, a float at a time. {@code DenseLeaves} explains the sums behind a leaf. */
final class PlainKernels implements Kernels.Decisions, Kernels.Transposes, Kernels.LeafValues {
  /** Twice the positive part. Unlike {@link Math#max}, this need not mind NaN. */
  private static float doubledPositive(float regret) {
    return regret + Math.abs(regret);
  }

  @Override
  public void spread(DecisionRows decision, float[] averages, float weight) {
    float[] regrets = decision.regrets;
    float[] rows = decision.rows;

    for (int hand = 0; hand < decision.length; hand++) {
      int first = SequenceFloats.place(decision.start, decision.actions, 0, hand);
      float total = 0;
      for (int action = 0; action < decision.actions; action++) {
        total += doubledPositive(regrets[first + LANES * action]) + LEAST_WEIGHT;
      }
      float scale = rows[decision.whole + hand] / total;
      for (int action = 0; action < decision.actions; action++) {
        int at = first + LANES * action;
        float going =
            (doubledPositive(regrets[at]) + LEAST_WEIGHT) * scale + REACH_FLUSH - REACH_FLUSH;
        rows[decision.byAction[action] + hand] = going;
        averages[at] += going * weight;
      }
    }
  }

  @Override
  public void learn(DecisionRows decision, float keepPositive, float keepNegative) {
    float[] regrets = decision.regrets;
    float[] rows = decision.rows;

    float keepMore = (keepPositive - keepNegative) / 2;
    for (int hand = 0; hand < decision.length; hand++) {
      int first = SequenceFloats.place(decision.start, decision.actions, 0, hand);
      float total = 0;
      float earned = 0;
      for (int action = 0; action < decision.actions; action++) {
        float weight = doubledPositive(regrets[first + LANES * action]) + LEAST_WEIGHT;
        total += weight;
        earned += weight * rows[decision.byAction[action] + hand];
      }
      earned /= total;
      rows[decision.whole + hand] += earned;
      earned -= DRIFT;
      for (int action = 0; action < decision.actions; action++) {
        int at = first + LANES * action;
        regrets[at] =
            regrets[at] * keepNegative
                + doubledPositive(regrets[at]) * keepMore
                + (rows[decision.byAction[action] + hand] - earned);
      }
    }
  }

  @Override
  public void interleave(float[] rows, int[] byLane, int length, float[] byHand) {
    for (int lane = 0; lane < LANES; lane++) {
      for (int hand = 0, row = byLane[lane]; hand < length; hand++) {
        byHand[LANES * hand + lane] = rows[row + hand];
      }
    }
  }

  @Override
  public void separate(float[] byHand, int length, float[] rows, int[] byLane) {
    for (int lane = 0; lane < LANES; lane++) {
      for (int hand = 0, row = byLane[lane]; hand < length; hand++) {
        rows[row + hand] += byHand[LANES * hand + lane];
      }
    }
  }

  @Override
  public void valueApart(ClassSumPlan plan, FloatLeafBatch batch) {
    FloatLeafBatch.Half showdowns = batch.showdowns;
    FloatLeafBatch.Half folds = batch.folds;
    accumulate(plan, showdowns);
    batch.setRoundings(plan, true);
    for (int cell = 0; cell < plan.cells.length; cell++) {
      long at = plan.cells[cell];
      for (int lane = 0; lane < LANES; lane++) {
        showdowns.ofCell[LANES * cell + lane] =
            ranked(showdowns.sums, at, lane) * showdowns.payoffs[lane];
        folds.ofCell[LANES * cell + lane] = showdowns.sums[FloatLeafBatch.at(at, 2) + lane];
      }
    }
    for (int hand = 0; hand < plan.hands.length; hand++) {
      long at = plan.hands[hand];
      for (int lane = 0; lane < LANES; lane++) {
        showdowns.values[LANES * hand + lane] =
            rounded(met(showdowns.ofCell, at, lane), showdowns, lane);
        folds.values[LANES * hand + lane] =
            rounded(
                (met(folds.ofCell, at, lane) + showdowns.reach[FloatLeafBatch.at(at, 3) + lane])
                    * folds.payoffs[lane],
                folds,
                lane);
      }
    }
  }

  @Override
  public void valueTogether(ClassSumPlan plan, FloatLeafBatch batch, boolean withFolds) {
    FloatLeafBatch.Half showdowns = batch.showdowns;
    FloatLeafBatch.Half folds = batch.folds;
    accumulate(plan, showdowns);
    if (withFolds) {
      accumulate(plan, folds);
    }
    batch.setRoundings(plan, false);
    for (int cell = 0; cell < plan.cells.length; cell++) {
      long at = plan.cells[cell];
      for (int lane = 0; lane < LANES; lane++) {
        showdowns.ofCell[LANES * cell + lane] =
            ranked(showdowns.sums, at, lane) * showdowns.payoffs[lane]
                + folds.sums[FloatLeafBatch.at(at, 2) + lane] * folds.payoffs[lane];
      }
    }
    for (int hand = 0; hand < plan.hands.length; hand++) {
      long at = plan.hands[hand];
      for (int lane = 0; lane < LANES; lane++) {
        showdowns.values[LANES * hand + lane] =
            rounded(
                met(showdowns.ofCell, at, lane)
                    + folds.reach[FloatLeafBatch.at(at, 3) + lane] * folds.payoffs[lane],
                showdowns,
                lane);
      }
    }
  }

  private static void accumulate(ClassSumPlan plan, FloatLeafBatch.Half half) {
    float[] sums = half.sums;
    int total = 0;
    for (int hand = 0; hand < plan.cardSteps.length; hand++) {
      long step = plan.cardSteps[hand];
      int nextTotal = FloatLeafBatch.at(plan.totalSteps[hand]);
      for (int lane = 0; lane < LANES; lane++) {
        float arriving = half.reach[plan.sources[hand] + lane];
        sums[FloatLeafBatch.at(step, 1) + lane] =
            sums[FloatLeafBatch.at(step, 0) + lane] + arriving;
        sums[FloatLeafBatch.at(step, 3) + lane] =
            sums[FloatLeafBatch.at(step, 2) + lane] + arriving;
        sums[nextTotal + lane] = sums[total + lane] + arriving;
      }
      total = nextTotal;
    }
  }

  private static float rounded(float value, FloatLeafBatch.Half half, int lane) {
    return value + half.rounding[lane] - half.rounding[lane];
  }

  /** What is weaker less what is stronger, of a cell's sum. */
  private static float ranked(float[] sums, long cell, int lane) {
    return sums[FloatLeafBatch.at(cell, 0) + lane]
        + sums[FloatLeafBatch.at(cell, 1) + lane]
        - sums[FloatLeafBatch.at(cell, 2) + lane];
  }

  /** A hand's rank's cell, less its cards' cells. */
  private static float met(float[] ofCell, long hand, int lane) {
    return ofCell[FloatLeafBatch.at(hand, 0) + lane]
        - ofCell[FloatLeafBatch.at(hand, 1) + lane]
        - ofCell[FloatLeafBatch.at(hand, 2) + lane];
  }
}

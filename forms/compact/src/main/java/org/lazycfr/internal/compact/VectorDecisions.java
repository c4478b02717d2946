package org.lazycfr.internal.compact;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.lazycfr.internal.compact.Kernels.DRIFT;
import static org.lazycfr.internal.compact.Kernels.LANES;
import static org.lazycfr.internal.compact.Kernels.LEAST_WEIGHT;
import static org.lazycfr.internal.compact.Kernels.REACH_FLUSH;
import static org.lazycfr.internal.compact.VectorShape.FLOATS;
import static org.lazycfr.internal.compact.VectorShape.IS_WIDE;
import static org.lazycfr.internal.compact.VectorShape.WIDTH;

import jdk.incubator.vector.FloatVector;

/**
 * The kernels of decisions. Most have two or three actions, and a loop for just so many takes a
 * tenth off a round.
 */
final class VectorDecisions implements Kernels.Decisions {

  @Override
  public void spread(DecisionRows decision, float[] averages, float weight) {
    switch (decision.actions) {
      case 2 -> spreadTwo(decision, averages, weight);
      case 3 -> spreadThree(decision, averages, weight);
      default -> spreadAny(decision, averages, weight);
    }
  }

  private static void spreadAny(DecisionRows decision, float[] averages, float weight) {
    float[] regrets = decision.regrets;
    float[] rows = decision.rows;
    int reach = decision.whole;
    int[] byAction = decision.byAction;
    int actions = decision.actions;
    FloatVector weights = broadcast(FLOATS, weight);
    for (int hand = 0, start = decision.start, length = decision.length;
        hand < length;
        hand += WIDTH) {
      int first = place(start, actions, hand);
      FloatVector total = FloatVector.zero(FLOATS);
      for (int action = 0; action < actions; action++) {
        FloatVector regret = fromArray(FLOATS, regrets, first + LANES * action);
        total = total.add(regret.add(regret.abs()).add(LEAST_WEIGHT));
      }
      FloatVector scale = fromArray(FLOATS, rows, reach + hand).div(total);
      for (int action = 0; action < actions; action++) {
        int at = first + LANES * action;
        FloatVector regret = fromArray(FLOATS, regrets, at);
        FloatVector going =
            regret.add(regret.abs()).add(LEAST_WEIGHT).mul(scale).add(REACH_FLUSH).sub(REACH_FLUSH);
        going.intoArray(rows, byAction[action] + hand);
        fromArray(FLOATS, averages, at).add(going.mul(weights)).intoArray(averages, at);
      }
    }
  }

  private static void spreadTwo(DecisionRows decision, float[] averages, float weight) {
    float[] regrets = decision.regrets;
    float[] rows = decision.rows;
    int reach = decision.whole;
    int row0 = decision.byAction[0];
    int row1 = decision.byAction[1];
    FloatVector weights = broadcast(FLOATS, weight);
    for (int hand = 0, start = decision.start, length = decision.length;
        hand < length;
        hand += WIDTH) {
      int at = place(start, 2, hand);
      FloatVector first = fromArray(FLOATS, regrets, at);
      FloatVector second = fromArray(FLOATS, regrets, at + LANES);
      first = first.add(first.abs()).add(LEAST_WEIGHT);
      second = second.add(second.abs()).add(LEAST_WEIGHT);
      FloatVector scale = fromArray(FLOATS, rows, reach + hand).div(first.add(second));
      first = first.mul(scale).add(REACH_FLUSH).sub(REACH_FLUSH);
      second = second.mul(scale).add(REACH_FLUSH).sub(REACH_FLUSH);
      first.intoArray(rows, row0 + hand);
      second.intoArray(rows, row1 + hand);
      fromArray(FLOATS, averages, at).add(first.mul(weights)).intoArray(averages, at);
      fromArray(FLOATS, averages, at + LANES)
          .add(second.mul(weights))
          .intoArray(averages, at + LANES);
    }
  }

  private static void spreadThree(DecisionRows decision, float[] averages, float weight) {
    float[] regrets = decision.regrets;
    float[] rows = decision.rows;
    int reach = decision.whole;
    int row0 = decision.byAction[0];
    int row1 = decision.byAction[1];
    int row2 = decision.byAction[2];
    FloatVector weights = broadcast(FLOATS, weight);
    for (int hand = 0, start = decision.start, length = decision.length;
        hand < length;
        hand += WIDTH) {
      int at = place(start, 3, hand);
      FloatVector first = fromArray(FLOATS, regrets, at);
      FloatVector second = fromArray(FLOATS, regrets, at + LANES);
      FloatVector third = fromArray(FLOATS, regrets, at + 2 * LANES);
      first = first.add(first.abs()).add(LEAST_WEIGHT);
      second = second.add(second.abs()).add(LEAST_WEIGHT);
      third = third.add(third.abs()).add(LEAST_WEIGHT);
      FloatVector scale = fromArray(FLOATS, rows, reach + hand).div(first.add(second).add(third));
      first = first.mul(scale).add(REACH_FLUSH).sub(REACH_FLUSH);
      second = second.mul(scale).add(REACH_FLUSH).sub(REACH_FLUSH);
      third = third.mul(scale).add(REACH_FLUSH).sub(REACH_FLUSH);
      first.intoArray(rows, row0 + hand);
      second.intoArray(rows, row1 + hand);
      third.intoArray(rows, row2 + hand);
      fromArray(FLOATS, averages, at).add(first.mul(weights)).intoArray(averages, at);
      fromArray(FLOATS, averages, at + LANES)
          .add(second.mul(weights))
          .intoArray(averages, at + LANES);
      fromArray(FLOATS, averages, at + 2 * LANES)
          .add(third.mul(weights))
          .intoArray(averages, at + 2 * LANES);
    }
  }

  @Override
  public void learn(DecisionRows decision, float keepPositive, float keepNegative) {
    float keepMore = (keepPositive - keepNegative) / 2;
    switch (decision.actions) {
      case 2 -> learnTwo(decision, keepNegative, keepMore);
      case 3 -> learnThree(decision, keepNegative, keepMore);
      default -> learnAny(decision, keepNegative, keepMore);
    }
  }

  private static void learnAny(DecisionRows decision, float keepAll, float keepMore) {
    float[] regrets = decision.regrets;
    float[] rows = decision.rows;
    int values = decision.whole;
    int[] rewards = decision.byAction;
    int actions = decision.actions;
    FloatVector ofAll = broadcast(FLOATS, keepAll);
    FloatVector ofPositive = broadcast(FLOATS, keepMore);
    for (int hand = 0, start = decision.start, length = decision.length;
        hand < length;
        hand += WIDTH) {
      int first = place(start, actions, hand);
      FloatVector total = FloatVector.zero(FLOATS);
      FloatVector earned = FloatVector.zero(FLOATS);
      for (int action = 0; action < actions; action++) {
        FloatVector regret = fromArray(FLOATS, regrets, first + LANES * action);
        FloatVector weight = regret.add(regret.abs()).add(LEAST_WEIGHT);
        total = total.add(weight);
        earned = earned.add(weight.mul(fromArray(FLOATS, rows, rewards[action] + hand)));
      }
      earned = earned.div(total);
      fromArray(FLOATS, rows, values + hand).add(earned).intoArray(rows, values + hand);
      earned = earned.sub(DRIFT);
      for (int action = 0; action < actions; action++) {
        FloatVector regret = fromArray(FLOATS, regrets, first + LANES * action);
        regret
            .mul(ofAll)
            .add(regret.add(regret.abs()).mul(ofPositive))
            .add(fromArray(FLOATS, rows, rewards[action] + hand).sub(earned))
            .intoArray(regrets, first + LANES * action);
      }
    }
  }

  private static void learnTwo(DecisionRows decision, float keepAll, float keepMore) {
    float[] regrets = decision.regrets;
    float[] rows = decision.rows;
    int values = decision.whole;
    int row0 = decision.byAction[0];
    int row1 = decision.byAction[1];
    FloatVector ofAll = broadcast(FLOATS, keepAll);
    FloatVector ofPositive = broadcast(FLOATS, keepMore);
    for (int hand = 0, start = decision.start, length = decision.length;
        hand < length;
        hand += WIDTH) {
      int at = place(start, 2, hand);
      FloatVector regret0 = fromArray(FLOATS, regrets, at);
      FloatVector regret1 = fromArray(FLOATS, regrets, at + LANES);
      FloatVector reward0 = fromArray(FLOATS, rows, row0 + hand);
      FloatVector reward1 = fromArray(FLOATS, rows, row1 + hand);
      FloatVector positive0 = regret0.add(regret0.abs());
      FloatVector positive1 = regret1.add(regret1.abs());
      FloatVector weight0 = positive0.add(LEAST_WEIGHT);
      FloatVector weight1 = positive1.add(LEAST_WEIGHT);
      FloatVector earned = weight0.mul(reward0).add(weight1.mul(reward1)).div(weight0.add(weight1));
      fromArray(FLOATS, rows, values + hand).add(earned).intoArray(rows, values + hand);
      earned = earned.sub(DRIFT);
      regret0
          .mul(ofAll)
          .add(positive0.mul(ofPositive))
          .add(reward0.sub(earned))
          .intoArray(regrets, at);
      regret1
          .mul(ofAll)
          .add(positive1.mul(ofPositive))
          .add(reward1.sub(earned))
          .intoArray(regrets, at + LANES);
    }
  }

  private static void learnThree(DecisionRows decision, float keepAll, float keepMore) {
    float[] regrets = decision.regrets;
    float[] rows = decision.rows;
    int values = decision.whole;
    int row0 = decision.byAction[0];
    int row1 = decision.byAction[1];
    int row2 = decision.byAction[2];
    FloatVector ofAll = broadcast(FLOATS, keepAll);
    FloatVector ofPositive = broadcast(FLOATS, keepMore);
    for (int hand = 0, start = decision.start, length = decision.length;
        hand < length;
        hand += WIDTH) {
      int at = place(start, 3, hand);
      FloatVector regret0 = fromArray(FLOATS, regrets, at);
      FloatVector regret1 = fromArray(FLOATS, regrets, at + LANES);
      FloatVector regret2 = fromArray(FLOATS, regrets, at + 2 * LANES);
      FloatVector reward0 = fromArray(FLOATS, rows, row0 + hand);
      FloatVector reward1 = fromArray(FLOATS, rows, row1 + hand);
      FloatVector reward2 = fromArray(FLOATS, rows, row2 + hand);
      FloatVector positive0 = regret0.add(regret0.abs());
      FloatVector positive1 = regret1.add(regret1.abs());
      FloatVector positive2 = regret2.add(regret2.abs());
      FloatVector weight0 = positive0.add(LEAST_WEIGHT);
      FloatVector weight1 = positive1.add(LEAST_WEIGHT);
      FloatVector weight2 = positive2.add(LEAST_WEIGHT);
      FloatVector earned =
          weight0
              .mul(reward0)
              .add(weight1.mul(reward1))
              .add(weight2.mul(reward2))
              .div(weight0.add(weight1).add(weight2));
      fromArray(FLOATS, rows, values + hand).add(earned).intoArray(rows, values + hand);
      earned = earned.sub(DRIFT);
      regret0
          .mul(ofAll)
          .add(positive0.mul(ofPositive))
          .add(reward0.sub(earned))
          .intoArray(regrets, at);
      regret1
          .mul(ofAll)
          .add(positive1.mul(ofPositive))
          .add(reward1.sub(earned))
          .intoArray(regrets, at + LANES);
      regret2
          .mul(ofAll)
          .add(positive2.mul(ofPositive))
          .add(reward2.sub(earned))
          .intoArray(regrets, at + 2 * LANES);
    }
  }

  /** The JIT makes tighter loops of the simpler product. */
  private static int place(int start, int actions, int hand) {
    return IS_WIDE ? start + actions * hand : SequenceFloats.place(start, actions, 0, hand);
  }
}

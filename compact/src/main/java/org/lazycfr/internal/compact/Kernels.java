package org.lazycfr.internal.compact;

import org.lazycfr.internal.ranges.Cells;

/**
 * All of a pass's arithmetic. Implementations give the same bits. Rows are places in one array, and
 * their length is a whole number of vectors, of which the last may end in numbers that mean
 * nothing.
 */
interface Kernels {
  int LANES = 8;

  /** Added to each action's weight, so that regrets of which none is positive give uniform play. */
  float LEAST_WEIGHT = 1e-22f;

  /**
   * Adding this and taking it away makes reach of under 1e-16 be 0, before its products can turn
   * subnormal.
   */
  float REACH_FLUSH = 1e-9f;

  /**
   * Added to each advantage, so that a regret which only decays stops short of the subnormal
   * numbers.
   */
  float DRIFT = 1e-27f;

  static int padded(int hands) {
    return (hands + LANES - 1) & -LANES;
  }

  /**
   * At the opponent's decision: splits its reach into a row for each action, and adds those,
   * weighted, to its average.
   */
  void spread(
      Step.Choice choice,
      int length,
      float[] regrets,
      float[] averages,
      float weight,
      float[] rows,
      int reach,
      int[] byAction);

  /**
   * At the player's decision: adds what its strategy earns to the row of values, and updates its
   * regrets.
   */
  void learn(
      Step.Choice choice,
      int length,
      float[] regrets,
      float keepPositive,
      float keepNegative,
      float[] rows,
      int[] rewards,
      int values);

  /** Turns a row for each lane into a vector for each hand. */
  void interleave(float[] rows, int[] byLane, int length, float[] byHand);

  /** Adds a vector for each hand to a row for each lane. */
  void separate(float[] byHand, int length, float[] rows, int[] byLane);

  /** Values showdowns, and apart from them folds of the same reach. */
  void valueApart(Cells cells, Tile tile);

  /**
   * Values showdowns and, if asked, adds folds of another reach to their values. If not, the folds'
   * payoffs must be 0.
   */
  void valueTogether(Cells cells, Tile tile, boolean withFolds);
}

package org.lazycfr.internal.compact;

/** Where a kernel finds one decision's numbers. A walk fills the same object anew for each call. */
final class DecisionRows {
  /** Where the decision's numbers start in the arrays of regrets and averages. */
  int start;

  int actions;

  /** The length of each row. */
  int length;

  float[] regrets = {};
  float[] rows = {};

  /** A row for each action: of the opponent's reach, or of the player's rewards. */
  int[] byAction = {};

  /** The row of the decision as a whole: the reach that arrives, or the values that go up. */
  int whole;
}

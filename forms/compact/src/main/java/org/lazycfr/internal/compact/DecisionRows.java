package org.lazycfr.internal.compact;

/** Where a kernel finds one decision's numbers. A walk fills the same object anew for each call. */
final class DecisionRows {
  /** Where its numbers start in the slabs. */
  int start;

  int actions;

  /** That of a row. */
  int length;

  float[] regrets = {};
  float[] rows = {};

  /** A row for each action: of the opponent's reach, or of the player's rewards. */
  int[] byAction = {};

  /** The row of the decision as a whole: the reach that arrives, or the values that go up. */
  int whole;
}

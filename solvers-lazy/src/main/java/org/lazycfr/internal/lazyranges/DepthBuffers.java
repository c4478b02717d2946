package org.lazycfr.internal.lazyranges;

/** What one depth of a pass hands to its children, and gets back. Rows are by place in a list. */
final class DepthBuffers {
  final HandList own;
  final HandList opponent;

  /** What the hands of {@link #own} get at the child. */
  final double[] values;

  // By action, at the player's own decision.
  double[][] rewards = {};
  double[][] averages = {};

  /** 1 for a hand that did not take the action, and 0 for one that did. */
  double[][] left = {};

  /** A copy of the listed hands' records. */
  double[][] record = {};

  DepthBuffers(int mostHands) {
    own = new HandList(mostHands);
    opponent = new HandList(mostHands);
    values = new double[mostHands];
  }

  void makeRoom(int actions, int recordRows) {
    if (rewards.length < actions) {
      rewards = new double[actions][values.length];
      averages = new double[actions][values.length];
      left = new double[actions][values.length];
      record = new double[recordRows][values.length];
    }
  }
}

package org.lazycfr.internal.histories;

import java.util.Arrays;
import org.lazycfr.api.InfosetTree;

/**
 * The ξ of Lazy-CFR's bound: the greatest sum of own reach over a player's infosets that any
 * strategy has.
 */
public final class HistoryXi {
  private HistoryXi() {}

  /** A pure strategy attains it, so it is a best response to a reward of 1 at every infoset. */
  public static long of(InfosetTree tree) {
    double[] rewards = new double[tree.sequences()];
    Arrays.fill(rewards, 1, rewards.length, 1);
    return (long) SequenceForm.bestResponse(tree, rewards);
  }
}

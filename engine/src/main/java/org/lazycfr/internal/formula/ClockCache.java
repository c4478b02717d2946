package org.lazycfr.internal.formula;

import java.util.Arrays;

/**
 * Recent results of a term that goes by the clock, such as {@code updates**alpha}. A power costs
 * more than a whole update.
 */
final class ClockCache {
  private static final int SLOTS = 1 << 12;

  private final CompiledRule rule;
  private final int number;
  final boolean readsUpdates;
  private final boolean readsRound;
  private final long[] keys = new long[2 * SLOTS];
  private final double[] results = new double[SLOTS];

  ClockCache(CompiledRule rule, int number, Term term) {
    this.rule = rule;
    this.number = number;
    readsUpdates = term.reads(Quantity.UPDATES);
    readsRound = term.reads(Quantity.ROUND);
    Arrays.fill(keys, -1);
  }

  double at(long givenUpdates, long givenRound) {
    long updates = readsUpdates ? givenUpdates : 0;
    long round = readsRound ? givenRound : 0;
    int slot = (int) (updates + round) & (SLOTS - 1);
    if (keys[2 * slot] != updates || keys[2 * slot + 1] != round) {
      keys[2 * slot] = updates;
      keys[2 * slot + 1] = round;
      results[slot] = rule.byClock(number, (double) updates, (double) round);
    }
    return results[slot];
  }
}

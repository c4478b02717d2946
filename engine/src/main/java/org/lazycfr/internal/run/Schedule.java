package org.lazycfr.internal.run;

import org.lazycfr.internal.form.GameForm;

/**
 * When to evaluate. It depends on work alone, never on time or limits, so a run stops at the same
 * round on every machine, and when it is resumed.
 */
final class Schedule {
  private final GameForm game;
  private long nextWork = 1;

  Schedule(GameForm game) {
    this.game = game;
  }

  boolean isDue(long work) {
    return work >= nextWork;
  }

  /** Moves past the given work. Steps are a tenth of the work so far, and longer at first. */
  void advancePast(long work) {
    while (nextWork <= work) {
      nextWork += Math.max(nextWork / 10, game.leastNodesToNextEvaluation(nextWork));
    }
  }
}

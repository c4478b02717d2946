package org.lazycfr.internal.run;

/**
 * When to evaluate. It depends on work alone, never on time or limits, so a run stops at the same
 * round on every machine, and when it is resumed.
 */
final class Schedule {
  private final long histories;
  private long nextWork = 1;

  Schedule(long histories) {
    this.histories = histories;
  }

  boolean isDue(long work) {
    return work >= nextWork;
  }

  /**
   * Moves past the given work. Steps are a tenth of the work so far. An evaluation costs about as
   * much as touching every history, so early steps are at least that, unless that is more than
   * double.
   */
  void advancePast(long work) {
    while (nextWork <= work) {
      nextWork += Math.max(nextWork / 10, Math.min(nextWork, histories));
    }
  }
}

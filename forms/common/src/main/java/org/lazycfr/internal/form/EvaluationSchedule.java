package org.lazycfr.internal.form;

/**
 * When to evaluate, whatever the target. It depends on work alone, never on time or limits, so a
 * run stops at the same round on every machine, and when it is resumed.
 */
public interface EvaluationSchedule {
  boolean isDue(long work);

  /** Moves on to the first evaluation after so much work. */
  void advancePast(long work);
}

package org.lazycfr.internal.run;

/** Watches a run from the run's own thread. */
public interface RunObserver {
  /** An observer that lets a run end by its limits. */
  RunObserver NONE = new RunObserver() {};

  /** Called with something that the user should know, although the run goes on. */
  default void note(String message) {}

  /** Called after each evaluation. */
  default void evaluated(CurvePoint point) {}

  /** Called between rounds, every few milliseconds at most. The run may be checkpointed here. */
  default void tick(Run run) {}

  /** Called now and then inside a long round, where the run must not be checkpointed. */
  default void busy(Run run) {}

  /** Whether to stop before the next round, or to give up a long one. */
  default boolean interrupted() {
    return false;
  }
}

package org.lazycfr.internal.run;

/** Why a run ended. */
public enum StopReason {
  TARGET,
  ROUNDS,
  MAX_NODES,
  MAX_TIME,
  /**
   * The target is finer than doubles can resolve at the game's payoffs, and nothing else would end
   * the run.
   */
  PRECISION,
  INTERRUPTED
}

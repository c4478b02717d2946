package org.lazycfr.internal.run;

/** Why a run ended. */
public enum StopReason {
  TARGET,
  ROUNDS,
  MAX_NODES,
  MAX_TIME,
  /** NashConv has stalled at what doubles can resolve, and only the target could end the run. */
  PRECISION,
  INTERRUPTED
}

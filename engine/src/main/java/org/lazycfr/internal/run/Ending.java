package org.lazycfr.internal.run;

/**
 * Why a run is no longer playing. The library's {@code StopReason} has the same names, and explains
 * them.
 */
public enum Ending {
  TARGET,
  ROUNDS,
  MAX_NODES,
  MAX_TIME,
  PRECISION,
  INTERRUPTED,
  PAUSED,
  MEMORY,
  EXACT,
  NOT_PROVED
}

package org.lazycfr.engine;

import org.lazycfr.api.Stable;

/** Why a run is no longer playing. Later versions may add reasons. */
@Stable(since = "0.2.0", audience = Stable.Audience.PROGRAMS)
public enum StopReason {
  TARGET,
  ROUNDS,
  MAX_NODES,
  MAX_TIME,
  /** NashConv has stalled at what doubles can resolve, and only the target could end the run. */
  PRECISION,
  INTERRUPTED,
  /** A run that is being {@link Solving#step stepped} has met no limit yet. */
  PAUSED,
  /** In growing form, the restricted game has outgrown the heap. */
  MEMORY,
  /** Both strategies have been proved to guarantee {@link Solution#exactValue}. */
  EXACT,
  /**
   * An exact run could not go on, and a message has said why. It gives its best pair in doubles.
   */
  NOT_PROVED
}

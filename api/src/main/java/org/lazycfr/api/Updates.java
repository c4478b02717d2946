package org.lazycfr.api;

/** How the players take turns within a round. */
@Stable(since = "0.1.0", audience = Stable.Audience.SOLVER_AUTHORS)
public enum Updates {
  /** Two passes: player 0, then player 1 against player 0's new strategy. */
  ALTERNATING,
  /** One pass for both. */
  SIMULTANEOUS
}

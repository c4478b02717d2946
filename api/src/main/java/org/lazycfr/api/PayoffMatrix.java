package org.lazycfr.api;

/**
 * The sparse sequence-form payoff matrix, as a list of entries. Player 0's expected payoff is the
 * sum of each entry's weight times both players' probabilities of playing its sequences. A pair of
 * sequences may have several entries.
 */
@Stable(since = "0.1.0", audience = Stable.Audience.SOLVER_AUTHORS)
public interface PayoffMatrix {
  int entries();

  int sequence(int player, int entry);

  /** Player 0's payoff times chance's reach. */
  double weight(int entry);
}

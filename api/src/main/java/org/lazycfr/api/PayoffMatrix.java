package org.lazycfr.api;

import java.util.Arrays;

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

  /**
   * Writes each of a player's sequences' reward from the leaves that it ends, against the
   * opponent's plan.
   */
  default void leafRewards(int player, double[] opponentPlan, double[] rewards) {
    Arrays.fill(rewards, 0);
    double sign = player == 0 ? 1 : -1;
    for (int entry = 0; entry < entries(); entry++) {
      rewards[sequence(player, entry)] +=
          sign * weight(entry) * opponentPlan[sequence(1 - player, entry)];
    }
  }

  /** The same, to the bit, on the run's threads where that pays. */
  default void leafRewards(int player, double[] opponentPlan, double[] rewards, Workers workers) {
    leafRewards(player, opponentPlan, rewards);
  }

  /**
   * Whether the entries form dense blocks, as with many hands. Then {@link #leafRewards} is several
   * times quicker than a loop over the entries.
   */
  default boolean isDense() {
    return false;
  }
}

package org.lazycfr.api;

/**
 * The game's tree. History 0 is the root. The children of a history have consecutive numbers, in
 * the order of their moves, and higher ones than their parent.
 */
@Stable(since = "0.1.0", audience = Stable.Audience.SOLVER_AUTHORS)
public interface HistoryTree {
  /** The {@link #actor} of a random event. */
  int CHANCE = 2;

  /** The {@link #actor} of a leaf. */
  int TERMINAL = 3;

  int size();

  int terminals();

  /** The most moves, chance's included, on a path from the root. */
  int depth();

  /** Player 0, player 1, {@link #CHANCE} or {@link #TERMINAL}. */
  int actor(int history);

  /** The number of children: 0 at a leaf. */
  int moves(int history);

  int firstChild(int history);

  /** A decision's infoset, in its actor's {@link InfosetTree}. */
  int infoset(int history);

  /** The probability of a move at a random event. */
  double probability(int history, int move);

  /** Player 0's payoff at a leaf. */
  double payoff(int history);

  /** Visits every history, parents first and siblings together, at any depth without recursion. */
  void walk(Visitor visitor);

  /** Receives each history with what leads to it. */
  @FunctionalInterface
  interface Visitor {
    /** Visits a history, given each player's last sequence on its path and chance's reach. */
    void visit(int history, int sequence0, int sequence1, double chanceReach);
  }
}

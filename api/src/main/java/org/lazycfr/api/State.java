package org.lazycfr.api;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A point in a game, made by one of the static methods. Successors are functions, so only the path
 * that is being walked is ever in memory. Actions and outcomes are any objects; their {@code
 * toString()} is their label.
 */
@Stable(since = "0.1.0", audience = Stable.Audience.GAME_AUTHORS)
public final class State {
  /** What happens at a state. */
  public enum Kind {
    TERMINAL,
    CHANCE,
    DECISION
  }

  private static final Moves<Object> NO_MOVES =
      new Moves<>(List.of(), move -> 0, move -> terminal(0));

  private final Kind kind;
  private final double payoff;
  private final int player;
  private final String infoset;
  private final Moves<?> moves;

  private State(Kind kind, double payoff, int player, String infoset, Moves<?> moves) {
    this.kind = kind;
    this.payoff = payoff;
    this.player = player;
    this.infoset = infoset;
    this.moves = moves;
  }

  /** The end of the game, with what player 0 wins and player 1 loses. */
  public static State terminal(double payoff) {
    return new State(Kind.TERMINAL, payoff, -1, "", NO_MOVES);
  }

  /** A random event whose outcomes are equally likely. */
  public static <T> State chance(List<T> outcomes, Function<T, State> next) {
    return chance(outcomes, outcome -> 1.0 / outcomes.size(), next);
  }

  /** A random event whose outcomes' probabilities add up to 1. */
  public static <T> State chance(
      List<T> outcomes, ToDoubleFunction<T> probability, Function<T, State> next) {
    return new State(Kind.CHANCE, 0, -1, "", new Moves<>(outcomes, probability, next));
  }

  /**
   * A choice by player 0 or 1.
   *
   * @param infoset all that the player knows, its own earlier actions included. A player cannot
   *     tell states with equal keys apart, so they must offer the same actions in the same order.
   */
  public static <T> State decision(
      int player, String infoset, List<T> actions, Function<T, State> next) {
    return new State(Kind.DECISION, 0, player, infoset, new Moves<>(actions, action -> 0, next));
  }

  public Kind kind() {
    return kind;
  }

  /** Player 0's payoff at a terminal state. */
  public double payoff() {
    return payoff;
  }

  /** The player who chooses at a decision. */
  public int player() {
    return player;
  }

  /** The infoset's key at a decision. */
  public String infoset() {
    return infoset;
  }

  /** The number of actions or outcomes. */
  public int moves() {
    return moves.list.size();
  }

  public String label(int move) {
    return String.valueOf(moves.list.get(move));
  }

  /** The probability of an outcome at a chance state. */
  public double probability(int move) {
    return moves.probabilityOf(move);
  }

  public State next(int move) {
    return moves.after(move);
  }

  private record Moves<T>(List<T> list, ToDoubleFunction<T> probability, Function<T, State> next) {
    double probabilityOf(int move) {
      return probability.applyAsDouble(list.get(move));
    }

    State after(int move) {
      return next.apply(list.get(move));
    }
  }
}

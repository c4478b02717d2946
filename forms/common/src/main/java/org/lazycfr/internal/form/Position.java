package org.lazycfr.internal.form;

import java.util.List;
import java.util.Optional;
import org.lazycfr.api.HistoryTree;

/**
 * A place in a game that both players play by a profile, for someone who steps through it: a
 * history, or in range form a public state.
 */
public interface Position {
  /**
   * An infoset at a position.
   *
   * @param weight in range form, the hand's weight in its range, times the player's own probability
   *     of playing to here. Otherwise 1.
   * @param equity the hand's share of the wins against the opponent's range here, if all cards were
   *     dealt and shown. NaN if there is none.
   */
  record Held(InfosetValues appraised, double weight, double equity) {}

  /** A hand of the player who is not acting, with numbers as in {@link Held}. */
  record Waiting(String hand, double weight, double equity) {}

  /**
   * A public state as a whole, with NaN where play never comes.
   *
   * @param value player 0's expected payoff from here
   * @param shares at a decision, how often each action is taken
   */
  record Outlook(double value, List<Double> shares) {}

  /**
   * The cards of a range game.
   *
   * @param board those that are public from the start
   */
  record Cards(List<String> deck, List<String> board, double largestPayoff) {}

  /** Player 0, player 1, {@link HistoryTree#CHANCE} or {@link HistoryTree#TERMINAL}. */
  int actor();

  /** In a range game, the deals so far. In history form, 0. */
  default int street() {
    return 0;
  }

  /** The labels of the actions or outcomes. */
  List<String> moves();

  Position after(int move);

  /** The probability that play comes here. */
  double reach();

  /** The probability of the last move, given the position before it, or NaN if it has none. */
  double probability();

  /** At a leaf, player 0's payoff, or the stake of a showdown. */
  double payoff();

  /** Whether this is a leaf at which the stronger hand wins. */
  default boolean isShowdown() {
    return false;
  }

  /** The infosets of the player who acts: one, or one for each hand. */
  List<Held> infosets();

  /** The {@link #infosets} without their weights and equities, which may be far quicker. */
  default List<InfosetValues> appraised() {
    return infosets().stream().map(Held::appraised).toList();
  }

  /** At a range game's decision, the other player's hands. */
  default List<Waiting> waiting() {
    return List.of();
  }

  /** The public state as a whole. Only a range game has one. */
  default Optional<Outlook> outlook() {
    return Optional.empty();
  }

  /** The end that the keys of the infosets share, after the hand. In history form it is empty. */
  default String publicKey() {
    return "";
  }

  /** The deck and the board. Only a range game has them. */
  default Optional<Cards> cards() {
    return Optional.empty();
  }
}

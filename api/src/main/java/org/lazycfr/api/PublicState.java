package org.lazycfr.api;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongFunction;

/**
 * A point in a {@link RangeGame} as both players see it, made by one of the static methods. Actions
 * are any objects; their {@code toString()} is their label.
 */
@Stable(since = "0.2.0", audience = Stable.Audience.GAME_AUTHORS)
public final class PublicState {
  /** What happens at a public state. */
  public enum Kind {
    DECISION,
    DEAL,
    FOLD,
    SHOWDOWN
  }

  private final Kind kind;
  private final int player;
  private final double payoff;
  private final List<?> actions;
  private final int cardsDealt;

  /** The state after a move, given an action's number or the bits of the cards that are dealt. */
  private final LongFunction<PublicState> next;

  private PublicState(
      Kind kind,
      int player,
      double payoff,
      List<?> actions,
      int cardsDealt,
      LongFunction<PublicState> next) {
    this.cardsDealt = cardsDealt;
    this.kind = kind;
    this.player = player;
    this.payoff = payoff;
    this.actions = actions;
    this.next = next;
  }

  /**
   * A choice by player 0 or 1, the same for every hand. The labels differ, and hold no {@code |}.
   */
  public static <T> PublicState decision(
      int player, List<T> actions, Function<T, PublicState> next) {
    return new PublicState(
        Kind.DECISION, player, 0, actions, 0, action -> next.apply(actions.get((int) action)));
  }

  /**
   * One more public card, drawn uniformly from those that are neither public nor in a hand.
   *
   * @param next is given the card's place in the deck
   */
  public static PublicState deal(IntFunction<PublicState> next) {
    return deal(1, cards -> next.apply(Long.numberOfTrailingZeros(cards)));
  }

  /**
   * Several more public cards as one move, whose order does not matter. All deals that follow the
   * same board must be of equally many.
   *
   * @param next is given their bits: card c is {@code 1L << c}
   */
  public static PublicState deal(int cards, LongFunction<PublicState> next) {
    if (cards < 1) {
      throw new BadInputException("a deal has one card at least, not " + cards);
    }
    return new PublicState(Kind.DEAL, -1, 0, List.of(), cards, next);
  }

  /** An end at which the hands do not matter, with what player 0 wins and player 1 loses. */
  public static PublicState fold(double payoff) {
    return leaf(Kind.FOLD, payoff);
  }

  /** An end at which the stronger hand wins the stake from the weaker. A tie pays nothing. */
  public static PublicState showdown(double stake) {
    return leaf(Kind.SHOWDOWN, stake);
  }

  public Kind kind() {
    return kind;
  }

  /** The player who chooses at a decision. */
  public int player() {
    return player;
  }

  /** Player 0's payoff at a fold, or the stake of a showdown. */
  public double payoff() {
    return payoff;
  }

  /** The labels of a decision's actions. */
  public List<String> labels() {
    // A stream would take a tenth of the time of compiling a game of many small decisions.
    String[] labels = new String[actions.size()];
    for (int action = 0; action < labels.length; action++) {
      labels[action] = String.valueOf(actions.get(action));
    }
    return List.of(labels);
  }

  /** The state after a decision's action with this number, or after a deal of this card. */
  public PublicState next(int move) {
    return next.apply(kind == Kind.DEAL ? 1L << move : move);
  }

  /** The number of cards that a deal brings. */
  public int cardsDealt() {
    return cardsDealt;
  }

  /** The state after a deal of the cards with these bits. */
  public PublicState afterDeal(long cards) {
    return next.apply(cards);
  }

  private static PublicState leaf(Kind kind, double payoff) {
    return new PublicState(
        kind,
        -1,
        payoff,
        List.of(),
        0,
        move -> {
          throw new IndexOutOfBoundsException("no move follows the end of the game");
        });
  }
}

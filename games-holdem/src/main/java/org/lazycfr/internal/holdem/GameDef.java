package org.lazycfr.internal.holdem;

import java.util.Collections;
import java.util.List;

/**
 * A poker game's rules, in the terms of the Annual Computer Poker Competition.
 *
 * @param blinds by player, as are the stacks
 * @param rounds in the order in which they are played
 */
record GameDef(
    boolean isLimit,
    List<Long> blinds,
    List<Long> stacks,
    List<Round> rounds,
    int suits,
    int ranks,
    int holeCards) {
  /** A stack that never runs out. */
  static final long DEEP = Integer.MAX_VALUE;

  /**
   * A round of betting.
   *
   * @param boardCards the number of cards that are dealt before the round
   * @param maxRaises the most wagers in the round, counting the opening bet
   */
  record Round(int boardCards, int firstPlayer, long raiseSize, int maxRaises) {}

  long bigBlind() {
    return Collections.max(blinds);
  }

  /** The number of hole cards and board cards that make a hand at a showdown. */
  int cardsShown() {
    return holeCards + rounds.stream().mapToInt(Round::boardCards).sum();
  }
}

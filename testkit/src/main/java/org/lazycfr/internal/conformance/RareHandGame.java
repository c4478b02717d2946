package org.lazycfr.internal.conformance;

import java.util.List;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.CardTable;
import org.lazycfr.api.Hand;
import org.lazycfr.api.PublicState;
import org.lazycfr.api.RangeGame;

/**
 * A range game with an obvious choice that is seldom reached. Player 0's first hand blocks the
 * opponent's common hand, so its obvious choice is learnt only if the rare hand's reach is
 * released.
 */
final class RareHandGame implements RangeGame {
  static final int ODDS = 10_000;
  static final int INFOSET = 0;

  @Override
  public String name() {
    return "rare-hand";
  }

  @Override
  public String description() {
    return "An obvious choice that is seldom reached";
  }

  @Override
  public CardTable table(Arguments arguments) {
    PublicState choice = PublicState.decision(0, List.of(0.0, 1.0), PublicState::fold);
    return CardTable.of(
        List.of("a", "b", "c"),
        List.of(Hand.of("blocker", 1, 0), Hand.of("other", 1, 2)),
        List.of(Hand.of("common", ODDS - 1, 0), Hand.of("rare", 1, 1)),
        (hand, board) -> 0,
        PublicState.decision(1, List.of("play"), move -> choice));
  }
}

package org.lazycfr.internal.holdem;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.CardTable;
import org.lazycfr.api.Hand;
import org.lazycfr.api.RangeGame;
import org.lazycfr.api.State;

/** Poker from the deal, by the rules of a {@link GameDef}. */
abstract class DealtPoker implements RangeGame {
  private static final int CARDS_IN_A_FLUSH = 5;

  abstract GameDef rules(Arguments arguments);

  /** The few sizes of wagers that the arguments choose, in place of all that no-limit has. */
  Optional<BettingRules> sizes(GameDef rules, Arguments arguments) {
    return Optional.empty();
  }

  /** A higher number for a better hand, given its cards' {@link HandValue#bit bits}. */
  int strength(long cards) {
    return HandValue.of(cards);
  }

  @Override
  public final CardTable table(Arguments arguments) {
    GameDef rules = rules(arguments);
    ShortDeck deck = deckOf(rules);
    List<Hand> hands = deck.hands(rules.holeCards());
    return CardTable.of(
            deck.labels(),
            hands,
            hands,
            (hand, board) -> strength(deck.bits(hand, board)),
            AcpcBetting.start(rules, sizes(rules, arguments)))
        .withSymmetries(deck.suitSwaps());
  }

  @Override
  public boolean hasOwnStates(Arguments arguments) {
    return rules(arguments).cardsShown() < CARDS_IN_A_FLUSH;
  }

  @Override
  public final State root(Arguments arguments) {
    GameDef rules = rules(arguments);
    return hasOwnStates(arguments)
        ? RankedDeal.root(table(arguments), deckOf(rules), rules.holeCards())
        : RangeGame.super.root(arguments);
  }

  @Override
  public final OptionalDouble bigBlind(Arguments arguments) {
    long blind = rules(arguments).bigBlind();
    return blind > 0 ? OptionalDouble.of((double) blind) : OptionalDouble.empty();
  }

  /**
   * Hands of two cards go by hold'em's ranges, and single cards by their ranks, as in {@code K,Q}.
   */
  @Override
  public final List<Hand> handsIn(String range, Arguments arguments) {
    GameDef rules = rules(arguments);
    List<Hand> all = deckOf(rules).hands(rules.holeCards());
    if (rules.holeCards() == 1) {
      List<String> ranks = List.of(range.toUpperCase(Locale.ROOT).split("[ ,]+", -1));
      return all.stream().filter(hand -> ranks.contains(hand.label().substring(0, 1))).toList();
    }
    Map<String, Double> weights =
        RangeText.hands(range).stream().collect(Collectors.toMap(Hand::label, Hand::weight));
    return all.stream()
        .filter(hand -> weights.containsKey(hand.label()))
        .map(
            hand ->
                Hand.of(
                    hand.label(),
                    weights.getOrDefault(hand.label(), 0.0),
                    hand.first(),
                    hand.last()))
        .toList();
  }

  private static ShortDeck deckOf(GameDef rules) {
    return new ShortDeck(rules.suits(), rules.ranks());
  }
}

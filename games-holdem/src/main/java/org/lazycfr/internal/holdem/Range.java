package org.lazycfr.internal.holdem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.CardTable;
import org.lazycfr.api.Hand;

/** A weight for each of the 1,326 pairs of cards. */
final class Range {
  private final double[][] weights = new double[Cards.COUNT][Cards.COUNT];

  void set(int card, int otherCard, double weight) {
    weights[Math.max(card, otherCard)][Math.min(card, otherCard)] = weight;
  }

  /** The game in which two ranges meet on a board. */
  static CardTable table(
      Range oop,
      Range ip,
      List<Integer> board,
      BigDecimal pot,
      BigDecimal stack,
      Arguments arguments) {
    int cardsToCome = 5 - board.size();
    return CardTable.of(
            Cards.DECK,
            oop.hands(),
            ip.hands(),
            Range::strength,
            HoldemBetting.start(
                BettingRules.ofHoldem(pot, stack, cardsToCome, arguments), cardsToCome))
        .withBoard(board)
        .withSymmetries(Cards.SUIT_SWAPS);
  }

  /**
   * The hands that have any weight, aces first. A label has the higher rank first, and a pair has
   * its suits in the deck's order.
   */
  List<Hand> hands() {
    List<Hand> hands = new ArrayList<>();
    for (int high = Cards.COUNT - 1; high > 0; high--) {
      for (int low = high - 1; low >= 0; low--) {
        if (weights[high][low] > 0) {
          String label =
              high / 4 == low / 4
                  ? Cards.DECK.get(low) + Cards.DECK.get(high)
                  : Cards.DECK.get(high) + Cards.DECK.get(low);
          hands.add(Hand.of(label, weights[high][low], high, low));
        }
      }
    }
    return hands;
  }

  private static int strength(Hand hand, List<Integer> board) {
    long cards = HandValue.bit(hand.first()) | HandValue.bit(hand.last());
    for (int card : board) {
      cards |= HandValue.bit(card);
    }
    return HandValue.of(cards);
  }
}

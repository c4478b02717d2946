package org.lazycfr.internal.holdem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.lazycfr.api.Hand;

/**
 * The highest ranks of the first suits. A card is its place here: rank by rank, with spades last,
 * so that a label starts with them.
 */
record ShortDeck(int suits, int ranks) {
  int size() {
    return suits * ranks;
  }

  /** The card among the 52 of {@link Cards}. */
  int inFullDeck(int card) {
    return Cards.SUITS.length() * (Cards.RANKS.length() - ranks + card / suits)
        + suits
        - 1
        - card % suits;
  }

  String rankOf(int card) {
    return label(card).substring(0, 1);
  }

  List<String> labels() {
    return IntStream.range(0, size()).mapToObj(this::label).toList();
  }

  /** All hands of one card or of two, aces first. */
  List<Hand> hands(int cards) {
    List<Hand> hands = new ArrayList<>();
    for (int high = size() - 1; high >= 0; high--) {
      if (cards == 1) {
        hands.add(Hand.of(label(high), 1, high));
      }
      for (int low = high - 1; cards == 2 && low >= 0; low--) {
        hands.add(Hand.of(label(high) + label(low), 1, high, low));
      }
    }
    return hands;
  }

  /** Each swaps two neighbouring suits. Together they give every order of the suits. */
  List<IntUnaryOperator> suitSwaps() {
    return IntStream.range(0, suits - 1)
        .<IntUnaryOperator>mapToObj(
            suit ->
                card ->
                    card % suits == suit ? card + 1 : card % suits == suit + 1 ? card - 1 : card)
        .toList();
  }

  /** The hand and the board, as {@link HandValue} takes them. */
  long bits(Hand hand, List<Integer> board) {
    long cards = HandValue.bit(inFullDeck(hand.first())) | HandValue.bit(inFullDeck(hand.last()));
    for (int i = 0; i < board.size(); i++) {
      cards |= HandValue.bit(inFullDeck(board.get(i)));
    }
    return cards;
  }

  private String label(int card) {
    return Cards.DECK.get(inFullDeck(card));
  }
}

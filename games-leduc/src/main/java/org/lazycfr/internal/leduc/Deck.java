package org.lazycfr.internal.leduc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.lazycfr.api.State;

/** The cards. With suit isomorphism there is one for each rank, in several copies. */
final class Deck {
  /** A card, or all the cards of a rank. */
  record Card(int rank, String label) {
    @Override
    public String toString() {
      return label;
    }
  }

  private static final String RANK_LETTERS = "23456789TJQK";

  private final List<Card> cards = new ArrayList<>();
  private final int copies;

  Deck(int ranks, int suits, boolean suitIsomorphism) {
    copies = suitIsomorphism ? suits : 1;
    for (int rank = 0; rank < ranks; rank++) {
      int letter = RANK_LETTERS.length() - ranks + rank;
      String name =
          ranks <= RANK_LETTERS.length() ? "" + RANK_LETTERS.charAt(letter) : "#" + (rank + 1);
      for (int suit = 0; suit < suits / copies; suit++) {
        cards.add(new Card(rank, suitIsomorphism ? name : name + (char) ('a' + suit)));
      }
    }
  }

  /** 1, 0 or -1, as the first card wins a showdown, ties or loses. */
  static int compare(Card first, Card second, Card board) {
    return Integer.compare(strength(first, board), strength(second, board));
  }

  private static int strength(Card card, Card board) {
    return card.rank() == board.rank() ? Integer.MAX_VALUE : card.rank();
  }

  /** Deals player 0's card, and then player 1's. */
  State dealBoth(BiFunction<Card, Card, State> next) {
    return deal(List.of(), first -> deal(List.of(first), second -> next.apply(first, second)));
  }

  /** Deals one of the cards that are left. */
  State deal(List<Card> dealt, Function<Card, State> next) {
    List<Card> left = new ArrayList<>(cards.size());
    for (Card card : cards) {
      if (copiesLeft(card, dealt) > 0) {
        left.add(card);
      }
    }
    return dealAmong(left, dealt, next);
  }

  /** Like {@link #deal}, but a rank with no copy left is still an outcome, of probability 0. */
  State dealAnyRank(List<Card> dealt, Function<Card, State> next) {
    return dealAmong(cards, dealt, next);
  }

  private State dealAmong(List<Card> outcomes, List<Card> dealt, Function<Card, State> next) {
    double total = cards.size() * copies - dealt.size();
    return State.chance(outcomes, card -> copiesLeft(card, dealt) / total, next);
  }

  /** The number of distinct ways to deal one, two or three cards in order. */
  double deals(int count) {
    double kinds = cards.size();
    if (copies == 1) {
      return kinds * (count > 1 ? kinds - 1 : 1) * (count > 2 ? kinds - 2 : 1);
    }
    return Math.pow(kinds, count) - (count > copies ? kinds : 0);
  }

  private int copiesLeft(Card card, List<Card> dealt) {
    return copies - Collections.frequency(dealt, card);
  }
}

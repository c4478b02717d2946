package org.lazycfr.internal.lazyranges;

import java.util.Arrays;
import org.lazycfr.api.PublicTree.Hands;

/**
 * Some of a player's hands on one board, in their order, and so by strength. Each has an amount:
 * for the opponent its reach, and for the passing player the averaging weight that it has sent
 * here.
 *
 * <p>An entry packs all that a leaf needs to know of a hand, so that it travels with the list.
 */
final class HandList {
  final long[] entries;
  final double[] amounts;

  /** For the passing player, each hand's place in the list that this one was made from. */
  final int[] places;

  int size;

  HandList(int mostHands) {
    entries = new long[mostHands];
    amounts = new double[mostHands];
    places = new int[mostHands];
  }

  /** Lists every hand, with its weight. */
  static HandList of(Hands hands) {
    HandList list = new HandList(hands.size());
    list.size = hands.size();
    Arrays.setAll(list.entries, hand -> entry(hands, hand));
    Arrays.setAll(list.amounts, hands::weight);
    return list;
  }

  private static long entry(Hands hands, int hand) {
    return (long) hands.rank(hand) << 48
        | (long) hands.twin(hand) << 32
        | hands.card(hand, 1) << 24
        | hands.card(hand, 0) << 16
        | hand;
  }

  static int hand(long entry) {
    return (char) entry;
  }

  static int firstCard(long entry) {
    return ((int) entry >> 16) & (Hands.CARDS - 1);
  }

  static int secondCard(long entry) {
    return ((int) entry >> 24) & (Hands.CARDS - 1);
  }

  static int twin(long entry) {
    return (char) (entry >> 32);
  }

  static int rank(long entry) {
    return (int) (entry >> 48);
  }

  /** Copies the listed hands' numbers from a row by hand to a row by place. */
  void gather(double[] byHand, double[] byPlace) {
    for (int i = 0; i < size; i++) {
      byPlace[i] = byHand[hand(entries[i])];
    }
  }

  void scatter(double[] byPlace, double[] byHand) {
    for (int i = 0; i < size; i++) {
      byHand[hand(entries[i])] = byPlace[i];
    }
  }

  /** Adds these hands' values to those of the list that this one was made from. */
  void handUp(double[] values, double[] earlierValues) {
    for (int i = 0; i < size; i++) {
      earlierValues[places[i]] += values[i];
    }
  }
}

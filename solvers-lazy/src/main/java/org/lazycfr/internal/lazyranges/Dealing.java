package org.lazycfr.internal.lazyranges;

import java.util.IdentityHashMap;
import org.lazycfr.api.PublicTree.Hands;

/**
 * Carries a list across a deal: it drops the hands that the card rules out, and sorts the others
 * anew.
 */
final class Dealing {
  private final long[] listed;
  private final int[] places;
  private final IdentityHashMap<Hands, long[]> entriesByBoard = new IdentityHashMap<>();

  Dealing(int mostHands) {
    listed = new long[mostHands / Long.SIZE + 1];
    places = new int[mostHands];
  }

  /** A set of bits does the sorting, in time that follows the list and not the range. */
  void carry(HandList from, double factor, Hands hands, HandList to) {
    for (int i = 0; i < from.size; i++) {
      int hand = hands.after(HandList.hand(from.entries[i]));
      if (hand >= 0) {
        listed[hand >> 6] |= 1L << hand;
        places[hand] = i;
      }
    }
    long[] entries = entriesByBoard.computeIfAbsent(hands, all -> HandList.of(all).entries);
    int size = 0;
    for (int word = 0; word < listed.length; word++) {
      for (long bits = listed[word]; bits != 0; bits &= bits - 1) {
        int hand = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        to.entries[size] = entries[hand];
        to.places[size] = places[hand];
        to.amounts[size++] = factor * from.amounts[places[hand]];
      }
      listed[word] = 0;
    }
    to.size = size;
  }
}

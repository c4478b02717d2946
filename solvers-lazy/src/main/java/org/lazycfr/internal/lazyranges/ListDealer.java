package org.lazycfr.internal.lazyranges;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentMap;
import org.lazycfr.api.PublicState;
import org.lazycfr.api.PublicTree.Hands;
import org.lazycfr.api.PublicTree.Node;

/**
 * Carries a list of hands across a deal: it drops the hands that the card rules out, and sorts the
 * others anew.
 */
final class ListDealer {
  private final long[] listed;
  private final int[] places;
  private final ConcurrentMap<Hands, long[]> entriesByBoard;

  /** All threads fill one table of each board's entries, since a flop's is large. */
  ListDealer(int mostHands, ConcurrentMap<Hands, long[]> entriesByBoard) {
    this.entriesByBoard = entriesByBoard;
    listed = new long[mostHands / Long.SIZE + 1];
    places = new int[mostHands];
  }

  /** What the table takes once every card has been dealt. */
  static long tableBytes(Node root) {
    Set<Hands> dealt = new HashSet<>();
    collect(root, dealt);
    return Long.BYTES * dealt.stream().mapToLong(Hands::size).sum();
  }

  private static void collect(Node node, Set<Hands> dealt) {
    for (int move = 0; move < node.moves(); move++) {
      Node child = node.child(move);
      if (node.kind() == PublicState.Kind.DEAL) {
        dealt.add(child.hands(0));
        dealt.add(child.hands(1));
      }
      collect(child, dealt);
    }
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

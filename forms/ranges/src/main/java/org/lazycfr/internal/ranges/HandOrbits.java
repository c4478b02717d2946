package org.lazycfr.internal.ranges;

import it.unimi.dsi.fastutil.chars.CharArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sets of a player's hands that a board's symmetries make alike. The first hand of a set is its
 * leader, and the others are followers.
 */
public final class HandOrbits {
  // By hand that does not lead.
  private final char[] followers;
  private final char[] leadersOfFollowers;

  // By set of several hands.
  private final char[] leaders;
  private final char[] sizes;

  HandOrbits(BoardHands hands, List<Permutation> symmetries) {
    CharArrayList followers = new CharArrayList();
    CharArrayList leadersOfFollowers = new CharArrayList();
    CharArrayList leaders = new CharArrayList();
    CharArrayList sizes = new CharArrayList();
    BitSet placed = new BitSet();
    for (int hand = 0;
        symmetries.size() > 1 && hand < hands.size();
        hand = placed.nextClearBit(hand)) {
      placed.set(hand);
      int earlier = followers.size();
      for (Permutation symmetry : symmetries) {
        int image = hands.find(symmetry.ofMask(hands.hand(hand).mask()));
        if (!placed.get(image)) {
          placed.set(image);
          followers.add((char) image);
          leadersOfFollowers.add((char) hand);
        }
      }
      if (followers.size() > earlier) {
        leaders.add((char) hand);
        sizes.add((char) (1 + followers.size() - earlier));
      }
    }
    this.followers = followers.toCharArray();
    this.leadersOfFollowers = leadersOfFollowers.toCharArray();
    this.leaders = leaders.toCharArray();
    this.sizes = sizes.toCharArray();
  }

  /** Gives each hand the mean of its set. */
  public void average(double[] row) {
    for (int i = 0; i < followers.length; i++) {
      row[leadersOfFollowers[i]] += row[followers[i]];
    }
    for (int i = 0; i < leaders.length; i++) {
      row[leaders[i]] /= sizes[i];
    }
    for (int i = 0; i < followers.length; i++) {
      row[followers[i]] = row[leadersOfFollowers[i]];
    }
  }

  /** The leader of each hand's set. */
  public int[] leadersOf(int hands) {
    int[] byHand = IntStream.range(0, hands).toArray();
    for (int i = 0; i < followers.length; i++) {
      byHand[followers[i]] = leadersOfFollowers[i];
    }
    return byHand;
  }
}

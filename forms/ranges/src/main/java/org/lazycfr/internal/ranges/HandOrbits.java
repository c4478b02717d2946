package org.lazycfr.internal.ranges;

import it.unimi.dsi.fastutil.chars.CharArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sets of a player's hands that a board's symmetries take to each other. The first of a set
 * leads it.
 */
public final class HandOrbits {
  static final HandOrbits NONE = new HandOrbits(new char[0], new char[0], new char[0], new char[0]);

  // By hand that does not lead.
  private final char[] followers;
  private final char[] leadersOfFollowers;

  // By set of several hands.
  private final char[] leaders;
  private final char[] sizes;

  private HandOrbits(char[] followers, char[] leadersOfFollowers, char[] leaders, char[] sizes) {
    this.followers = followers;
    this.leadersOfFollowers = leadersOfFollowers;
    this.leaders = leaders;
    this.sizes = sizes;
  }

  static HandOrbits of(BoardHands hands, List<Permutation> symmetries) {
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
    return new HandOrbits(
        followers.toCharArray(),
        leadersOfFollowers.toCharArray(),
        leaders.toCharArray(),
        sizes.toCharArray());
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

  /** By hand, the one that leads it. */
  public int[] leadersOf(int hands) {
    int[] byHand = IntStream.range(0, hands).toArray();
    for (int i = 0; i < followers.length; i++) {
      byHand[followers[i]] = leadersOfFollowers[i];
    }
    return byHand;
  }
}

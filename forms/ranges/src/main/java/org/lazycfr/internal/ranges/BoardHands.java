package org.lazycfr.internal.ranges;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.Hand;
import org.lazycfr.api.PublicTree.Hands;

/**
 * One player's hands on a board. Leaves read these arrays all the time, so their types are small.
 */
final class BoardHands implements Hands {
  private final Hand[] hands;
  private final byte[] firstCards;
  private final byte[] secondCards;
  private final char[] ranks;
  private final char[] twins;
  private final char[] before;
  private final double[] weights;
  private final double[] chances;
  private double possible;
  private short[] after = new short[0];
  private @Nullable BoardHands earlier;

  /** Filled at the root alone, since it would be half of a later board's memory. */
  private final Long2IntMap byCards = new Long2IntOpenHashMap(0);

  BoardHands(List<Hand> unordered) {
    hands = unordered.toArray(new Hand[0]);
    firstCards = new byte[hands.length];
    secondCards = new byte[hands.length];
    ranks = new char[hands.length];
    twins = new char[hands.length];
    before = new char[hands.length];
    weights = new double[hands.length];
    chances = new double[hands.length];
  }

  static int card(Hand hand, int which) {
    if (which == 0) {
      return hand.first();
    }
    return hand.last() == hand.first() ? Long.SIZE + hand.first() : hand.last();
  }

  /** Sorts the hands by the given ranks. */
  void number(int[] unorderedRanks) {
    Hand[] unordered = hands.clone();
    int[] order = IntStream.range(0, hands.length).toArray();
    IntArrays.mergeSort(order, (one, other) -> unorderedRanks[one] - unorderedRanks[other]);
    for (int hand = 0; hand < hands.length; hand++) {
      hands[hand] = unordered[order[hand]];
      ranks[hand] = (char) unorderedRanks[order[hand]];
      firstCards[hand] = (byte) card(hands[hand], 0);
      secondCards[hand] = (byte) card(hands[hand], 1);
    }
  }

  /** Relates the numbered hands to the player's own before the latest card, if there was one. */
  void descend(@Nullable BoardHands beforeCard) {
    earlier = beforeCard;
    if (beforeCard == null) {
      IntStream.range(0, hands.length).forEach(hand -> byCards.put(hands[hand].mask(), hand));
      return;
    }
    after = new short[beforeCard.size()];
    Arrays.fill(after, (short) -1);
    for (int hand = 0; hand < hands.length; hand++) {
      int old = beforeCard.find(hands[hand].mask());
      before[hand] = (char) old;
      after[old] = (short) hand;
      weights[hand] = beforeCard.weights[old];
      chances[hand] = beforeCard.chances[old];
    }
  }

  /** Relates these hands to the opponent's. Both must have had {@link #descend} called. */
  void link(BoardHands opponent) {
    for (int hand = 0; hand < hands.length; hand++) {
      int twin = opponent.find(hands[hand].mask());
      twins[hand] = (char) (twin < 0 ? opponent.size() : twin);
    }
    if (earlier == null) {
      weighAtRoot(opponent);
    }
  }

  BoardHands atRoot() {
    return earlier == null ? this : earlier.atRoot();
  }

  private void weighAtRoot(BoardHands opponent) {
    double[] own = shares();
    double[] others = opponent.shares();

    for (int hand = 0; hand < own.length; hand++) {
      double facing = 0;
      for (int other = 0; other < others.length; other++) {
        facing += (hands[hand].mask() & opponent.hands[other].mask()) == 0 ? others[other] : 0;
      }
      possible += own[hand] * facing;
    }
    for (int hand = 0; hand < own.length; hand++) {
      weights[hand] = own[hand];
      chances[hand] = own[hand] / possible;
    }
  }

  private double[] shares() {
    double greatest = Arrays.stream(hands).mapToDouble(Hand::weight).max().orElseThrow();
    double total = Arrays.stream(hands).mapToDouble(hand -> hand.weight() / greatest).sum();
    return Arrays.stream(hands).mapToDouble(hand -> hand.weight() / greatest / total).toArray();
  }

  /** The array behind {@link #weight}. */
  double[] weights() {
    return weights;
  }

  /** The array behind {@link #chance}, for a vector loop. */
  double[] chances() {
    return chances;
  }

  /** At the root, the share of all pairs' weight that can be dealt. */
  double possiblePairs() {
    return possible;
  }

  Hand hand(int hand) {
    return hands[hand];
  }

  /** The number of the hand with these cards, or -1. */
  int find(long cards) {
    if (earlier == null) {
      return byCards.getOrDefault(cards, -1);
    }
    int old = earlier.find(cards);
    return old < 0 ? -1 : after[old];
  }

  @Override
  public int size() {
    return hands.length;
  }

  @Override
  public int card(int hand, int which) {
    return which == 0 ? firstCards[hand] : secondCards[hand];
  }

  @Override
  public int rank(int hand) {
    return ranks[hand];
  }

  @Override
  public int twin(int hand) {
    return twins[hand];
  }

  @Override
  public double weight(int hand) {
    return weights[hand];
  }

  @Override
  public double chance(int hand) {
    return chances[hand];
  }

  @Override
  public int before(int hand) {
    return before[hand];
  }

  @Override
  public int after(int earlierHand) {
    return after[earlierHand];
  }
}

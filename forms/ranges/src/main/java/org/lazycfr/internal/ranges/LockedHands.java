package org.lazycfr.internal.ranges;

import com.google.common.hash.Hasher;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/** The hands whose strategies are fixed at one decision. */
final class LockedHands {
  static final LockedHands NONE = new LockedHands(new int[0], new double[0][]);

  /** In rising order. */
  private final int[] hands;

  private final double[][] mixes;

  private LockedHands(int[] hands, double[][] mixes) {
    this.hands = hands;
    this.mixes = mixes;
  }

  static LockedHands of(BoardHands all, Map<Long, double[]> byCards) {
    int[] hands =
        IntStream.range(0, all.size())
            .filter(hand -> byCards.containsKey(all.hand(hand).mask()))
            .toArray();
    return new LockedHands(
        hands,
        Arrays.stream(hands)
            .mapToObj(hand -> byCards.get(all.hand(hand).mask()))
            .toArray(double[][]::new));
  }

  int count() {
    return hands.length;
  }

  boolean has(int hand) {
    return Arrays.binarySearch(hands, hand) >= 0;
  }

  void apply(int action, double[] probabilities) {
    for (int i = 0; i < hands.length; i++) {
      probabilities[hands[i]] = mixes[i][action];
    }
  }

  /**
   * Gives all of a locked hand's actions what its mix earns, so that no choice of its own matters.
   */
  void level(double[][] rewards) {
    for (int i = 0; i < hands.length; i++) {
      double earned = 0;
      for (int action = 0; action < mixes[i].length; action++) {
        earned += mixes[i][action] * rewards[action][hands[i]];
      }
      for (int action = 0; action < mixes[i].length; action++) {
        rewards[action][hands[i]] = earned;
      }
    }
  }

  void digest(Hasher hasher) {
    for (int i = 0; i < hands.length; i++) {
      hasher.putInt(hands[i]);
      Arrays.stream(mixes[i]).forEach(hasher::putDouble);
    }
  }
}

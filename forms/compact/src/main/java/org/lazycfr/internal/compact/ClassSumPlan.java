package org.lazycfr.internal.compact;

import java.util.stream.IntStream;
import org.lazycfr.internal.ranges.LeafSumPlan;

/** A board's {@link LeafSumPlan}, for rows that have a place for each class of hands. */
final class ClassSumPlan {
  final long[] cardSteps;
  final char[] totalSteps;
  final long[] cells;

  /**
   * By the opponent's hand, where a batch of leaves has the reach of the hand's class. Alike hands
   * hold other cards, so each enters the sums.
   */
  final char[] sources;

  /**
   * By the player's class, its leader's entry of {@link LeafSumPlan#hands}, with the twin's class
   * in place of the twin.
   */
  final long[] hands;

  ClassSumPlan(LeafSumPlan all, HandClasses own, HandClasses opponent) {
    cardSteps = all.cardSteps;
    totalSteps = all.totalSteps;
    cells = all.cells;
    sources = new char[opponent.classOf.length];
    for (int hand = 0; hand < sources.length; hand++) {
      sources[hand] = (char) (Kernels.LANES * opponent.classOf[hand]);
    }
    boolean merges = own.count() < own.classOf.length || opponent.count() < sources.length;
    hands =
        merges
            ? IntStream.range(0, own.count())
                .mapToLong(each -> withTwinsClass(all.hands[own.leaders[each]], opponent))
                .toArray()
            : all.hands;
  }

  /** The place where the sum of all the reach ends. */
  int total() {
    return totalSteps[totalSteps.length - 1];
  }

  private static long withTwinsClass(long places, HandClasses opponent) {
    int twin = LeafSumPlan.part(places, 3) / LeafSumPlan.STEP;
    long place =
        (long) LeafSumPlan.STEP
            * (twin < opponent.classOf.length ? opponent.classOf[twin] : opponent.count());
    return (places & (-1L >>> Character.SIZE)) | (place << (3 * Character.SIZE));
  }
}

package org.lazycfr.internal.ranges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.api.Hand;
import org.lazycfr.internal.vectors.VectorSupport;

/** Both kinds of loops, against each other and against a sum over every pair of hands. */
class LeafBatchTest {
  private static final int MOST_HANDS = 64 * 63 / 2;

  @ParameterizedTest
  @CsvSource({
    "1, 1, 1, 4, 1",
    "2, 3, 4, 5, 2",
    "3, 8, 7, 6, 3",
    "4, 41, 2, 12, 50",
    "5, 5, 62, 12, 4",
    "6, 2016, 2016, 64, 10000"
  })
  void vectorsGiveThePlainBitsAndBothAreRight(
      long seed, int ownHands, int opponentsHands, int cards, int ranks)
      throws ReflectiveOperationException {
    Random random = new Random(seed);
    BoardHands own = hands(random, ownHands, cards, ranks);
    BoardHands opponent = hands(random, opponentsHands, cards, ranks);
    own.descend(null);
    opponent.descend(null);
    own.link(opponent);
    double[][] reach = new double[LeafBatch.WIDTH][];
    Arrays.setAll(
        reach, lane -> random.doubles(opponentsHands).map(x -> x < 0.3 ? 0 : x).toArray());

    LeafSumPlan plan = new LeafSumPlan(own, opponent);
    double[][] plain = meet(new PlainLoops(), plan, reach);
    LeafBatch.Loops vectors = VectorSupport.load(LeafBatch.Loops.class, "VectorLoops");
    // Only once the JIT has compiled them are they vector instructions.
    for (int turn = 0; turn < 300; turn++) {
      assertThat(Arrays.deepEquals(meet(vectors, plan, reach), plain)).isTrue();
    }
    for (int lane = 0; lane < LeafBatch.WIDTH; lane++) {
      assertThat(plain[lane])
          .containsExactly(overPairs(own, opponent, reach[lane], isFold(lane)), within(1e-10));
    }
  }

  /** Such a method makes a round allocate, in those runs where the JIT does not inline it. */
  @Test
  void noMethodTakesOrReturnsAVector() throws ReflectiveOperationException {
    assertThat(
            VectorSupport.load(LeafBatch.Loops.class, "VectorLoops")
                .getClass()
                .getDeclaredMethods())
        .isNotEmpty()
        .noneMatch(method -> method.toString().contains("jdk.incubator.vector"));
  }

  private static double[][] meet(LeafBatch.Loops loops, LeafSumPlan plan, double[][] reach) {
    LeafBatch batch = new LeafBatch(MOST_HANDS);
    for (int lane = 0; lane < LeafBatch.WIDTH; lane++) {
      batch.load(lane, isFold(lane), reach[lane], reach[lane].length);
    }
    loops.stages().forEach(stage -> stage.accept(plan, batch));
    return Stream.of(batch.rows)
        .map(row -> Arrays.copyOf(row, plan.hands.length))
        .toArray(double[][]::new);
  }

  private static double[] overPairs(
      BoardHands own, BoardHands opponent, double[] reach, boolean isFold) {
    double[] met = new double[own.size()];
    for (int hand = 0; hand < met.length; hand++) {
      for (int other = 0; other < reach.length; other++) {
        if ((own.hand(hand).mask() & opponent.hand(other).mask()) == 0) {
          met[hand] +=
              reach[other] * (isFold ? 1 : Integer.compare(own.rank(hand), opponent.rank(other)));
        }
      }
    }
    return met;
  }

  private static boolean isFold(int lane) {
    return lane % 3 == 0;
  }

  /** A hand's rank follows from its cards, so twins tie. */
  private static BoardHands hands(Random random, int count, int cards, int ranks) {
    List<Hand> all = new ArrayList<>();
    for (int first = 0; first < cards; first++) {
      for (int second = first + 1; second < cards; second++) {
        all.add(Hand.of(first + "-" + second, 1, first, second));
      }
    }
    Collections.shuffle(all, random);
    List<Hand> chosen = all.subList(0, count);
    BoardHands hands = new BoardHands(chosen);
    hands.number(
        chosen.stream()
            .mapToInt(hand -> new SplittableRandom(hand.mask()).nextInt(ranks))
            .toArray());
    return hands;
  }
}

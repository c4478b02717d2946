package org.lazycfr.internal.holdem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class HandValueTest {
  @Test
  void fiveCardHandsFallIntoTheKnownCategories() {
    assertCensus(5, 7462, 1_302_540, 1_098_240, 123_552, 54_912, 10_200, 5108, 3744, 624, 40);
  }

  @Test
  @Tag("slow")
  void sevenCardHandsFallIntoTheKnownCategories() {
    assertCensus(
        7,
        4824,
        23_294_460,
        58_627_800,
        31_433_400,
        6_461_620,
        6_180_020,
        4_047_644,
        3_473_184,
        224_848,
        41_584);
  }

  @Test
  void handsRankAsInTheRules() {
    List<Integer> values =
        Stream.of(
                "7s5h4d3c2s",
                "AsKhQdJc8s",
                "AsKhQdJc9s",
                "2s2hAdKcQs",
                "3s3h5d4c2s",
                "AsAhKdQcJs",
                "QsQhJdJcAs",
                "KsKh2d2c3s",
                "KsKh2d2c4s",
                "2s2h2dAcKs",
                "3s3h3d4c2s",
                "As2h3d4c5s",
                "2s3h4d5c6s",
                "TsJhQdKcAs",
                "7s5s4s3s2s",
                "KsQsJsTs8s",
                "As6s4s3s2s",
                "2s2h2dAcAs",
                "3s3h3d2c2s",
                "2s2h2d2cAs",
                "3s3h3d3c2s",
                "As2s3s4s5s",
                "TsJsQsKsAs")
            .map(hand -> HandValue.of(Cards.board(hand).stream().mapToLong(HandValue::bit).sum()))
            .toList();
    assertThat(values).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void sevenCardsAreWorthTheirBestFive() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 20_000; trial++) {
      long[] bits =
          random.ints(0, Cards.COUNT).distinct().limit(7).mapToLong(HandValue::bit).toArray();
      long all = Arrays.stream(bits).sum();
      int best = 0;
      for (int one = 0; one < 7; one++) {
        for (int other = 0; other < one; other++) {
          best = Math.max(best, HandValue.of(all - bits[one] - bits[other]));
        }
      }
      assertThat(HandValue.of(all)).isEqualTo(best);
    }
  }

  private static void assertCensus(int cards, int distinctValues, int... byCategory) {
    int[] counts = new int[HandValue.Category.values().length];
    BitSet values = new BitSet();
    count(0, 0, cards, counts, values);
    assertThat(counts).containsExactly(byCategory);
    assertThat(values.cardinality()).isEqualTo(distinctValues);
  }

  private static void count(long hand, int from, int left, int[] counts, BitSet values) {
    for (int card = from; card < Cards.COUNT; card++) {
      if (left > 1) {
        count(hand | HandValue.bit(card), card + 1, left - 1, counts, values);
      } else {
        int value = HandValue.of(hand | HandValue.bit(card));
        counts[value >> HandValue.CATEGORY_SHIFT]++;
        values.set(value);
      }
    }
  }
}

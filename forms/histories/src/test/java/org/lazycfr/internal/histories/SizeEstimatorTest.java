package org.lazycfr.internal.histories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lazycfr.api.State;

/** Estimates against counts by dynamic programming. */
class SizeEstimatorTest {
  /** A tree in which equal positions have equal subtrees. */
  private record Tree<P>(String name, P start, Function<P, List<P>> children) {
    State stateAt(P position) {
      List<P> next = children.apply(position);
      return next.isEmpty() ? State.terminal(1) : State.decision(0, "", next, this::stateAt);
    }

    double count(P position, Map<P, Double> known) {
      if (!known.containsKey(position)) {
        known.put(
            position,
            1 + children.apply(position).stream().mapToDouble(child -> count(child, known)).sum());
      }
      return known.get(position);
    }

    GameSize estimate() {
      return SizeEstimator.estimate(stateAt(start));
    }

    double count() {
      return count(start, new HashMap<>());
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** Oshi-Zumo. The first player's bid is -1 until it is made. */
  private record Bout(int coins0, int coins1, int lead, int bid) {
    List<Bout> next() {
      if (Math.abs(lead) > 3 || coins0 + coins1 == 0) {
        return List.of();
      }
      int coins = bid < 0 ? coins0 : coins1;
      return IntStream.rangeClosed(Math.min(1, coins), coins)
          .mapToObj(
              own ->
                  bid < 0
                      ? new Bout(coins0, coins1, lead, own)
                      : new Bout(coins0 - bid, coins1 - own, lead + Integer.signum(bid - own), -1))
          .toList();
    }
  }

  private static Tree<Bout> oshiZumo(int coins) {
    return new Tree<>("Oshi-Zumo " + coins, new Bout(coins, coins, 0, -1), Bout::next);
  }

  private static Tree<Integer> countdown(
      String name, int from, Function<Integer, List<Integer>> steps) {
    return new Tree<>(
        name,
        from,
        left ->
            left <= 0 ? List.of() : steps.apply(left).stream().map(step -> left - step).toList());
  }

  static Stream<Tree<?>> largeTrees() {
    return Stream.of(
        oshiZumo(13),
        oshiZumo(20),
        countdown("lopsided to the left", 500, left -> List.of(1, 100)),
        countdown("lopsided to the right", 100, left -> List.of(10, 1)),
        countdown(
            "a long stalk with a crown",
            330,
            left -> left > 30 ? List.of(left, 1) : List.of(1, 1)));
  }

  @ParameterizedTest
  @MethodSource("largeTrees")
  void itIsCloseOnTreesOfAnyShape(Tree<?> tree) {
    GameSize size = tree.estimate();
    assertThat(size.histories()).isCloseTo(tree.count(), withinPercentage(20));
    assertThat(size.isExact()).isFalse();
  }

  @Test
  void theCountsThemselvesAreRight() {
    assertThat(oshiZumo(13).count()).isEqualTo(54_016_715);
  }

  @Test
  void aNarrowTreeIsCountedExactlyHoweverDeep() {
    assertThat(countdown("stalk", 15_000, left -> List.of(left, 1, left)).estimate())
        .isEqualTo(new GameSize(45_001, 30_001, 30_001, true));
  }

  @Test
  void aClaimReplacesAnEstimateUnlessItIsFarBelow() {
    GameSize estimate = new GameSize(1100, 550, 110, false);
    assertThat(estimate.withClaim(1000).histories()).isEqualTo(1000);
    assertThat(estimate.withClaim(2200)).isEqualTo(new GameSize(2200, 1100, 220, false));
    assertThat(estimate.withClaim(100)).isEqualTo(estimate);
  }
}

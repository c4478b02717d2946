package org.lazycfr.internal.histories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.api.PayoffMatrix;
import org.lazycfr.api.State;
import org.lazycfr.internal.parallel.ThreadTeam;

class BlockFinderTest {
  private static final int BETS = 150;

  private interface Payoff {
    double of(int first, int second, int bet, int reply);
  }

  private static List<Integer> upTo(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  /** Player 0 has 27 hands and bets. Player 1 has 29 and replies. */
  private static FlatGame manyHands(Payoff payoff) {
    return new TestGame(
            () -> State.chance(upTo(27 * 29), deal -> betting(deal / 29, deal % 29, payoff)))
        .compile();
  }

  private static State betting(int first, int second, Payoff payoff) {
    return State.decision(
        0,
        "" + first,
        upTo(BETS),
        bet ->
            State.decision(
                1,
                second + " " + bet,
                upTo(2),
                reply -> State.terminal(payoff.of(first, second, bet, reply))));
  }

  private static double poker(int first, int second, int bet, int reply) {
    return reply == 0 ? 1 : 0.1 * (1 + bet) * Integer.compare(first, second);
  }

  private static List<List<DenseBlock>> blocksOf(FlatGame game) {
    return BlockFinder.find(game.payoffs(), game.sequenceCount(0), game.sequenceCount(1));
  }

  @Test
  void blocksThatDifferOnlyByScalesShareTheirCells() {
    assertThat(blocksOf(manyHands(BlockFinderTest::poker)))
        .hasSize(2)
        .allSatisfy(
            blocks -> {
              assertThat(blocks).hasSize(BETS);
              assertThat(blocks.stream().map(DenseBlock::cells).distinct()).hasSize(1);
            });
  }

  @Test
  void aGamesBytesCountBlocksThatShareNothing() {
    FlatGame noisy = manyHands((first, second, bet, reply) -> 2 + Math.sin(first * second + bet));
    long cells =
        blocksOf(noisy).stream()
            .flatMap(List::stream)
            .mapToLong(block -> block.cells().length)
            .sum();
    long entries = FlatPayoffMatrix.BYTES_PER_ENTRY * noisy.payoffs().entries();
    assertThat(noisy.bytes()).isGreaterThan(entries + Double.BYTES * cells);
  }

  @Test
  void aSparseMatrixIsLeftAsItIs() {
    FlatGame chained =
        manyHands((first, second, bet, reply) -> Math.abs(first - second) <= 3 ? 1 : 0);
    assertThat(chained.payoffs().isDense()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-11, 1})
  void theProductIsThatOfTheEntriesOnAnyNumberOfThreads(double noise) {
    FlatGame game =
        manyHands(
            (first, second, bet, reply) ->
                poker(first, second, bet, reply) * (1 + noise * ((first + second * bet) % 5)));
    PayoffMatrix matrix = game.payoffs();
    assertThat(matrix.isDense()).isTrue();
    for (int player = 0; player < 2; player++) {
      double[] plan =
          new Random(player)
              .doubles(game.sequenceCount(1 - player))
              .map(reach -> Math.max(0, reach - 0.3))
              .toArray();
      double[] expected = new double[game.sequenceCount(player)];
      for (int entry = 0; entry < matrix.entries(); entry++) {
        expected[matrix.sequence(player, entry)] +=
            (1 - 2 * player) * matrix.weight(entry) * plan[matrix.sequence(1 - player, entry)];
      }
      double[] alone = new double[expected.length];
      matrix.leafRewards(player, plan, alone);
      assertThat(alone).containsExactly(expected, within(1e-14));
      double[] shared = new Random(1).doubles(expected.length).toArray();
      try (ThreadTeam team = new ThreadTeam(3)) {
        matrix.leafRewards(player, plan, shared, team);
      }
      assertThat(shared).containsExactly(alone);
    }
  }
}

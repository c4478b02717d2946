package org.lazycfr.internal.eager;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lazycfr.api.RangeGame;
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.random.RandomRangeGame;
import org.lazycfr.internal.random.RandomSuitedGame;
import org.lazycfr.internal.random.RandomSuitedGame.Flaw;
import org.lazycfr.internal.run.CurvePoint;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunObserver;

/** Compact form against range form. */
class CompactFormTest {
  static Stream<RangeGame> games() {
    return Stream.concat(
        LongStream.range(0, 8)
            .mapToObj(seed -> new RandomSuitedGame(seed, seed < 4 ? Flaw.NONE : Flaw.WEIGHT)),
        LongStream.range(0, 12).mapToObj(RandomRangeGame::new));
  }

  private static CurvePoint solve(RangeGame game, String settings) {
    try (Run run =
        Runs.start(Runs.spec(Runs.CATALOG.with(game), "game=" + game.name() + " " + settings), 1)) {
      return run.solve(RunObserver.NONE).last();
    }
  }

  @ParameterizedTest
  @MethodSource("games")
  void playsTheRoundsOfRangeForm(RangeGame game) {
    for (String method :
        List.of(
            "solver=dcfr",
            "solver=cfr+",
            "solver=cfr updates=simultaneous",
            "solver=dcfr+ averaging=last",
            "solver=hs-dcfr")) {
      for (int rounds : new int[] {1, 2, 6}) {
        CurvePoint compact = solve(game, method + " form=compact rounds=" + rounds);
        CurvePoint ranges = solve(game, method + " form=ranges rounds=" + rounds);
        assertThat(compact.nashConv())
            .as(method + " " + rounds)
            .isCloseTo(ranges.nashConv(), within(1e-5));
        assertThat(compact.value())
            .as(method + " " + rounds)
            .isCloseTo(ranges.value(), within(1e-5));
      }
    }
  }
}

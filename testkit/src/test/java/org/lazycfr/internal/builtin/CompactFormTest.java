package org.lazycfr.internal.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.RangeGame;
import org.lazycfr.engine.LazyCfr;
import org.lazycfr.engine.Solution;
import org.lazycfr.engine.Solving;
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.random.RandomRangeGame;
import org.lazycfr.internal.random.RandomSuitedGame;
import org.lazycfr.internal.random.RandomSuitedGame.Flaw;
import org.lazycfr.internal.run.CurvePoint;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunObserver;

/** Compact form against range form. */
class CompactFormTest {
  private static final String TURN =
      "holdem(board=Ks9s5s2s,stack=300,oop=JJ+ AQs,ip=TT-88 KJs,bets=0.5,raises=)";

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

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "game=holdem; lazy-dcfr is not the eager solver",
        "game=holdem solver=pcfr+; the minimizer predictive does more",
        "game=holdem solver=pdcfr+; the minimizer discounted+(",
        "game=holdem solver=mccfr; mccfr has no range form",
        "game=holdem solver=dcfr diagnostics=true; diagnostics",
        "game=kuhn solver=dcfr; kuhn is not a range game"
      })
  void isRefusedWithTheReason(String settings, String reason) {
    assertThatThrownBy(() -> Runs.start("form=compact " + settings))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("the form cannot be compact", reason);
  }

  @Test
  void aSolutionStaysAsItWasWhenTheRunGoesOn() {
    try (Solving run = LazyCfr.game(TURN).solver("dcfr").form("compact").target(0).start()) {
      run.step(3);
      Solution early = run.solution();
      Map<String, Double> before = early.strategy(1, "TdTc|check|check|4c|check");
      run.step(30);
      assertThat(run.solution().strategy(1, "TdTc|check|check|4c|check")).isNotEqualTo(before);
      assertThat(early.strategy(1, "TdTc|check|check|4c|check")).isEqualTo(before);
      assertThat(
              LazyCfr.game(TURN)
                  .evaluate((player, infoset, actions) -> early.strategy(player, infoset))
                  .nashConv())
          .isCloseTo(early.nashConv(), within(1e-10));
    }
  }
}

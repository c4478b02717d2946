package org.lazycfr.internal.pruning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.api.Game;
import org.lazycfr.api.State;
import org.lazycfr.engine.Laboratory;
import org.lazycfr.engine.LazyCfr;
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.random.RandomGame;
import org.lazycfr.internal.run.CurvePoint;
import org.lazycfr.internal.run.RunObserver;

class RegretBasedPruningTest {
  private static CurvePoint solve(Game game, String settings) {
    return Runs.start(Runs.spec(Runs.CATALOG.with(game), "game=" + game.name() + " " + settings), 1)
        .solve(RunObserver.NONE)
        .last();
  }

  @ParameterizedTest
  @CsvSource({
    "kuhn, rbp-cfr, -0.055555555556, 1e-3",
    "kuhn, rbp-cfr+, -0.055555555556, 1e-4",
    "leduc, rbp-cfr, -0.085606424078, 1e-2",
    "leduc, rbp-cfr+, -0.085606424078, 1e-3"
  })
  void reachesTheKnownValue(String game, String solver, double value, double target) {
    CurvePoint end =
        Runs.solve("game=%s solver=%s target=%s max_nodes=1e7".formatted(game, solver, target))
            .last();
    assertThat(end.nashConv()).isLessThanOrEqualTo(target);
    assertThat(end.value()).isCloseTo(value, within(target));
  }

  @ParameterizedTest
  @CsvSource({
    "rbp-cfr, alternating",
    "rbp-cfr, simultaneous",
    "rbp-cfr+, alternating",
    "rbp-cfr+, simultaneous"
  })
  void convergesOnRandomGames(String solver, String updates) {
    for (long seed = 0; seed < 25; seed++) {
      RandomGame game = new RandomGame(seed);
      CurvePoint end =
          solve(game, "target=5e-3 rounds=1e6 solver=" + solver + " updates=" + updates);
      assertThat(end.nashConv()).as("game " + seed).isLessThanOrEqualTo(5e-3);
      assertThat(end.value())
          .isCloseTo(solve(game, "solver=dcfr target=1e-5").value(), within(5e-3 + 1e-5));
    }
  }

  @Test
  void aSkippedActionCostsNoNodesAndItsBestResponseDoes() {
    // Leaving wins 1. Staying wins 0 against best play, and would win 1.5 against a blunder.
    State stay = State.decision(1, "", List.of(0.0, 1.5), State::terminal);
    Game game =
        CatchUpTest.gameOf(
            State.decision(
                0, "", List.of(true, false), leaves -> leaves ? State.terminal(1) : stay));
    long whole = solve(game, "solver=cfr rounds=300").nodesTouched();
    // Only the root and the leaf of leaving are in every pass.
    assertThat(solve(game, "solver=rbp-cfr rounds=300").nodesTouched())
        .isStrictlyBetween(4L * 300 + 10, whole);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cfr", "cfr+"})
  @Tag("slow")
  void touchesFewerNodesThanPlainPruningOnALargeLeduc(String solver) {
    String settings = "game=leduc-8 target=0.01 solver=";
    assertThat(Runs.solve(settings + "rbp-" + solver).last().nodesTouched())
        .isLessThan(Runs.solve(settings + solver).last().nodesTouched() * 2 / 3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "minimizer=discounted(alpha=1.5,beta=0.5) averaging=2",
        "minimizer=discounted+ averaging=4",
        "averaging=schedule(from=5,to=2)",
        "averaging=100"
      })
  void itTakesDiscountsAndAnyAveraging(String settings) {
    CurvePoint end =
        Runs.solve("game=leduc solver=rbp-cfr+ target=0.01 rounds=2e4 " + settings).last();
    assertThat(end.nashConv()).isLessThanOrEqualTo(0.01);
    assertThat(end.value()).isCloseTo(-0.085606424078, within(0.01));
  }

  @Test
  void itCostsNothingOnPlainLeduc() {
    assertThat(Runs.solve("game=leduc solver=rbp-cfr+").last().nodesTouched())
        .isLessThan(Runs.solve("game=leduc solver=cfr+").last().nodesTouched());
  }

  @ParameterizedTest
  @CsvSource({"discounted+, 2", "discounted+, last", "rm+, schedule"})
  void withoutSkipsItIsTheEagerSolver(String minimizer, String averaging) {
    LazyCfr run =
        new Laboratory(List.of())
            .matrix(new double[][] {{3, -1}, {-2, 1}})
            .minimizer(minimizer)
            .averaging(averaging)
            .rounds(20);
    assertThat(run.solver("rbp-cfr(least_skip=1e99)").solve().nashConv())
        .isCloseTo(run.solver("cfr").solve().nashConv(), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"discounted", "predictive"})
  void anotherMinimizerIsRefused(String minimizer) {
    assertThatThrownBy(() -> Runs.solve("game=kuhn solver=rbp-cfr minimizer=" + minimizer))
        .hasMessageContaining("discounted with beta above 0");
  }
}

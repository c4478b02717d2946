package org.lazycfr.internal.gradient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.engine.Laboratory;
import org.lazycfr.engine.LazyCfr;
import org.lazycfr.engine.Solution;
import org.lazycfr.engine.StopReason;
import org.lazycfr.internal.fixtures.Runs;

/** The figures are other programs', of the last iterate's NashConv. */
class RivalsTest {
  @ParameterizedTest
  @CsvSource({
    // OpenSpiel's mmd_dilated.py at 112b777.
    "kuhn, 'mmd(temperature=0.1,step=0.5,anneal=0) updates=simultaneous', 2, 0.7081019243672722",
    "kuhn, 'mmd(temperature=0.1,step=0.5,anneal=0) updates=simultaneous', 100, 0.20724052815150568",
    // LiteEFG's DOMD at 8091341.
    "kuhn, oomd(step=0.5) averaging=last updates=simultaneous, 250, 0.15248296657877547",
    "leduc, oomd(step=0.5) averaging=last updates=simultaneous, 10, 3.341783071200619",
    "leduc, oomd(step=0.5) averaging=last updates=simultaneous, 250, 0.8278701676950777",
    // menglinjian/NeurIPS-2025-RTCFR at 695cf47, with its defaults.
    "kuhn, rtcfr+, 2, 0.2625616307181526",
    "kuhn, rtcfr+, 250, 0.017385326228205385",
    "leduc, rtcfr+(mu=0.001), 10, 0.8753262221355818"
  })
  void followsItsSource(String game, String solver, int rounds, double nashConv) {
    assertThat(
            Runs.solve("game=" + game + " rounds=" + rounds + " solver=" + solver)
                .last()
                .nashConv())
        .isCloseTo(nashConv, within(1e-8));
  }

  /** Gambit's, as OpenSpiel's test of its own MMD quotes it. */
  @Test
  void aFixedTemperatureEndsAtTheQuantalResponseEquilibrium() {
    Solution solution =
        LazyCfr.game("kuhn").solver("mmd(temperature=0.1,anneal=0)").rounds(3000).solve();
    assertThat(solution.strategy(0, "card 1").get("check")).isCloseTo(0.75364232, within(1e-6));
    assertThat(solution.strategy(0, "card 3").get("bet")).isCloseTo(0.52453201, within(1e-6));
    assertThat(solution.strategy(1, "card 2 bet").get("call")).isCloseTo(0.58845172, within(1e-6));
    assertThat(solution.strategy(1, "card 1 check").get("bet")).isCloseTo(0.34994566, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"mmd, 1", "mmd, 1e6", "oomd, 1e-6", "rtcfr+, 1"})
  void theDefaultsEndAtAnEquilibrium(String solver, double scale) {
    double[][] payoffs = {{3 * scale, -scale}, {-2 * scale, scale}};
    Solution solution =
        new Laboratory(List.of())
            .matrix(payoffs)
            .solver(solver)
            .target(1e-3 * scale)
            .rounds(100_000)
            .solve();
    assertThat(solution.stopReason()).isEqualTo(StopReason.TARGET);
  }

  @ParameterizedTest
  @CsvSource({"mmd", "oomd", "rtcfr+"})
  void theDefaultsDoNotCircleInAGameLikeMatchingPennies(String solver) {
    double[][] payoffs = {{3, -1}, {-2, 4}};
    assertThat(
            new Laboratory(List.of())
                .matrix(payoffs)
                .solver(solver)
                .target(1e-3)
                .rounds(100_000)
                .solve()
                .stopReason())
        .isEqualTo(StopReason.TARGET);
  }

  /** With too long a step it circles here, at a NashConv near 1. */
  @Test
  void mmdsDefaultStepSuitsAGameWithManyDeals() {
    assertThat(Runs.solve("game=liars-dice(sides=5) solver=mmd rounds=2000").last().nashConv())
        .isLessThan(0.02);
  }

  /** arXiv:2503.12770 has 4.80e-6 in its table 2. The course of such a run rests on rounding. */
  @Test
  @Tag("slow")
  void apcfrEndsWhereItsPaperDoes() {
    assertThat(
            Runs.solve("game=leduc(ranks=5,suit_isomorphism=false) solver=apcfr+ rounds=5000")
                .last()
                .nashConv())
        .isCloseTo(4.80e-6, withinPercentage(10));
  }

  @Test
  void aSolverWithNoMinimizerTakesNone() {
    assertThat(Runs.spec(Runs.CATALOG, "game=kuhn solver=mmd").settings())
        .doesNotContainKey("minimizer");
    assertThatThrownBy(() -> Runs.solve("game=kuhn solver=mmd minimizer=rm"))
        .hasMessageContaining("mmd takes no minimizer");
    assertThatThrownBy(() -> Runs.solve("game=kuhn solver=mmd diagnostics=true"))
        .hasMessageContaining("mmd has no minimizer");
  }
}

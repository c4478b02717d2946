package org.lazycfr.internal.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.api.Candidate;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.internal.fixtures.OwnPolicies;
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.histories.FlatGame;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.random.RandomGame;
import org.lazycfr.internal.run.CurvePoint;
import org.lazycfr.internal.run.Forms;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunObserver;

class GuardedTest {
  private static final String NEVER = "solver=lazy-dcfr segmentation=guarded(policy=mine) ";

  /** Never says yes. */
  private static OwnPolicies.Asking never() {
    return new OwnPolicies.Asking(
        policy ->
            new SegmentationPolicy.Rule() {
              @Override
              public boolean due(Candidate infoset) {
                return false;
              }

              @Override
              public boolean open(Candidate infoset, int action) {
                return false;
              }
            });
  }

  private static CurvePoint solve(Catalog catalog, String settings) {
    return Runs.start(Runs.spec(catalog, settings), 1).solve(RunObserver.NONE).last();
  }

  @Test
  void aRuleThatNeverSaysYesConverges() {
    Catalog catalog = Runs.CATALOG.with(never());
    assertThat(
            solve(catalog, "game=kuhn solver=lazy-dcfr segmentation=mine rounds=20000").nashConv())
        .isGreaterThan(0.1);
    CurvePoint end = solve(catalog, NEVER + "game=kuhn rounds=1e6 target=0.005");
    assertThat(end.nashConv()).isLessThan(0.005);
    assertThat(end.value()).isCloseTo(-1.0 / 18, within(0.005));
    assertThat(end.counters().get("guarded.overruled")).isPositive();
  }

  /** Step 5 of docs/convergence.md, for the policies that need the engine. */
  @ParameterizedTest
  @CsvSource({"'guarded(policy=mine,g=0.5)', 0.5, 0.5, 0.5", "thrifty, 0.64, 3, 0.6667"})
  void segmentsKeepToTheirBound(String policy, double mass, double wait, double power) {
    int rounds = 400;
    for (long seed = 0; seed < 12; seed++) {
      RandomGame game = new RandomGame(seed);
      Catalog catalog = Runs.CATALOG.with(never()).with(game);
      FlatGame compiled = Runs.game(catalog.game(game.name()));
      int depth =
          IntStream.range(0, 2)
              .mapToObj(compiled::infosets)
              .filter(tree -> tree.size() > 0)
              .mapToInt(tree -> tree.depth(tree.size() - 1))
              .max()
              .orElse(0);
      CurvePoint end =
          solve(
              catalog,
              "solver=lazy-dcfr diagnostics=true game=%s segmentation=%s rounds=%d"
                  .formatted(game.name(), policy, rounds));
      double due = policy.equals("thrifty") ? mass : mass * Math.sqrt(rounds);
      assertThat(end.diagnostics().get("max_segment_mass"))
          .isLessThanOrEqualTo(1 + 1e-9 + depth * (due + wait * Math.pow(rounds, power)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kuhn",
        "leduc",
        "leduc-5",
        "leduc(max_raises=8)",
        "goofspiel",
        "goofspiel(bids=open)",
        "liars-dice(sides=4)",
        "battleship",
        "holdem(oop=JJ+,ip=AK)"
      })
  void aroundAdaptiveItChangesNoBit(String game) {
    String settings = "solver=lazy-dcfr rounds=600 game=" + game;
    Run plain = Runs.start(settings);
    Run guarded = Runs.start(settings + " segmentation=guarded");
    CurvePoint end = guarded.solve(RunObserver.NONE).last();
    assertThat(end.nodesTouched()).isEqualTo(plain.solve(RunObserver.NONE).last().nodesTouched());
    assertThat(end.counters().get("guarded.overruled")).isZero();
    assertThat(Runs.behaviour(guarded).isIdenticalTo(Runs.behaviour(plain))).isTrue();
  }

  @Test
  void itHasTheFormsAndTheSeedOfItsPolicy() {
    String settings = "solver=lazy-dcfr game=holdem(oop=JJ+,ip=AK) segmentation=";
    assertThat(Runs.spec(Runs.CATALOG, settings + "guarded").form()).isEqualTo(Forms.RANGES);
    assertThat(Runs.spec(Runs.CATALOG, settings + "guarded(policy=focused)").form())
        .isEqualTo(Forms.HISTORIES);
    assertThat(
            Runs.spec(Runs.CATALOG, settings + "guarded(policy=random(p=0.5))").setup().usesSeed())
        .isTrue();
    assertThat(Runs.spec(Runs.CATALOG, settings + "guarded").setup().usesSeed()).isFalse();
  }
}

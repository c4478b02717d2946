package org.lazycfr.internal.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.engine.Laboratory;
import org.lazycfr.engine.LazyCfr;
import org.lazycfr.engine.Solution;
import org.lazycfr.internal.fixtures.Runs;

/** Rules as formulas, in the real solvers. */
class FormulaRulesTest {
  private static final Laboratory EXAMPLES = new Laboratory(List.of(Path.of("../examples/rules")));

  @TempDir Path folder;

  private LazyCfr leducWith(String yaml) throws IOException {
    return new Laboratory(List.of(Files.writeString(folder.resolve("mine.rule"), yaml)))
        .game("leduc")
        .rounds(30);
  }

  private static void assertSameCourse(LazyCfr first, LazyCfr second) {
    Solution one = first.solve();
    Solution other = second.solve();
    assertThat(one.nodesTouched()).isEqualTo(other.nodesTouched());
    assertThat(one.nashConv()).isCloseTo(other.nashConv(), within(1e-9));
  }

  /** Liar's Dice has batches that are wide enough for the batch form. */
  @ParameterizedTest
  @CsvSource({
    "leduc, lazy-dcfr, segmentation, threshold",
    "leduc, lazy-dcfr, segmentation, adaptive",
    "leduc, lazy-dcfr, minimizer, rm+",
    "leduc, lazy-dcfr, minimizer, discounted",
    "leduc, lazy-dcfr, minimizer, predictive",
    "leduc, lazy-dcfr, minimizer, wary",
    "liars-dice(sides=5), cfr, minimizer, rm+",
    "liars-dice(sides=5), cfr, minimizer, discounted",
    "liars-dice(sides=5), cfr, minimizer, predictive",
    "liars-dice(sides=5), cfr, minimizer, wary"
  })
  void anExampleTakesItsTwinsCourse(String game, String solver, String flag, String twin) {
    Function<String, LazyCfr> run =
        rule -> EXAMPLES.game(game).solver(solver).set(flag, rule).rounds(30);
    assertSameCourse(run.apply("my-" + twin), run.apply(twin));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "when(due=\"waiting_mass >= 0.03 * chance_mass / sqrt(round)\"); adaptive(kappa=0)",
        "when(due=random < 0.5); random",
        "guarded(policy=when(due=\"rounds_since_update >= max(1, 2)\",open=\"True\")); guarded(policy=periodic)"
      })
  void whenTakesFormulasWithNoFile(String formulas, String twin) {
    Function<String, LazyCfr> run =
        rule -> LazyCfr.game("leduc").segmentation(rule).seed(3).rounds(30);
    assertSameCourse(run.apply(formulas), run.apply(twin));
  }

  @Test
  void whenUsesTheSeedOnlyIfItsFormulasDo() {
    assertThat(
            Runs.spec(Runs.CATALOG, "game=kuhn segmentation=when(due=random<0.5)")
                .method()
                .usesSeed())
        .isTrue();
    assertThat(
            Runs.spec(Runs.CATALOG, "game=kuhn segmentation=when(due=depth<2)").method().usesSeed())
        .isFalse();
    assertThatThrownBy(() -> Runs.spec(Runs.CATALOG, "game=kuhn segmentation=when(due=dept<2)"))
        .hasMessageContainingAll("when, key 'due'", "'depth'");
  }

  /** Both questions must see the count as it was before the update, at the roots too. */
  @Test
  void aPolicyRemembersOnceItsUpdateHasEnded() throws IOException {
    String rule =
        "policy: mine\nremember: {count: count + 1}\ndue: round %% 3 != %1$s %% 2\nopen: probability > 0 or %1$s %% 4 == 1";
    assertSameCourse(
        leducWith(rule.formatted("count")).segmentation("mine"),
        LazyCfr.game("leduc")
            .rounds(30)
            .segmentation(
                "when(due=\"round % 3 != updates % 2\",open=\"probability > 0 or updates % 4 == 1\")"));
  }

  @Test
  void aStepThatIsNotNeededCostsNoNodes() throws IOException {
    assertSameCourse(
        leducWith(
                "policy: mine\nlet: {waiting: norm(waiting_advantage)}\ndue: round < 0 and waiting > 0")
            .segmentation("mine"),
        LazyCfr.game("leduc").rounds(30).segmentation("when(due=False)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "leduc; regret + advantage; regret; 'play: regret' gives -",
        "liars-dice(sides=5); regret + advantage; 1 if round < 2 else -1; in round 2, the formula 'play: 1 if round < 2 else -1' gives -1.0 at infoset '",
        "liars-dice(sides=5); sqrt(-round); regret; 'regret: sqrt(-round)' gives NaN at infoset '"
      })
  void aBadWeightNamesTheFormulaTheRoundAndTheInfoset(
      String game, String regret, String play, String message) throws IOException {
    Path rule =
        Files.writeString(
            folder.resolve("bad.rule"),
            "minimizer: bad\nregret: %s\nplay: %s".formatted(regret, play));
    assertThatThrownBy(
            new Laboratory(List.of(rule)).game(game).solver("cfr").minimizer("bad")::solve)
        .hasMessageContainingAll("in round ", message, "' of player ", "bad.rule");
  }

  @Test
  void aComparisonWithNaNIsNoSilentNo() {
    assertThatThrownBy(LazyCfr.game("kuhn").segmentation("when(due=\"0 / 0 > 1 or False\")")::solve)
        .hasMessageContaining(
            "in round 1, the formula 'due: 0 / 0 > 1 or False' gives NaN at infoset 'card ");
  }

  @Test
  void growingFormAndRangeFormTakeFormulasAndCompactFormSaysWhyNot() {
    assertThat(
            EXAMPLES
                .game("kuhn")
                .form("growing")
                .segmentation("my-adaptive")
                .minimizer("my-wary")
                .solve()
                .value())
        .isCloseTo(-1.0 / 18, within(1e-3));
    Function<String, LazyCfr> river =
        rule ->
            EXAMPLES.game("holdem(oop=JJ+ AK,ip=TT+ AQ)").solver("dcfr").minimizer(rule).rounds(10);
    assertSameCourse(river.apply("my-discounted"), river.apply("discounted"));
    assertThatThrownBy(river.apply("my-wary").form("compact")::solve)
        .hasMessageContaining("the form cannot be compact");
  }
}

package org.lazycfr.internal.holdem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lazycfr.engine.LazyCfr;
import org.lazycfr.engine.Solution;
import org.lazycfr.engine.StopReason;
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.form.Position;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Forms;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunObserver;
import org.lazycfr.internal.run.RunSpec;

/**
 * Betting trees against other programs' figures. The last, a whole flop, takes minutes and is
 * solved only on request.
 */
class BettingTreeValuesTest {
  static Stream<List<String>> smallSpots() throws IOException {
    return Runs.reference("trees.tsv").filter(row -> !isLarge(row));
  }

  private static boolean isLarge(List<String> row) {
    return row.get(0).startsWith("3betpotFAST");
  }

  @ParameterizedTest
  @MethodSource("smallSpots")
  void uniformPlayIsAsExploitableAsKnown(List<String> row) {
    assertUniform(row, Forms.COMPACT);
  }

  @ParameterizedTest
  @MethodSource("smallSpots")
  @Tag("slow")
  void bothFormsFindTheKnownValue(List<String> row) {
    assertUniform(row, Forms.RANGES);
    solveToKnownValue(row, "compact");
    solveToKnownValue(row, "ranges");
  }

  @Test
  @EnabledIfSystemProperty(named = "lazycfr.large", matches = "true")
  void aWholeFlopHasItsKnownValueAndShareOfBets() throws IOException {
    List<String> row =
        Runs.reference("trees.tsv")
            .filter(BettingTreeValuesTest::isLarge)
            .findFirst()
            .orElseThrow();
    assertUniform(row, Forms.COMPACT);
    RunSpec spec =
        RunSpec.fromSettings(
            Runs.CATALOG, Map.of("game", row.get(1), "solver", "dcfr", "form", "compact"));
    GameForm game = Engine.compile(spec);
    try (Run run = new Engine().start(spec, game, 2)) {
      assertThat(run.solve(RunObserver.NONE).last().value())
          .isCloseTo(Double.parseDouble(row.get(3)), within(Double.parseDouble(row.get(4))));
      Position root = run.profile().start();
      assertThat(root.after(root.moves().indexOf("bet 94")).probability())
          .isCloseTo(0.552, within(0.01));
    }
  }

  private static void assertUniform(List<String> row, Form form) {
    GameForm game = Engine.compile(Runs.CATALOG.game(row.get(1)), Locks.NONE, form, nodes -> {});
    assertThat(game.profiles().uniform().evaluate().nashConv())
        .isCloseTo(Double.parseDouble(row.get(2)), withinPercentage(1e-3));
  }

  /** A profile's value is no further from the game's than its NashConv. */
  private static void solveToKnownValue(List<String> row, String form) {
    Solution solution = LazyCfr.game(row.get(1)).solver("dcfr").form(form).solve();
    assertThat(solution.stopReason()).isEqualTo(StopReason.TARGET);
    assertThat(solution.value())
        .as(form)
        .isCloseTo(
            Double.parseDouble(row.get(3)),
            within(Double.parseDouble(row.get(4)) + solution.nashConv()));
  }
}

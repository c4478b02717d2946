package org.lazycfr.internal.holdem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lazycfr.engine.LazyCfr;
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.form.Evaluation;
import org.lazycfr.internal.numbered.NumberedGame;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.run.Engine;

/** Hold'em against other programs' figures. docs/architecture.md says how to run the large ones. */
class HoldemValuesTest {
  private static final String FOLDER = "lazycfr.libratus";
  private static final int MOST_INFOSETS_UNASKED = 1_000_000;

  static Stream<List<String>> spots() throws IOException {
    return Runs.reference("holdem.tsv");
  }

  static Stream<List<String>> endgames() throws IOException {
    return Runs.reference("libratus.tsv");
  }

  @ParameterizedTest
  @MethodSource("spots")
  void aSpotHasItsKnownValues(List<String> row) {
    NumberedGame game = (NumberedGame) Engine.compile(Runs.CATALOG.game(row.get(0)));
    assertThat(game.shape().ofForm()).containsEntry("hands", List.of(count(row, 1), count(row, 2)));
    Evaluation uniform = game.profiles().uniform().evaluate();
    assertThat(uniform.nashConv()).isCloseTo(number(row, 3), inFloats(number(row, 3)));
    assertThat(uniform.value()).isCloseTo(number(row, 4), inFloats(number(row, 4)));
  }

  @ParameterizedTest
  @MethodSource("endgames")
  @EnabledIfSystemProperty(named = FOLDER, matches = ".+")
  void anEndgameHasItsKnownSizesAndFirstRounds(List<String> row) {
    assumeTrue(isSmall(row) || Boolean.getBoolean("lazycfr.large"));
    NumberedGame game = (NumberedGame) Engine.compile(Runs.CATALOG.game(spec(row)));
    assertThat(game.shape().ofForm())
        .containsEntry("hands", List.of(count(row, 3), count(row, 4)))
        .containsEntry("public_decisions", (long) count(row, 5))
        .containsEntry("public_leaves", (long) count(row, 6));
    assertThat(List.of(game.infosetCount(0), game.infosetCount(1)))
        .containsExactly(count(row, 7), count(row, 8));
    Evaluation uniform = game.profiles().uniform().evaluate();
    assertThat(uniform.nashConv()).isCloseTo(number(row, 9), withinPercentage(1e-7));
    assertThat(uniform.value()).isCloseTo(number(row, 10), withinPercentage(1e-7));
    assertRound(row, 2, number(row, 13), 1e-5);
    // From round 3 on, exact ties part programs that add in different orders.
    assertRound(row, 10, number(row, 14), 2);
  }

  private static void assertRound(List<String> row, int round, double expected, double percent) {
    if (!Double.isNaN(expected)) {
      assertThat(LazyCfr.game(spec(row)).solver("dcfr").rounds(round).solve().nashConv())
          .isCloseTo(expected, withinPercentage(percent));
    }
  }

  private static Offset<Double> inFloats(double size) {
    return within(1e-5 * Math.abs(size) + 0.001);
  }

  private static boolean isSmall(List<String> row) {
    return count(row, 8) < MOST_INFOSETS_UNASKED;
  }

  private static String spec(List<String> row) {
    return new Spec(
            "libratus",
            Map.of(
                "path",
                Path.of(System.getProperty(FOLDER), row.get(0)).toString(),
                "bets",
                row.get(1),
                "raises",
                row.get(2)))
        .toString();
  }

  private static double number(List<String> row, int column) {
    return Double.parseDouble(row.get(column));
  }

  private static int count(List<String> row, int column) {
    return Integer.parseInt(row.get(column));
  }
}

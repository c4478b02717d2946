package org.lazycfr.internal.lazyranges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lazycfr.engine.LazyCfr;
import org.lazycfr.engine.Solution;
import org.lazycfr.engine.StopReason;
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.run.Engine;

/** The eager solver and the lazy one reach the values that other programs found for hold'em. */
class HoldemConvergenceTest {
  private static final String FOLDER = "lazycfr.libratus";
  private static final Path TABLES =
      Path.of("../games-holdem/src/test/resources/reference").toAbsolutePath();

  static Stream<List<String>> spots() throws IOException {
    return Runs.reference(TABLES.resolve("holdem.tsv").toString());
  }

  static Stream<List<String>> endgames() throws IOException {
    return Runs.reference(TABLES.resolve("libratus.tsv").toString());
  }

  @ParameterizedTest
  @MethodSource("spots")
  @Tag("slow")
  void aSpotConvergesToItsKnownValue(List<String> row) {
    boolean flop = Engine.compile(Runs.CATALOG.game(row.get(0))).infosetCount() > 100_000;
    assertSolvesTo(
        row.get(0),
        flop && !Boolean.getBoolean("lazycfr.large") ? 1 : 0.01,
        number(row, 5),
        number(row, 6));
  }

  @ParameterizedTest
  @MethodSource("endgames")
  @EnabledIfSystemProperty(named = FOLDER, matches = ".+")
  void anEndgameHasItsKnownValue(List<String> row) {
    assumeTrue(count(row, 5) < 100 || Boolean.getBoolean("lazycfr.large"));
    assertSolvesTo(spec(row), 0.2, number(row, 11), number(row, 12));
  }

  @ParameterizedTest
  @CsvSource({"subgame4.txt, 0.002", "subgame3.txt, 0.02"})
  @EnabledIfSystemProperty(named = FOLDER, matches = ".+")
  void theLazySolverGoesOnConverging(String file, double percent) {
    String spec = "libratus(path=" + Path.of(System.getProperty(FOLDER), file) + ")";
    assertThat(LazyCfr.game(spec).targetPercent(percent).rounds(30_000).solve().stopReason())
        .isEqualTo(StopReason.TARGET);
  }

  /** A profile's value is no further from the game's than its NashConv. */
  private static void assertSolvesTo(
      String spec, double percent, double value, double uncertainty) {
    for (String solver : List.of("dcfr", "lazy-dcfr")) {
      Solution solution =
          LazyCfr.game(spec).solver(solver).targetPercent(percent).rounds(20_000).solve();
      assertThat(solution.stopReason()).as(solver).isEqualTo(StopReason.TARGET);
      assertThat(solution.value())
          .as(solver)
          .isCloseTo(value, within(uncertainty + solution.nashConv() + inFloats(value).value));
    }
  }

  private static Offset<Double> inFloats(double size) {
    return within(1e-5 * Math.abs(size) + 0.001);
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

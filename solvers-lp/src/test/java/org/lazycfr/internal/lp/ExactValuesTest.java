package org.lazycfr.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Game;
import org.lazycfr.api.State;
import org.lazycfr.engine.LazyCfr;
import org.lazycfr.internal.exact.ExactSolver;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.proof.GameNumbers;
import org.lazycfr.internal.proof.Proof;
import org.lazycfr.internal.random.RandomGame;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunObserver;
import org.lazycfr.internal.run.RunSpec;

/** The exact method with the real library. All games share one process of it. */
class ExactValuesTest {
  private static final OrTools LIBRARY = new OrTools();

  @AfterAll
  static void endProcess() {
    LIBRARY.close();
  }

  private static BigFraction solve(Catalog catalog, String game, String form, int rounds) {
    RunSpec spec =
        RunSpec.fromSettings(
            catalog, Map.of("game", game, "solver", "pdcfr+", "form", form, "rounds", "" + rounds));
    try (Run run = new Engine().start(spec, Engine.compile(spec), 1)) {
      run.solve(RunObserver.NONE);
      return new ExactSolver(run.play().restriction(), LIBRARY, () -> {}).solve().value();
    }
  }

  private static BigFraction solve(Game game, String form, int rounds) {
    return solve(Catalog.onClassPath().with(game), game.name(), form, rounds);
  }

  private static Game matrix(double[][] payoffs) {
    List<Integer> rows = IntStream.range(0, payoffs.length).boxed().toList();
    List<Integer> columns = IntStream.range(0, payoffs[0].length).boxed().toList();
    return new Game() {
      @Override
      public String name() {
        return "matrix";
      }

      @Override
      public String description() {
        return "A matrix game";
      }

      @Override
      public State root(Arguments arguments) {
        return State.decision(
            0,
            "",
            rows,
            row -> State.decision(1, "", columns, column -> State.terminal(payoffs[row][column])));
      }
    };
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "kuhn; histories; 1; -1/18",
        "kuhn; growing; 1; -1/18",
        "liars-dice(sides=3); growing; 20; 1/9",
        "goofspiel; histories; 50; 0",
        "leduc; histories; 100; -1454920850547486749701863871533/16995463438839962469905132501930"
      })
  void aGameHasItsKnownValue(String game, String form, int rounds, String value) {
    assertThat(Proof.text(solve(Catalog.onClassPath(), game, form, rounds))).isEqualTo(value);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "liars-dice; -7/258",
        "leduc-five-bets; -45305958421132215732073446591771233487609409927339443187028622955370872461509"
            + "/377026485922937141850125301575986028797252741472059144358116948339375257140400",
        "dark-hex(abrupt=true); 57641363828/149938100933",
        "phantom-ttt; 2/3"
      })
  void aBenchmarkHasItsKnownValue(String game, String value) {
    assertThat(LazyCfr.game(game).exact().solve().exactValue()).contains(value);
  }

  /** Their numbers are arbitrary doubles, so their values have hundreds of digits. */
  @Test
  void bothFormsProveTheSameValueOfARandomGame() {
    for (int seed = 0; seed < Integer.getInteger("lazycfr.randomGames", 10); seed++) {
      assertThat(solve(new RandomGame(seed), "growing", 1 + seed))
          .as("seed " + seed)
          .isEqualTo(solve(new RandomGame(seed), "histories", 1 + seed));
    }
  }

  /**
   * With so few different payoffs, most have many equilibria. Turned round, a game has the opposite
   * value.
   */
  @Test
  void degenerateMatricesEnd() {
    SplittableRandom random = new SplittableRandom(1);
    for (int game = 0; game < 2 * Integer.getInteger("lazycfr.randomGames", 10); game++) {
      double[][] payoffs = new double[1 + random.nextInt(8)][1 + random.nextInt(8)];
      double[][] turned = new double[payoffs[0].length][payoffs.length];
      for (int cell = 0; cell < payoffs.length * turned.length; cell++) {
        payoffs[cell / turned.length][cell % turned.length] = random.nextInt(1 + game % 3);
        turned[cell % turned.length][cell / turned.length] =
            -payoffs[cell / turned.length][cell % turned.length];
      }
      assertThat(solve(matrix(payoffs), "histories", 3))
          .isEqualTo(solve(matrix(turned), "growing", 3).negate());
    }
  }

  /** A 2 by 2 game with no saddle point has the value (ad - bc) / (a + d - b - c). */
  @ParameterizedTest
  @CsvSource({
    "3e99, -1e99, -2e99, 1e99",
    "3e-300, -1e-300, -2e-300, 1e-300",
    "1000000003, 999999999, 999999998, 1000000001",
    "1, 0, 0, 1e-9",
    "1, 0, 0, 1e-20",
    "1e40, -1, -2, 1",
    "1e100, 0, 0, 1e-100",
    "1.00000000000001, 1, 0, 5"
  })
  void payoffsMayHaveAnyScale(double a, double b, double c, double d) {
    List<BigFraction> read = DoubleStream.of(a, b, c, d).mapToObj(GameNumbers::simplest).toList();
    BigFraction value =
        read.get(0)
            .multiply(read.get(3))
            .subtract(read.get(1).multiply(read.get(2)))
            .divide(read.get(0).add(read.get(3)).subtract(read.get(1)).subtract(read.get(2)));
    for (String form : List.of("histories", "growing")) {
      assertThat(solve(matrix(new double[][] {{a, b}, {c, d}}), form, 20))
          .as(form)
          .isEqualTo(value);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lazycfr.efgCorpus", "lazycfr.gameFileCorpus"})
  void publicFilesHaveTheirListedValues(String property) throws IOException {
    String corpus = System.getProperty(property, "");
    Assumptions.assumeFalse(corpus.isEmpty(), "set -D" + property + "=FOLDER to test public files");
    List<String[]> solvable =
        Files.readAllLines(Path.of(corpus, "expected.tsv")).stream()
            .map(line -> line.split("\t"))
            .filter(cells -> cells[1].equals("ok"))
            .toList();
    assertThat(solvable).isNotEmpty();
    for (String[] cells : solvable) {
      assertThat(
              solve(Catalog.onClassPath(), Path.of(corpus, cells[0]).toString(), "histories", 100)
                  .doubleValue())
          .as(cells[0])
          // Some are listed to seven decimals.
          .isCloseTo(Double.parseDouble(cells[2]), within(5e-8));
    }
  }
}

package org.lazycfr.internal.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.histories.FlatGame;
import org.lazycfr.internal.histories.HistoryXi;
import org.lazycfr.internal.numbered.Evaluator;
import org.lazycfr.internal.numbered.SequenceWeights;
import org.lazycfr.internal.run.CurvePoint;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Run;

/**
 * Sizes, values and traces that other programs computed. Each row of the tables names its source. A
 * trace ends early where its next value depends on how an exact tie rounds.
 */
class ReferenceValuesTest {
  private static final int[] ROUNDS = {1, 2, 5, 10, 20, 50};

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/reference/games.tsv", delimiter = '\t', numLinesToSkip = 1)
  void game(
      String spec,
      int terminals,
      int infosets0,
      int infosets1,
      double uniformNashConv,
      Double value,
      Long xi0,
      Long xi1) {
    FlatGame game = Runs.game(Runs.CATALOG.game(spec));
    assertThat(game.histories().terminals()).isEqualTo(terminals);
    assertThat(List.of(game.infosets(0).size(), game.infosets(1).size()))
        .containsExactly(infosets0, infosets1);
    assertThat(Evaluator.once(game, SequenceWeights.UNIFORM).nashConv())
        .isCloseTo(uniformNashConv, withinPercentage(1e-8));
    if (xi0 != null) {
      assertThat(List.of(HistoryXi.of(game.infosets(0)), HistoryXi.of(game.infosets(1))))
          .containsExactly(xi0, xi1);
    }
    if (value != null) {
      String solver = spec.startsWith("battleship") ? "pcfr+" : "dcfr";
      CurvePoint end = Runs.solve("target=1e-4 solver=" + solver + " game=" + spec).last();
      assertThat(end.value()).isCloseTo(value, within(end.nashConv() + 1e-12));
    }
  }

  /** From table 3 of arXiv:2503.12770. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          leduc(suit_isomorphism=false,ranks=5)  | 55361   | 2760  | 32760
          leduc(suit_isomorphism=false,ranks=9)  | 371809  | 9288  | 221544
          leduc(suit_isomorphism=false,ranks=13) | 1179777 | 19656 | 704600
          battleship(width=4,height=3,shots=2)   | 5462407 | 58159 | 4966176
          liars-dice(sides=5)                    | 51181   | 5120  | 25575
          goofspiel(cards=5)                     | 26931   | 2124  | 14400
          """)
  @Tag("slow")
  void publishedSize(String spec, int histories, long infosets, int leaves) {
    FlatGame game = Engine.compileHistories(Runs.CATALOG.game(spec));
    assertThat(game.histories().size()).isEqualTo(histories);
    assertThat(game.infosetCount()).isEqualTo(infosets);
    assertThat(game.histories().terminals()).isEqualTo(leaves);
  }

  @Test
  void goofspielWithOpenBidsHasItsPublishedSizeAndIsFair() {
    assertThat(Runs.game(Runs.CATALOG.game("goofspiel(bids=open)")).infosetCount()).isEqualTo(322);
    assertThat(Runs.solve("game=goofspiel(bids=open) solver=pcfr+ target=1e-6").last().value())
        .isCloseTo(0, within(1e-6));
  }

  /** From the solvers of github.com/rpSebastian/PDCFRPlus at d810895, run on our trees. */
  @ParameterizedTest(name = "{0} {1}")
  @CsvFileSource(resources = "/reference/methods.tsv", delimiter = '\t', numLinesToSkip = 1)
  void method(String game, String solver, double round2, double round10, double round30) {
    Map.of(2, round2, 10, round10, 30, round30)
        .forEach(
            (rounds, nashConv) ->
                assertThat(
                        Runs.solve("game=%s solver=%s rounds=%d".formatted(game, solver, rounds))
                            .last()
                            .nashConv())
                    .as("round " + rounds)
                    .isCloseTo(nashConv, within(1e-8)));
  }

  @ParameterizedTest(name = "{0} {1} {2} {3}")
  @CsvFileSource(resources = "/reference/traces.tsv", delimiter = '\t', numLinesToSkip = 1)
  void trace(
      String game,
      String solver,
      String updates,
      String segmentation,
      String nashConvs,
      String infosetUpdates) {
    String settings =
        "game="
            + game
            + " solver="
            + solver
            + (updates == null ? "" : " updates=" + updates)
            + (segmentation == null ? "" : " segmentation=" + segmentation);
    Run run = Runs.start(settings);
    int round = 0;
    for (int i = 0; i < nashConvs.split(" ").length; i++) {
      while (round < ROUNDS[i]) {
        Runs.solver(run).play(++round);
      }
      assertThat(Evaluator.once(Runs.game(Runs.CATALOG.game(game)), Runs.behaviour(run)).nashConv())
          .as("round " + round)
          .isCloseTo(Double.parseDouble(nashConvs.split(" ")[i]), withinPercentage(1e-4));
      if (infosetUpdates != null) {
        assertThat(run.infosetUpdates())
            .as("round " + round)
            .isEqualTo(Long.parseLong(infosetUpdates.split(" ")[i]));
      }
    }
  }
}

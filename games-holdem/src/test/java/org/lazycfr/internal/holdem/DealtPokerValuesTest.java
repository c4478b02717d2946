package org.lazycfr.internal.holdem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.api.BadInputException;
import org.lazycfr.engine.LazyCfr;
import org.lazycfr.engine.Solution;
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.form.GameShape;
import org.lazycfr.internal.numbered.NumberedGame;
import org.lazycfr.internal.run.Engine;

/** Poker from the deal. The bounds on values are those of the CFR+ solver behind Cepheus. */
class DealtPokerValuesTest {
  private static final String LEDUC =
      "limit~numRounds = 2~blind = 1 1~raiseSize = 2 4~maxRaises = 2 2~numSuits = 2~numRanks = 3~numHoleCards = 1~numBoardCards = 0 1";
  private static final String FLOP =
      "limit~numRounds = 2~blind = 1 2~raiseSize = 2 2~firstPlayer = 1 2~maxRaises = 1 1~numSuits = 2~numRanks = 4~numHoleCards = 2~numBoardCards = 0 3";
  private static final String CARDS =
      "~numRounds 2~numSuits 2~numRanks 3~numHoleCards 1~numBoardCards 0 1";

  @TempDir Path folder;

  private String spec(String rules, String more) throws IOException {
    String text = ("GAMEDEF~numPlayers = 2~" + rules + "~END GAMEDEF~").replace('~', '\n');
    return "acpc(path=" + Files.writeString(folder.resolve("poker.game"), text) + more + ")";
  }

  private LazyCfr game(String rules) throws IOException {
    return LazyCfr.game(spec(rules, "")).solver("dcfr");
  }

  private double uniformNashConv(String rules, String more, String form) throws IOException {
    return Engine.compile(
            Runs.spec(Runs.CATALOG, "solver=dcfr form=" + form + " game=" + spec(rules, more)))
        .profiles()
        .uniform()
        .evaluate()
        .nashConv();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        FLOP,
        LEDUC,
        "nolimit~numRounds = 2~stack = 7 5~blind = 2 1~firstPlayer = 2 1~numSuits = 3~numRanks = 3~numHoleCards = 2~numBoardCards = 0 2",
        "limit~numRounds = 3~stack = 4 4~blind = 1 1~raiseSize = 2 2 2~numSuits = 4~numRanks = 2~numHoleCards = 1~numBoardCards = 2 0 1"
      })
  void everyFormHoldsTheSameGame(String rules) throws IOException {
    double inHistories = uniformNashConv(rules, "", "histories");
    for (String form : List.of("ranges", "compact")) {
      assertThat(uniformNashConv(rules, "", form)).isCloseTo(inHistories, within(1e-11));
    }
    assertThat(game(rules).form("compact").solve().value())
        .isCloseTo(game(rules).form("histories").solve().value(), within(0.008));
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvSource(
      delimiter = '!',
      value = {
        "nolimit~numRounds = 2~stack = 12 12~blind = 1 1~numSuits = 2~numRanks = 3~numHoleCards = 1~numBoardCards = 0 1 ! 0.002 ! -0.069346 ! -0.068728",
        "limit~numRounds = 4~blind = 2 1~raiseSize = 2 2 4 4~firstPlayer = 2 1 1 1~maxRaises = 1 1 1 1~numSuits = 2~numRanks = 5~numHoleCards = 2~numBoardCards = 0 3 1 1 ! 0.02 ! -0.053419 ! -0.053188",
        "limit~numRounds = 3~blind = 5 5~raiseSize = 10 20 20~maxRaises = 3 3 3~numSuits = 4~numRanks = 5~numHoleCards = 1~numBoardCards = 0 1 1 ! 0.01 ! -0.613213 ! -0.598481",
        "limit~numRounds = 2~blind = 50 100~raiseSize = 100 100~firstPlayer = 1 2~maxRaises = 3 3~numSuits = 4~numRanks = 6~numHoleCards = 2~numBoardCards = 0 3 ! 1 ! 4.376890 ! 4.453244"
      })
  void theValueIsWithinAnotherSolversBounds(String rules, double target, double low, double high)
      throws IOException {
    Solution solved = game(rules).form("compact").target(target).solve();
    assertThat(solved.value()).isBetween(low - solved.nashConv(), high + solved.nashConv());
  }

  @ParameterizedTest
  @CsvSource({"blind 2 1~firstPlayer 2, -0.0985, 1e-4", "blind 1 2~stack 7, 0.0030303, 1e-5"})
  void aFileWithAShortListHasItsKnownValue(String rules, double value, double target)
      throws IOException {
    Solution solved = game(rules + "~raiseSize 2 4~maxRaises 2 2" + CARDS).target(target).solve();
    assertThat(solved.value()).isCloseTo(value, within(target));
  }

  @ParameterizedTest
  @ValueSource(strings = {"blind 1 1~stack 5", "blind 2 1~firstPlayer 2 1~stack 6"})
  void listingEverySizeGivesTheWholeGame(String stakes) throws IOException {
    String rules = "nolimit~" + stakes + CARDS;
    assertThat(uniformNashConv(rules, ",bets=\"1c;2c;3c\",raises=\"1c;2c;3c\"", "ranges"))
        .isEqualTo(uniformNashConv(rules, "", "ranges"));
  }

  @Test
  @Tag("slow")
  void rhodeIslandHasItsPublishedSize() {
    GameShape shape =
        ((NumberedGame)
                Engine.compile(
                    Runs.spec(Runs.CATALOG, "game=rhode-island solver=dcfr form=compact")))
            .shape();
    assertThat(shape.infosets().get(0) + shape.infosets().get(1)).isEqualTo(52_128_128);
    assertThat(shape.sequences().get(0) + shape.sequences().get(1)).isEqualTo(130_320_322);
  }

  @ParameterizedTest
  @Tag("slow")
  @ValueSource(
      strings = {
        "limit~blind 10 5~raiseSize 10 10 20 20~maxRaises 3 4 4 4",
        "nolimit~blind 100 50~stack 20000"
      })
  void fullHoldemIsRefusedWithItsNeeds(String betting) throws IOException {
    LazyCfr game =
        game(betting + "~numRounds 4~numSuits 4~numRanks 13~numHoleCards 2~numBoardCards 0 3 1 1")
            .form("compact");
    assertThatThrownBy(game::solve)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("infosets that are not alike", "No heap lifts", "bets=1,raises=1");
  }

  @Test
  void deepStacksAreRefusedWithTheSizesThatSolveThem() throws IOException {
    String rules = "nolimit~stack 1000~blind 50 50" + CARDS;
    assertThatThrownBy(game(rules)::solve)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("bets=1,raises=1");
    assertThat(LazyCfr.game(spec(rules, ",bets=1,raises=1")).solver("dcfr").solve().nashConv())
        .isLessThan(0.1);
  }

  @Test
  void growingFormAdvisesSizesAndNoJavaMethod() throws IOException {
    List<String> messages = new ArrayList<>();
    game("nolimit~stack 4~blind 1 1" + CARDS)
        .form("growing")
        .rounds(1)
        .onMessage(messages::add)
        .solve();
    assertThat(String.join("\n", messages))
        .contains("bets=1,raises=1")
        .doesNotContain("fallback()");
  }
}

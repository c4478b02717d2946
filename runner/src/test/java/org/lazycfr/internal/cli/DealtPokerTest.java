package org.lazycfr.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Poker from the deal, through the commands. */
class DealtPokerTest {
  private static final String LEDUC =
      "limit~numRounds = 2~blind = 1 1~raiseSize = 2 4~maxRaises = 2 2~numSuits = 2~numRanks = 3~numHoleCards = 1~numBoardCards = 0 1";
  private static final String FLOP =
      "limit~numRounds = 2~blind = 1 2~raiseSize = 2 2~firstPlayer = 1 2~maxRaises = 1 1~numSuits = 2~numRanks = 4~numHoleCards = 2~numBoardCards = 0 3";
  private static final String HEADER = "player,infoset,action,probability\n";

  @TempDir Path folder;

  private Path game(String rules) throws IOException {
    return write(
        "poker.game", ("GAMEDEF~numPlayers = 2~" + rules + "~END GAMEDEF~").replace('~', '\n'));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static double number(Cli command, String key) throws IOException {
    return command.json().get(key).asDouble();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "limit~numRounds = 1~blind = 1 1~raiseSize = 1~maxRaises = 1~numSuits = 1~numRanks = 3~numHoleCards = 1~numBoardCards = 0 ! kuhn",
        LEDUC + " ! leduc"
      })
  void kuhnAndLeducAreOurs(String rules, String ours) throws IOException {
    for (String key : List.of("histories", "uniform_nash_conv")) {
      assertThat(number(Cli.run("info", game(rules), "--json"), key))
          .isCloseTo(number(Cli.run("info", ours, "--json"), key), within(1e-12));
    }
    Cli solved = Cli.run("solve", game(rules), "--json");
    assertThat(number(solved, "value"))
        .isCloseTo(ours.equals("kuhn") ? -1.0 / 18 : -0.0856064, within(0.002));
    assertThat(number(solved, "nash_conv_mbb"))
        .isEqualTo(1000 * number(solved, "nash_conv"))
        .isLessThan(2);
  }

  @Test
  void aRowForEachClassIsAWholeStrategy() throws IOException {
    Path out = folder.resolve("out");
    Path game = game(FLOP);
    double solved = number(Cli.run("solve", game, "--out", out, "--json"), "nash_conv");
    // Of each hand and its mirror image one is kept, and the flop is written in another order.
    String half =
        Cli.rows(Cli.find(out, "strategy.csv")).stream()
            .filter(row -> row.get("infoset").charAt(1) == 's')
            .map(
                row ->
                    String.join(
                        ",",
                        row.get("player"),
                        row.get("infoset").replaceFirst("\\|(.[sh])(.[sh].[sh])", "|$2$1"),
                        row.get("action"),
                        row.get("probability")))
            .collect(Collectors.joining("\n"));
    Cli judged =
        Cli.run("evaluate", game, "--strategy", write("half.csv", HEADER + half), "--json");
    assertThat(half).doesNotContain(",AhKh");
    assertThat(number(judged, "missing_infosets")).isZero();
    assertThat(number(judged, "nash_conv")).isCloseTo(solved, within(1e-6));
  }

  @Test
  void alikeInfosetsThatArePlayedOtherwiseAreNotMerged() throws IOException {
    Path uneven = write("uneven.csv", HEADER + "0,AsKs,fold,1\n0,AhKh,call,1");
    Path byRow = write("lock.csv", Files.readString(uneven));
    double locked =
        number(
            Cli.run(
                "evaluate",
                game(FLOP),
                "--strategy",
                write("none.csv", HEADER),
                "--lock",
                byRow,
                "--json"),
            "value");
    assertThat(number(Cli.run("evaluate", game(FLOP), "--strategy", uneven, "--json"), "value"))
        .isCloseTo(locked, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"histories", "ranges", "compact"})
  void aStrategyByRankOrByCardIsRead(String form) throws IOException {
    Path out = folder.resolve("out");
    double solved =
        number(
            Cli.run(
                "solve",
                game(LEDUC),
                "--form",
                form,
                "--rounds=30",
                "--solver=dcfr",
                "--out",
                out,
                "--json"),
            "nash_conv");
    for (Path strategy : List.of(out, Cli.find(out, "strategy.csv"))) {
      assertThat(
              number(
                  Cli.run("evaluate", game(LEDUC), "--strategy", strategy, "--json"), "nash_conv"))
          .isCloseTo(solved, within(1e-4));
    }
  }

  @Test
  void aLockTakesRangesAndAnyFlop() throws IOException {
    Path lock = write("lock.csv", HEADER + "0,*,call,1\n1,QQ+|call|check|*,check,1");
    List<Double> values = new ArrayList<>();
    for (String form : List.of("histories", "compact")) {
      values.add(
          number(Cli.run("solve", game(FLOP), "--lock", lock, "--form", form, "--json"), "value"));
    }
    assertThat(values.get(0))
        .isCloseTo(values.get(1), within(0.008))
        .isLessThan(number(Cli.run("solve", game(FLOP), "--json"), "value") - 0.01);
  }

  @Test
  void aSuiteFindsTheFileAndLimitsItsStreets() throws IOException {
    game(FLOP);
    Path out = folder.resolve("out");
    Cli.run("run", write("s.yaml", "{games: poker.game, solvers: auto, streets: 1}"), "--out", out)
        .succeeded();
    assertThat(Cli.rows(Cli.find(out, "strategy.csv")))
        .isNotEmpty()
        .noneMatch(row -> row.get("infoset").matches(".*\\|(.[sh]){3}.*"));
    assertThat(Double.parseDouble(Cli.rows(out.resolve("summary.csv")).get(0).get("nash_conv_mbb")))
        .isBetween(0.0, 2.0);
  }

  @Test
  void aNamedSolverStoresAndResumesAFilesRun() throws IOException {
    Path game =
        write(
            "kuhn.game",
            "GAMEDEF\nnumPlayers 2\nnumRounds 1\nblind 1 1\nraiseSize 1\nmaxRaises 1\nnumSuits 1\nnumRanks 3\nnumHoleCards 1\nnumBoardCards 0\nEND GAMEDEF");
    Path out = folder.resolve("out");
    Cli.run("solve", game, "--solver=dcfr", "--rounds=3", "--out", out).succeeded();
    assertThat(
            Cli.run("solve", game, "--solver=dcfr", "--rounds=5", "--out", out, "--resume")
                .succeeded()
                .err())
        .contains("after round 3");
  }
}

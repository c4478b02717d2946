package org.lazycfr.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluateTest {
  private static final String HEADER = "player,infoset,action,probability\n";

  @TempDir Path folder;

  private Cli evaluate(String game, String csv, Charset charset) throws IOException {
    return Cli.run(
        "evaluate",
        game,
        "--json",
        "--strategy",
        Files.writeString(folder.resolve("edited.csv"), csv, charset));
  }

  @Test
  void aWrittenStrategyEvaluatesToItsRunAlsoAfterASpreadsheet() throws IOException {
    double solved =
        Cli.run("solve", "leduc", "--rounds", "60", "--json", "--out", folder)
            .json()
            .get("nash_conv")
            .asDouble();
    Path file = Cli.find(folder, "strategy.csv");
    assertThat(
            Cli.run("evaluate", "leduc", "--strategy", file, "--json")
                .json()
                .get("nash_conv")
                .asDouble())
        .isCloseTo(solved, within(1e-13));

    List<Map<String, String>> rows = new ArrayList<>(Cli.rows(file));
    Collections.shuffle(rows, new Random(1));
    StringBuilder saved =
        new StringBuilder(
            "\uFEFFMy strategy;;;\r\n;;;\r\nProbability; Action;\"Infoset\";Player;Note\r\n");
    rows.forEach(
        row ->
            saved.append(
                String.join(
                    ";",
                    row.get("probability").replace('.', ','),
                    row.get("action") + " ",
                    row.get("infoset"),
                    row.get("player"),
                    "\r\n")));
    JsonNode again = evaluate("leduc", saved + ";;;\r\n\r\n", StandardCharsets.UTF_16LE).json();
    assertThat(again.get("nash_conv").asDouble()).isCloseTo(solved, within(1e-13));
    assertThat(again.get("missing_infosets").asInt()).isZero();
  }

  @Test
  void missingInfosetsAreUniformAndCounted() throws IOException {
    Cli result =
        evaluate("kuhn", HEADER + "0,card 1,check,50%\n0,card 1,bet,1/2\n", StandardCharsets.UTF_8);
    assertThat(result.err()).contains("11 of 12 infosets are missing");
    assertThat(result.json().get("value").asDouble()).isCloseTo(0.125, within(1e-12));
    assertThat(result.json().get("best_response_gains").get(0).asDouble())
        .isCloseTo(0.375, within(1e-12));
    assertThat(result.json().get("best_response_gains").get(1).asDouble())
        .isCloseTo(13.0 / 24, within(1e-12));
  }

  @Test
  void aFolderAloneIsRefusedOnceItsGameFileHasChangedAndItsCopyIsGone(@TempDir Path own)
      throws IOException {
    Path game = Files.writeString(own.resolve("m.csv"), "2,-1\n-1,1\n");
    Cli.run("solve", game, "--out", own.resolve("out")).succeeded();
    Cli.run("evaluate", own.resolve("out")).succeeded();
    Files.writeString(game, "9,-1\n-1,1\n");
    Files.delete(Cli.find(own.resolve("out"), "m.csv"));
    Cli.run("evaluate", own.resolve("out")).refused("is not the file that was solved");
  }

  @ParameterizedTest
  @CsvSource({"0, card 1, check, -0.4166667", "1, card 1 bet, fold, -0.4166667"})
  void onePlayersStrategyIsJudgedByWhatItGuarantees(
      int player, String infoset, String action, String guarantee, @TempDir Path own)
      throws IOException {
    Path file =
        Files.writeString(
            own.resolve("one.csv"),
            "player,infoset,action,probability\n" + player + "," + infoset + "," + action + ",1\n");
    assertThat(Cli.run("evaluate", "kuhn", "--strategy", file).succeeded().out())
        .startsWith("guarantee")
        .contains(guarantee + " for player " + player);
    assertThat(
            Cli.run("evaluate", "kuhn", "--strategy", file, "--json")
                .json()
                .get("guarantees")
                .get(player)
                .asDouble())
        .isCloseTo(Double.parseDouble(guarantee), within(1e-6));
  }

  @Test
  void aFolderAloneTellsItsGame(@TempDir Path own) throws IOException {
    JsonNode solved = Cli.run("solve", "kuhn(cards=4)", "--json", "--out", own).json();
    assertThat(Cli.run("evaluate", own, "--json").json().get("nash_conv").asDouble())
        .isCloseTo(solved.get("nash_conv").asDouble(), within(1e-12));
    Cli.run("evaluate", "kuhn").refused("--strategy");
  }

  @Test
  void uniformPlayNeedsNoFile() throws IOException {
    JsonNode kuhn = Cli.run("evaluate", "kuhn", "--strategy", "uniform", "--json").json();
    assertThat(kuhn.get("nash_conv").asDouble()).isCloseTo(11.0 / 12, within(1e-12));
    assertThat(kuhn.get("value_error").asDouble()).isZero();
    assertThat(kuhn.get("estimates")).isEmpty();
    assertThat(Cli.run("evaluate", "kuhn", "--strategy", "uniform", "--exact").succeeded().out())
        .contains("-5/12", "-1/2");
  }

  /** The figures are those that exp-a-spiel publishes. */
  @Test
  void uniformPlayOfDarkHexHasExactGuaranteesAndAnEstimatedValue() throws IOException {
    JsonNode found = Cli.run("evaluate", "dark-hex", "--strategy", "uniform", "--json").json();
    assertThat(found.get("guarantees").get(0).asDouble()).isCloseTo(-0.832804, within(1e-6));
    assertThat(found.get("guarantees").get(1).asDouble()).isCloseTo(-1, within(1e-9));
    assertThat(found.get("nash_conv").asDouble()).isCloseTo(1.832804, within(1e-6));
    double error = found.get("value_error").asDouble();
    assertThat(error).isBetween(0.002, 0.004);
    assertThat(found.get("value").asDouble()).isCloseTo(0.333684, within(3 * error));
    assertThat(found.get("estimates").toString()).isEqualTo("[\"value\",\"best_response_gains\"]");
  }

  @Test
  @EnabledIfSystemProperty(named = "lazycfr.slow", matches = "true")
  void missingRowsOfOneSeatAreCountedInAGameThatIsNotBuilt() throws IOException {
    String rows =
        Stream.of(
                "start,b2",
                "b2,a1",
                "b2 a1,c3",
                "b2 a1 c3x,b1",
                "b2 a1 c3x b1x,b3",
                "b2 a1x,c3",
                "b2 a1x c3,b1",
                "b2 a1x c3 b1x,b3")
            .map(row -> "0," + row + ",1\n")
            .collect(Collectors.joining());
    assertThat(evaluate("dark-hex", HEADER + rows, StandardCharsets.UTF_8).succeeded().err())
        .contains("infosets are missing", "of player 0");
  }

  @Test
  void aFileWithoutMostOfAGameNeedsAFlagAndALimitGivesABound() throws IOException {
    Path file =
        Files.writeString(folder.resolve("opening.csv"), HEADER + "0,start,b2,1\n1,start,b2,1\n");
    Cli.run("evaluate", "dark-hex(rows=4)", "--strategy", file).refused("--rest-uniform");
    JsonNode found =
        Cli.run(
                "evaluate",
                "dark-hex(rows=4)",
                "--strategy",
                file,
                "--rest-uniform",
                "--max-time",
                "1ms",
                "--json")
            .json();
    assertThat(found.has("nash_conv")).isFalse();
    assertThat(found.get("stop_reason").asText()).isEqualTo("max_time");
    assertThat(found.get("nash_conv_at_least").asDouble()).isBetween(0.0, 2.0);
    assertThat(found.get("confidence").asDouble()).isIn(0.95, 1.0);
  }
}

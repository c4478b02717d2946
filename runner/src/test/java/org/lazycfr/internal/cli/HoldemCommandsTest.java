package org.lazycfr.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.results.Task;

/** Every command, on a range game. */
class HoldemCommandsTest {
  private static final String SPOT =
      "holdem(board=7h6h5d4c,pot=200,stack=300,oop=88 AhKh,ip=QQ T9s,bets=,raises=)";
  private static final String RIVER = SPOT.replace("4c", "4c2s");

  @TempDir Path folder;

  @Test
  void theDefaultTargetIsAShareOfThePot() throws IOException {
    JsonNode result = Cli.run("solve", SPOT, "--json").json();
    assertThat(result.at("/settings/target").asDouble()).isEqualTo(0.4);
    assertThat(result.get("form").asText()).isEqualTo("compact");
    assertThat(result.get("nash_conv_share").asDouble())
        .isEqualTo(result.get("nash_conv").asDouble() / 200)
        .isBetween(0.0, 0.002);
    assertThat(Cli.run("solve", SPOT, "--target", "5 %").succeeded().out())
        .contains("% of 200", "in compact form");
    Cli.run("solve", "kuhn", "--target", "1%").refused("kuhn declares no unit");
  }

  @Test
  void whatHasNoRangeFormFallsBackAndSaysWhy() throws IOException {
    Map.of(
            List.of("--solver", "mccfr"),
            "mccfr has no range form",
            List.of("--segmentation", "periodic"),
            "periodic has no range rule",
            List.of("--diagnostics"),
            "diagnostics")
        .forEach(
            (flags, why) -> {
              List<String> command =
                  Stream.concat(
                          Stream.of("solve", RIVER, "--rounds", "3", "--json"), flags.stream())
                      .toList();
              Cli result = Cli.run(command.toArray()).succeeded();
              assertThat(result.err()).containsOnlyOnce(why);
              assertThat(result.out()).contains("histories");
              Cli.run(Stream.concat(command.stream(), Stream.of("--form", "ranges")).toArray())
                  .refused(why);
            });
    Cli.run("solve", "kuhn", "--form", "ranges").refused("kuhn is not a range game");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dcfr", "lazy-dcfr", "lazy-cfr+"})
  void aResumedRunWritesTheSameStrategy(String solver) throws IOException {
    Cli.run("solve", SPOT, "--solver", solver, "--rounds", 20, "--out", folder.resolve("whole"))
        .succeeded();
    Cli.run("solve", SPOT, "--solver", solver, "--rounds", 7, "--out", folder.resolve("parts"))
        .succeeded();
    Cli.run(
            "solve",
            SPOT,
            "--solver",
            solver,
            "--rounds",
            20,
            "--out",
            folder.resolve("parts"),
            "--resume")
        .succeeded();
    assertThat(Cli.find(folder.resolve("parts"), "strategy.csv"))
        .hasSameBinaryContentAs(Cli.find(folder.resolve("whole"), "strategy.csv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ranges", "histories"})
  void aStrategyFileServesBothFormsAndTheExport(String form) throws IOException {
    double nashConv =
        Cli.run(
                "solve",
                SPOT,
                "--form",
                form,
                "--rounds",
                9,
                "--json",
                "--out",
                folder.resolve("out"))
            .json()
            .get("nash_conv")
            .asDouble();
    Path export = folder.resolve("spot.efg");
    Cli.run("export", SPOT, "--out", export).succeeded();
    for (Object game : List.of(SPOT, export)) {
      JsonNode result =
          Cli.run("evaluate", game, "--strategy", Cli.find(folder, "strategy.csv"), "--json")
              .json();
      assertThat(result.get("nash_conv").asDouble()).isCloseTo(nashConv, within(1e-9));
      assertThat(result.get("missing_infosets").asInt()).isZero();
    }
  }

  @Test
  void aSuiteReadsRangesBesideItAndKeepsTheFormsApart() throws IOException {
    Path range =
        Files.writeString(
            folder.resolve("oop.txt"), "\uFEFF88,\r\nAhKh,\r\n", StandardCharsets.UTF_16LE);
    Path suite =
        Files.writeString(
            folder.resolve("suite.yaml"),
            """
        games: ['%s']
        solvers: [{solver: dcfr, form: [ranges, histories]}]
        stop: {target: 1%%}
        """
                .formatted(RIVER.replace("88 AhKh", "oop.txt")));
    Cli.run("run", suite, "--out", folder.resolve("out")).succeeded();
    List<Map<String, String>> rows = Cli.rows(folder.resolve("out/summary.csv"));
    assertThat(rows).extracting(row -> row.get("form")).containsExactly("ranges", "histories");
    assertThat(rows)
        .allSatisfy(
            row ->
                assertThat(Double.parseDouble(row.get("nash_conv_share")))
                    .isLessThanOrEqualTo(0.01));
    Files.writeString(range, "88");
    Cli.run("run", suite, "--out", folder.resolve("out")).succeeded();
    assertThat(Cli.rows(folder.resolve("out/summary.csv")).get(0).get("run"))
        .isNotEqualTo(rows.get(0).get("run"));
  }

  @Test
  void aLibratusFileListsItsHandsByPairsOfCards() throws IOException {
    // Hand 0 is 2s2h, and the last is AdAc.
    String reach = "1" + " 0".repeat(2650) + " 0.5";
    Path file =
        Files.writeString(
            folder.resolve("endgame.txt"),
            "-round 4\r\n-board 4s8hTc9hKs\r\n-pot 39000\r\n-reach " + reach + "\r\n");
    assertThat(Cli.run("solve", "libratus(path=" + file + ")", "--rounds", 1).succeeded().out())
        .contains("2s2h|check|all-in", "AdAc|check", "% of 39000");
    Task task =
        new Task("", "", Runs.spec(Runs.CATALOG, "game=libratus(path=" + file + ")"), 0, 0, 1);
    Files.delete(file);
    assertThat(RunRecord.pending(task).payoffUnit()).hasValue(39_000);
  }
}

package org.lazycfr.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compact form, through the commands. */
class CompactCommandsTest {
  private static final String TURN =
      "holdem(board=Ks9s5s2s,stack=300,oop=QQ+,ip=TT KJs,bets=0.5,raises=)";

  @TempDir Path folder;

  private Cli solve(Object... flags) {
    return Cli.run(
        Stream.concat(
                Stream.of("solve", TURN, "--solver=dcfr", "--form=compact", "--json"),
                Stream.of(flags))
            .toArray());
  }

  private static double nashConvOf(Path strategy) throws IOException {
    return Cli.run("evaluate", TURN, "--json", "--strategy", strategy)
        .json()
        .get("nash_conv")
        .asDouble();
  }

  @Test
  void itsFileIsOfTheWholeGameAndItsCheckpointResumes() throws IOException {
    double nashConv = solve("--rounds=9", "--out", folder).json().get("nash_conv").asDouble();
    assertThat(nashConvOf(Cli.find(folder, "strategy.csv"))).isCloseTo(nashConv, within(1e-10));
    assertThat(nashConvOf(folder)).isEqualTo(nashConv);
    assertThat(folder.resolve("strategy.html"))
        .content(StandardCharsets.UTF_8)
        .contains("|check|check|4h", "|check|check|4c");
    assertThat(solve("--rounds=30", "--resume", "--out", folder).json().get("nash_conv"))
        .isEqualTo(solve("--rounds=30").json().get("nash_conv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"compact", "ranges"})
  void aFileOfFewerStreetsLosesNothing(String form) throws IOException {
    for (int streets = 1; streets >= 0; streets--) {
      JsonNode result =
          Cli.run(
                  "solve",
                  TURN,
                  "--solver=dcfr",
                  "--form",
                  form,
                  "--rounds=5",
                  "--streets",
                  streets,
                  "--resume",
                  "--json",
                  "--out",
                  folder)
              .json();
      assertThat(nashConvOf(folder)).isCloseTo(result.get("nash_conv").asDouble(), within(1e-10));
      assertThat(folder.resolve("strategy.html"))
          .content(StandardCharsets.UTF_8)
          .contains("|check|check|4c");
      if (streets == 1) {
        assertThat(Cli.rows(Cli.find(folder, "strategy.csv")))
            .extracting(row -> row.get("infoset"))
            .contains("QhQd|check|bet 100")
            .noneMatch(key -> key.contains("|4c"));
      }
    }
    assertThat(Cli.find(folder, "run.json").resolveSibling("strategy.csv")).doesNotExist();
    Cli.run("evaluate", TURN.replace("300", "301"), "--strategy", folder)
        .refused("belongs to another game");
  }

  @Test
  void infoGivesTheWholeGameItsLinesAndTheFormsMemory() throws IOException {
    JsonNode ranges = Cli.run("info", TURN, "--json", "--solver=lazy-dcfr").json();
    JsonNode compact = Cli.run("info", TURN, "--json", "--solver=dcfr", "--form=compact").json();
    assertThat(compact.get("infosets")).isEqualTo(ranges.get("infosets"));
    assertThat(compact.get("lines")).isEqualTo(ranges.get("lines"));
    assertThat(compact.get("estimated_bytes").asLong())
        .isLessThan(ranges.get("estimated_bytes").asLong() / 4);
    assertThat(Cli.run("info", TURN).succeeded().out())
        .containsPattern("check > bet 100 +0 +fold, call, all-in")
        .doesNotContain("--all-lines");
    assertThat(Cli.run("info", "holdem(bets=0.2 0.4 0.6,raises=3)").succeeded().err())
        .containsOnlyOnce("warning: raises: 3 means so many pots");
  }

  /** Beside such a pot, floats cannot see the one chip that a bluff loses. */
  @Test
  void stopsWhereFloatsStall() throws IOException {
    Cli stalled =
        Cli.run(
            "solve",
            "holdem(board=2s2h2d3s3h,pot=1e9,stack=1,oop=QQ,ip=KK,bets=)",
            "--solver=dcfr",
            "--form=compact",
            "--target=1e-14",
            "--json");
    assertThat(stalled.json().get("stop_reason").asText()).isEqualTo("precision");
    assertThat(stalled.err()).contains("--form ranges");
  }

  @Test
  void aTreeTooLargeIsRefusedWithWhatWouldShrinkIt() {
    Cli.run(
            "solve",
            "holdem(board=Ks9d5c,stack=9000,bets=0.3 0.6 1,raises=0.5 1)",
            "--solver=dcfr",
            "--form=compact")
        .refused("needs about", "GB", "max_raises");
  }

  @Test
  void aSuiteComparesItWithRangeForm() throws IOException {
    Path suite =
        Files.writeString(
            folder.resolve("s.yaml"),
            "games: ['"
                + TURN
                + "']\nsolvers: [{solver: dcfr, form: [compact, ranges]}]\nstop: {rounds: 5}\n");
    Cli.run("run", suite, "--out", folder.resolve("out")).succeeded();
    assertThat(Cli.rows(folder.resolve("out/summary.csv")))
        .extracting(row -> row.get("form"))
        .containsExactly("compact", "ranges");
  }
}

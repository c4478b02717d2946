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
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Opens what 0.1.0 stored, and what was compiled against it. */
class Release1SamplesTest {
  @TempDir Path folder;

  @BeforeEach
  void copySamples() throws IOException {
    StoredSamples.copy("version-1", folder);
  }

  /** Each sample was stopped after round 10. */
  @ParameterizedTest
  @CsvSource({
    "eager, --solver cfr --minimizer hedge",
    "lazy, --solver lazy-dcfr --diagnostics",
    "sampling, --solver mccfr --seed 7"
  })
  void aCheckpointResumes(String sample, String flags) throws IOException {
    String command = "solve leduc(ranks=2,max_raises=1) --rounds 25 --json " + flags;
    JsonNode fresh = Cli.run((Object[]) command.split(" ")).json();
    Cli resumed =
        Cli.run(
            Stream.concat(
                    Stream.of(command.split(" ")),
                    Stream.of("--resume", "--out", folder.resolve(sample)))
                .toArray());
    assertThat(resumed.err()).contains("after round 10");
    assertThat(resumed.json().get("nash_conv").asDouble())
        .isCloseTo(fresh.get("nash_conv").asDouble(), within(1e-9));
    assertThat(resumed.json().get("infoset_updates")).isEqualTo(fresh.get("infoset_updates"));
  }

  @Test
  void aResultFolderIsReportedAndItsRunsAreSkipped() throws IOException {
    Path results = folder.resolve("suite");
    List<Map<String, String>> curves = Cli.rows(results.resolve("curves.csv"));
    Cli.run("report", results).succeeded();
    assertThat(results.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains(curves.get(3).get("nash_conv"), "Regret of player 0");
    assertThat(Cli.run("run", folder.resolve("suite.yaml"), "--out", results).succeeded().err())
        .contains("skipping 1 ");
    assertThat(Cli.rows(results.resolve("curves.csv"))).isEqualTo(curves);
  }

  /** The jar holds a game, a minimizer, a policy and a solver, with their sources. */
  @ParameterizedTest
  @CsvSource({
    "--solver=plain-cfr, 0.13903595625182485",
    "--segmentation=on-path, 0.055480942170443914"
  })
  void aPluginJarGivesTheResultsThatItGave(String flag, double nashConv) throws IOException {
    JsonNode result =
        Cli.run(
                "solve",
                "submarine",
                flag,
                "--minimizer=mini",
                "--rounds=25",
                "--json",
                "--plugins",
                folder.resolve("plugins.jar"))
            .json();
    assertThat(result.get("nash_conv").asDouble()).isCloseTo(nashConv, within(1e-12));
  }

  @Test
  void aStrategyEvaluatesToItsRun() throws IOException {
    JsonNode result =
        Cli.run("evaluate", "kuhn", "--json", "--strategy", Cli.find(folder, "strategy.csv"))
            .json();
    assertThat(result.get("nash_conv").asDouble()).isCloseTo(0.06537418133668965, within(1e-12));
  }

  @Test
  void aNewerVersionIsRefusedByName() throws IOException {
    Path strategy = Cli.find(folder, "strategy.csv");
    Files.writeString(strategy, Files.readString(strategy).replace(",1\n", ",2\n"));
    Cli.run("evaluate", "kuhn", "--strategy", strategy).refused("version 2 needs a newer lazycfr");
    Files.writeString(folder.resolve("suite/lazycfr.json"), "{\"format\": 2}");
    Cli.run("report", folder.resolve("suite")).refused("version 2, which needs a newer lazycfr");
  }
}

package org.lazycfr.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Opens what the build of 0.2.0 stored: a checkpoint of each form and solver after round 10, and a
 * suite's folder.
 */
class Release2SamplesTest {
  @TempDir Path folder;

  @BeforeEach
  void copySamples() throws IOException {
    StoredSamples.copy("release-0.2.0", folder);
  }

  /** The figures are those of that build, after round 25. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "histories-eager;leduc(ranks=2,max_raises=1);dcfr;0.048749462519603805;7224",
        "histories-lazy;leduc(ranks=2,max_raises=1);lazy-pdcfr+;0.04910602900228145;6740",
        "ranges-eager;holdem(oop=JJ AhKh,ip=QhJh 8s7s);pcfr+;0.42984756498700316;25650",
        "ranges-lazy;holdem(oop=JJ AhKh,ip=QhJh 8s7s);lazy-dcfr;6.866545385787221;6480",
      })
  void aCheckpointResumesAsInItsRelease(
      String sample, String game, String solver, double nashConv, long nodes) throws IOException {
    Cli resumed =
        Cli.run(
            "solve",
            game,
            "--solver",
            solver,
            "--rounds=25",
            "--json",
            "--resume",
            "--out",
            folder.resolve(sample));
    assertThat(resumed.err()).contains("after round 10");
    assertThat(resumed.json().get("nash_conv").asDouble())
        .isCloseTo(nashConv, withinPercentage(1e-4));
    assertThat(resumed.json().get("nodes_touched").asLong()).isEqualTo(nodes);
  }

  @Test
  void aSuitesFolderIsReportedAndItsRunsAreSkipped() throws IOException {
    Path results = folder.resolve("suite");
    List<Map<String, String>> curves = Cli.rows(results.resolve("curves.csv"));
    List<Map<String, String>> summary = Cli.rows(results.resolve("summary.csv"));
    Cli.run("report", results).succeeded();
    assertThat(results.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains(curves.get(1).get("nash_conv"));

    assertThat(Cli.run("run", folder.resolve("suite.yaml"), "--out", results).succeeded().err())
        .contains("skipping 4 ");
    assertThat(Cli.rows(results.resolve("curves.csv"))).isEqualTo(curves);
    assertThat(Cli.rows(results.resolve("summary.csv")))
        .zipSatisfy(
            summary,
            (now, before) ->
                assertThat(now).containsAllEntriesOf(before).containsEntry("release", "'0.2.0"));
    Map<String, String> last = summary.get(3);
    assertThat(
            Cli.run(
                    "evaluate",
                    last.get("game"),
                    "--json",
                    "--strategy",
                    results.resolve("runs").resolve(last.get("run")))
                .json()
                .get("nash_conv")
                .asDouble())
        .isCloseTo(Double.parseDouble(last.get("nash_conv")), within(1e-12));
  }
}

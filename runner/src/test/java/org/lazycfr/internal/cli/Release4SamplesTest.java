package org.lazycfr.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Opens what the build of 0.4.0 stored: growing form's state, trials, a trace and copied inputs.
 */
class Release4SamplesTest {
  @TempDir Path folder;

  @BeforeEach
  void copySamples() throws IOException {
    StoredSamples.copy("release-0.4.0", folder);
  }

  private String runSuite() {
    return Cli.run("run", folder.resolve("suite.yaml"), "--out", folder.resolve("suite"))
        .succeeded()
        .err();
  }

  private List<String> listedRuns() throws IOException {
    return Cli.rows(folder.resolve("suite/summary.csv")).stream()
        .map(row -> row.get("run"))
        .toList();
  }

  private void edit(String plugin) throws IOException {
    Path file = folder.resolve(plugin);
    Files.writeString(file, Files.readString(file).replace("sample's", "user's"));
  }

  /** The folder also has runs from before an edit of the borrowed rule, with the same settings. */
  @Test
  void aTunedSuiteKeepsItsTrialsAndItsLatestRuns() throws IOException {
    List<String> runs = listedRuns();
    List<Map<String, String>> trials = Cli.rows(folder.resolve("suite/trials.csv"));
    assertThat(runSuite()).contains("skipping 4 ", "keeping the runs that lazycfr 0.4.0 made");
    assertThat(listedRuns()).isEqualTo(runs);
    assertThat(Cli.rows(folder.resolve("suite/trials.csv"))).isEqualTo(trials);
    assertThat(folder.resolve("suite/tuning/runs").toFile().list()).hasSize(2);
    assertThat(runSuite()).contains("skipping 4 ").doesNotContain("your plugins");
    assertThat(listedRuns()).isEqualTo(runs);
  }

  @Test
  void anEditBeforeThisReleaseFirstSeesTheFolderIsNoticed() throws IOException {
    edit("Outer.java");
    assertThat(runSuite()).contains("segmentation outer has changed", "skipping 2 ");
  }

  @Test
  void anEditOfABorrowedRuleIsNoticedOnceTheRunsAreTakenOver() throws IOException {
    runSuite();
    edit("Inner.java");
    assertThat(runSuite()).contains("segmentation inner has changed", "skipping 2 ");
  }

  @Test
  void aRunIsEvaluatedFromTheFoldersOwnCopyOfItsGame() throws IOException {
    Files.delete(folder.resolve("matrix.csv"));
    Map<String, String> row = Cli.rows(folder.resolve("suite/summary.csv")).get(2);
    assertThat(
            Cli.run("evaluate", folder.resolve("suite/runs").resolve(row.get("run")), "--json")
                .json()
                .get("nash_conv")
                .asDouble())
        .isCloseTo(Double.parseDouble(row.get("nash_conv")), within(1e-12));
  }

  @Test
  void aTracedRunResumesWithItsTrace() throws IOException {
    for (String out : List.of("traced", "fresh")) {
      Cli solved =
          Cli.run(
              "solve",
              "kuhn",
              "--solver=lazy-dcfr",
              "--trace=5",
              "--last-iterate",
              "--rounds=12",
              "--resume",
              "--out",
              folder.resolve(out));
      assertThat(solved.succeeded().err().contains("after round 10"))
          .isEqualTo(out.equals("traced"));
    }
    assertThat(Cli.rows(Cli.find(folder.resolve("traced"), "trace.csv")))
        .hasSize(5)
        .isEqualTo(Cli.rows(Cli.find(folder.resolve("fresh"), "trace.csv")));
  }

  @Test
  void aGrowingRunResumesAndEndsAtTheGamesValue() throws IOException {
    Cli resumed =
        Cli.run(
            "solve",
            "liars-dice(sides=3)",
            "--form=growing",
            "--solver=pdcfr+",
            "--target=1e-4",
            "--json",
            "--resume",
            "--out",
            folder.resolve("growing"));
    assertThat(resumed.err()).contains("after round 40");
    assertThat(resumed.json().get("value").asDouble()).isCloseTo(1.0 / 9, within(1e-4));
  }
}

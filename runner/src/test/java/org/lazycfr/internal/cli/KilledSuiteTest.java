package org.lazycfr.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code report} makes of a folder whose suite did not get to write its tables. */
class KilledSuiteTest {
  @TempDir Path folder;

  private Path out;
  private Path suite;

  @BeforeEach
  void runAndLoseTheTables() throws IOException {
    suite =
        Files.writeString(
            folder.resolve("s.yaml"),
            "games: [kuhn]\nsolvers: [{solver: dcfr, label: D, averaging: [1, 2, 3]}]\nstop: {rounds: 5}\n");
    out = folder.resolve("out");
    // A folder in the table's way leaves the rest as a kill would.
    Files.createDirectories(out.resolve("summary.csv.partial/in-the-way"));
    assertThat(Cli.run("run", suite, "--out", out).code()).isOne();
    MoreFiles.deleteRecursively(
        out.resolve("summary.csv.partial"), RecursiveDeleteOption.ALLOW_INSECURE);
    String last =
        Cli.rows(out.resolve("curves.csv")).stream()
            .filter(row -> row.get("label").endsWith("3"))
            .findFirst()
            .orElseThrow()
            .get("run");
    Files.delete(out.resolve("runs").resolve(last).resolve("run.json"));
  }

  private List<String> reportedLabels() throws IOException {
    assertThat(Cli.run("report", out).succeeded().err())
        .contains("only 2 runs", "lazycfr run " + suite);
    return Cli.rows(out.resolve("summary.csv")).stream().map(row -> row.get("label")).toList();
  }

  @Test
  void hasTheRunsThatEndedAndSaysHowToFinish() throws IOException {
    assertThat(reportedLabels()).containsExactly("D averaging=1", "D averaging=2");
    assertThat(Cli.run("run", suite, "--out", out).succeeded().err()).contains("skipping 2 ");
    assertThat(Cli.run("report", out).succeeded().err()).doesNotContain("cut short");
  }

  @Test
  void anEarlierReleasesRunsGoByTheirSettings() throws IOException {
    Files.delete(out.resolve("unfinished.json"));
    assertThat(reportedLabels()).containsExactlyInAnyOrder("dcfr averaging=1", "dcfr averaging=2");
  }
}

package org.lazycfr.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lazycfr.internal.results.Provenance;

/** What becomes of runs that 0.3.0 stored, whatever this release's arithmetic is. */
class Release3SamplesTest {
  private static final String OTHER_COURSE = "may take another course";

  @TempDir Path folder;

  @BeforeEach
  void copySamples() throws IOException {
    StoredSamples.copy("release-0.3.0", folder);
  }

  /** A stored NashConv that today's code does not give is what other arithmetic looks like. */
  private void shiftNashConvs(String results) throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve(results))) {
      for (Path record : files.filter(file -> file.endsWith("run.json")).toList()) {
        edit(record, "(\"nash_conv\" : \\d+\\.\\d)", "$17");
      }
    }
  }

  private static void edit(Path file, String pattern, String replacement) throws IOException {
    String before = Files.readString(file);
    assertThat(before).containsPattern(pattern);
    Files.writeString(file, before.replaceAll(pattern, replacement));
  }

  private Cli resumeWithPlugin(String... more) {
    Stream<Object> command =
        Stream.of(
            "solve",
            "kuhn",
            "--segmentation=steady",
            "--plugins",
            folder.resolve("Steady.java"),
            "--resume",
            "--out",
            folder.resolve("plugin"));
    return Cli.run(Stream.concat(command, Stream.of(more)).toArray());
  }

  private String record(String results) throws IOException {
    return Files.readString(Cli.find(folder.resolve(results), "run.json"));
  }

  private Cli runSuite() {
    return Cli.run("run", folder.resolve("suite.yaml"), "--out", folder.resolve("suite"))
        .succeeded();
  }

  @Test
  void aCheckpointResumesAndItsRecordKeepsTheWarning() throws IOException {
    shiftNashConvs("plugin");
    assertThat(resumeWithPlugin("--rounds=20").succeeded().err())
        .contains("after round 10")
        .containsOnlyOnce(OTHER_COURSE);
    assertThat(record("plugin")).contains("\"resumed_inexactly_from\" : \"0.3.0\"");
    assertThat(resumeWithPlugin("--rounds=30").succeeded().err()).contains("after round 20");
    assertThat(record("plugin")).contains("\"resumed_inexactly_from\" : \"0.3.0\"");
  }

  @Test
  void aBuiltInGameResumesWhateverParametersItHasGained() throws IOException {
    shiftNashConvs("dice");
    assertThat(
            Cli.run(
                    "solve",
                    "liars-dice(sides=2)",
                    "--solver=dcfr",
                    "--rounds=20",
                    "--resume",
                    "--out",
                    folder.resolve("dice"))
                .succeeded()
                .err())
        .contains("after round 10", OTHER_COURSE);
  }

  @Test
  void aChangedPluginOrSettingIsNoticed() throws IOException {
    resumeWithPlugin("--rounds=20", "--averaging=1").refused("other settings");
    edit(folder.resolve("Steady.java"), ">= 0.2", ">= 0.2 && infoset.round() < 1000");
    resumeWithPlugin("--rounds=20").refused("segmentation steady", "has changed");
  }

  @Test
  void aSuitesFinishedRunsAreKeptAndMarked() throws IOException {
    shiftNashConvs("suite");
    assertThat(runSuite().err()).contains("skipping 4 ", "lazycfr 0.3.0 finished");
    edit(folder.resolve("Steady.java"), "0\\.2;", "0.3;");
    assertThat(runSuite().err()).contains("skipping 2 ");
    assertThat(Cli.rows(folder.resolve("suite/summary.csv")))
        .extracting(row -> row.get("release").replace("'", ""))
        .containsExactly("0.3.0", Provenance.version(), "0.3.0", Provenance.version());
  }

  /** So it is when a release brings a plugin with the name of one that the user no longer loads. */
  @Test
  void aBuiltInPluginDoesNotInheritTheRunsOfAUsersNamesake() throws IOException {
    Path mine = folder.resolve("Steady.java");
    Path suite = folder.resolve("suite.yaml");
    edit(mine, "\"steady\"", "\"always\"");
    Files.writeString(
        suite,
        "{games: kuhn, solvers: {solver: lazy-dcfr, segmentation: always}, stop: {rounds: 5}}");
    Path out = folder.resolve("namesake");
    Cli.run("run", suite, "--plugins", mine, "--out", out).succeeded();
    edit(Cli.find(out, "identity.json"), "(\"lazycfr\" : )\".*\"", "$1\"earlier\"");
    assertThat(Cli.run("run", suite, "--out", out).succeeded().err())
        .contains("segmentation always has changed")
        .doesNotContain("skipping");
  }
}

package org.lazycfr.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Result folders of 0.4.0, whose sheets or solvers' defaults this release takes otherwise. */
class StoredSheetsTest {
  @TempDir Path folder;

  @BeforeEach
  void copySamples() throws IOException {
    StoredSamples.copy("odd-cells", folder);
  }

  @Test
  void aSheetThatIsNowRefusedStillOpensWithItsFolder() throws IOException {
    Path sheet = folder.resolve("ref.csv");
    Path solved = folder.resolve("solved");
    Cli.run("solve", sheet).refused("line 3, column 2", "#REF!");
    for (Object[] command :
        List.of(
            new Object[] {"evaluate", solved, "--json"},
            new Object[] {
              "solve",
              sheet,
              "--solver",
              "cfr+",
              "--rounds",
              "200",
              "--out",
              solved,
              "--resume",
              "--json"
            },
            new Object[] {"evaluate", sheet, "--strategy", solved, "--json"})) {
      Cli opened = Cli.run(command);
      assertThat(opened.json().get("value").asDouble()).isCloseTo(1, within(0.01));
      assertThat(opened.err()).contains("that reading is kept", "refuses the file");
    }
  }

  @Test
  void aSuiteKeepsItsRunsAndSaysHowTheyWereRead() throws IOException {
    for (int time = 0; time < 2; time++) {
      Cli again = Cli.run("run", folder.resolve("suite.yaml"), "--out", folder.resolve("ran"));
      assertThat(again.succeeded().err()).contains("as 1 × 1", "reads the file otherwise");
      assertThat(Cli.rows(folder.resolve("ran/summary.csv")))
          .hasSize(2)
          .allSatisfy(row -> assertThat(row).containsEntry("release", "'0.4.0"));
    }
  }

  @Test
  void theNewReadingDoesNotTakeAnOldRun() throws IOException {
    Path suite = folder.resolve("suite.yaml");
    Files.writeString(
        suite,
        "{games: ['efg(path=en-dash.csv,cells=checked)'], solvers: [rtcfr+], stop: {rounds: 20}}");
    Cli.run("run", suite, "--out", folder.resolve("ran")).succeeded();
    assertThat(Cli.rows(folder.resolve("ran/summary.csv")))
        .singleElement()
        .satisfies(
            row -> assertThat(Double.parseDouble(row.get("value"))).isCloseTo(1, within(0.5)));
  }

  @ParameterizedTest
  @CsvSource({"rtcfr+, rtcfr", "mmd, mmd"})
  void aCheckpointResumesUnderTheNewDefaults(String solver, String out) throws IOException {
    Cli resumed =
        Cli.run(
            "solve",
            folder.resolve("plain.csv"),
            "--solver",
            solver,
            "--rounds",
            "30",
            "--out",
            folder.resolve(out),
            "--resume",
            "--json");
    assertThat(resumed.json().get("rounds").asInt()).isEqualTo(30);
    assertThat(resumed.err()).contains("round 20").doesNotContain("that reading is kept");
  }
}

package org.lazycfr.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real signals to the packaged program. */
class SignalsIT {
  private static final String SUITE =
      """
      games: leduc-5
      solvers:
        - {solver: dcfr, stop: {rounds: 12000}}
        - {solver: lazy-dcfr, stop: {rounds: 12000}}
        - {solver: lazy-cfr+, segmentation: random, minimizer: hedge, stop: {rounds: 8000}}
        - {solver: mccfr, stop: {rounds: 200000}}
      checkpoint_every: 30ms
      """;

  @TempDir Path folder;

  private Program start(Object... arguments) throws IOException {
    return new Program(
        folder,
        Map.of(),
        Stream.concat(Stream.of(Workspace.launcher()), Stream.of(arguments)).toArray());
  }

  @Test
  @Tag("slow")
  void aSuiteKilledMidwayResumesToTheSameBits() throws IOException {
    Files.writeString(folder.resolve("suite.yaml"), SUITE);
    start("run", "suite.yaml", "--jobs", "2", "--out", "undisturbed").exitsWith(0);

    Path out = folder.resolve("killed");
    try (Program victim = start("run", "suite.yaml", "--jobs", "4", "--out", out)) {
      victim.await(
          () ->
              Workspace.find(out, "checkpoint.bin").stream()
                      .filter(file -> file.endsWith("checkpoint.bin"))
                      .count()
                  == 4);
    }
    String log = start("run", "suite.yaml", "--jobs", "2", "--out", out).exitsWith(0).err();
    assertThat(log.lines().filter(line -> line.startsWith("resuming"))).hasSize(4);
    SameResults.assertIn(out, folder.resolve("undisturbed"));
  }

  @Test
  void aTerminatedSolvePrintsItsResultAndLeavesACheckpoint() throws IOException {
    try (Program endless =
        start("solve", "leduc", "--target", "0", "--rounds", "1e15", "--out", "out")) {
      endless.await(() -> endless.err().contains("round 1,"));
      assertThat(start("solve", "leduc", "--out", "out", "--resume").exitsWith(2).err())
          .contains("in use by another");
      endless.terminate();
      assertThat(endless.exitsWith(1).out()).contains("NashConv", "stopped by: interrupted");
    }
    assertThat(Workspace.find(folder, "checkpoint.bin")).hasSize(1);
  }
}

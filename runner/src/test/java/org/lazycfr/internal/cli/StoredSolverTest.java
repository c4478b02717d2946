package org.lazycfr.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A stored run keeps its solver, whatever would be chosen today. */
class StoredSolverTest {
  @TempDir Path folder;

  private static JsonNode solve(String command, Object... more) throws IOException {
    return Cli.run(
            Stream.concat(Stream.of(("solve --json " + command).split(" ")), Stream.of(more))
                .toArray())
        .json();
  }

  @Test
  void resumesWithWhatTheFolderHolds() throws IOException {
    solve("kuhn --target 0.1 --out", folder.resolve("auto"));
    assertThat(
            solve("kuhn --rounds 99 --resume --out", folder.resolve("auto")).get("solver").asText())
        .isEqualTo("wary-cfr");

    StoredSamples.copy("release-0.2.0", folder);
    Cli second =
        Cli.run(
            "solve",
            "holdem(oop=JJ AhKh,ip=QhJh 8s7s)",
            "--resume",
            "--json",
            "--out",
            folder.resolve("ranges-lazy"));
    assertThat(second.err()).contains("after round 10");
    assertThat(second.json().get("solver").asText()).isEqualTo("lazy-dcfr");
  }

  @Test
  void aFolderOfTheFirstReleaseResumesWithItsDefault() throws IOException {
    StoredSamples.copy("version-1", folder);
    Cli first =
        Cli.run(
            "solve",
            "leduc(ranks=2,max_raises=1)",
            "--solver=auto",
            "--diagnostics",
            "--resume",
            "--json",
            "--out",
            folder.resolve("lazy"));
    assertThat(first.err()).contains("after round 10");
    assertThat(first.json().get("solver").asText()).isEqualTo("lazy-dcfr");
  }
}

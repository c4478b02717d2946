package org.lazycfr.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens what 0.2.0 added to the stored formats: identity.json, and version 2 of a checkpoint. */
class Checkpoint2SamplesTest {
  @TempDir Path folder;

  /**
   * The sample was stopped after round 10. Its policy wraps another, counts, and keeps a number for
   * the run.
   */
  @Test
  void aLaterVersionResumesTheCheckpointWithItsCounters() throws IOException {
    StoredSamples.copy("version-2", folder);

    JsonNode fresh = solve("fresh").json();
    Cli resumed = solve("counting");
    assertThat(resumed.err()).contains("after round 10");
    assertThat(resumed.json().get("nash_conv").asDouble())
        .isCloseTo(fresh.get("nash_conv").asDouble(), within(1e-9));
    assertThat(resumed.json().get("counters").get("budget.granted").asInt()).isEqualTo(9 * 25);
  }

  private Cli solve(String out) {
    return Cli.run(
        "solve",
        "leduc(ranks=2,max_raises=1)",
        "--segmentation=budget",
        "--rounds=25",
        "--json",
        "--resume",
        "--plugins",
        folder.resolve("budget.jar"),
        "--out",
        folder.resolve(out));
  }
}

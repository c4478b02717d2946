package org.lazycfr.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens version 3 of a checkpoint, which has a profile. */
class Checkpoint3SamplesTest {
  @TempDir Path folder;

  @Test
  void aLaterVersionResumesTheCheckpointWithItsProfile() throws IOException {
    StoredSamples.copy("version-3", folder);

    Cli resumed = solve("profiled");
    assertThat(resumed.err()).contains("after round 10");
    assertThat(resumed.json().get("profile"))
        .isNotEmpty()
        .isEqualTo(solve("fresh").json().get("profile"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dcfr", "lazy-dcfr"})
  void aCheckpointInRangeFormResumes(String solver) throws IOException {
    StoredSamples.copy("version-3", folder);

    Function<String, Cli> solve =
        out ->
            Cli.run(
                "solve",
                "holdem(oop=JJ AhKh,ip=QhJh 8s7s)",
                "--solver",
                solver,
                "--rounds=25",
                "--json",
                "--resume",
                "--out",
                folder.resolve(out));
    Cli resumed = solve.apply("ranges-" + solver);
    assertThat(resumed.err()).contains("after round 10");
    assertThat(resumed.json().get("nash_conv").asDouble())
        .isCloseTo(solve.apply("fresh").json().get("nash_conv").asDouble(), within(1e-9));
  }

  @Test
  void aCheckpointInCompactFormResumes() throws IOException {
    StoredSamples.copy("compact", folder);
    // It was made before its release had a number, and so might pass for this build's.
    Path identity = Cli.find(folder, "identity.json");
    Files.writeString(identity, Files.readString(identity).replace("unpackaged", "0.3.0"));
    Function<String, Cli> solve =
        out ->
            Cli.run(
                "solve",
                "holdem(board=Ks7s2h2d,oop=AA,ip=KK QQ,pot=10,stack=10,bets=,raises=)",
                "--solver=dcfr",
                "--form=compact",
                "--rounds=25",
                "--json",
                "--resume",
                "--out",
                folder.resolve(out));
    Cli resumed = solve.apply("turn");
    assertThat(resumed.err()).contains("after round 10");
    assertThat(resumed.json().get("nash_conv").asDouble())
        .isCloseTo(solve.apply("fresh").json().get("nash_conv").asDouble(), withinPercentage(0.1));
  }

  @Test
  void aLockedRunResumesAndIsEvaluatedWithItsLock() throws IOException {
    StoredSamples.copy("locked", folder);
    Path out = folder.resolve("kuhn");
    assertThat(Cli.run("evaluate", out, "--json").json().get("locked_infosets").asInt())
        .isEqualTo(1);
    Cli resumed =
        Cli.run(
            "solve",
            "kuhn",
            "--solver=dcfr",
            "--lock",
            Cli.find(out, "lock.csv"),
            "--target=1e-6",
            "--json",
            "--resume",
            "--out",
            out);
    assertThat(resumed.err()).contains("after round 10");
    assertThat(resumed.json().get("value").asDouble()).isCloseTo(1.0 / 18, within(1e-6));
  }

  private Cli solve(String out) {
    return Cli.run(
        "solve",
        "leduc(ranks=2,max_raises=1)",
        "--solver=lazy-cfr",
        "--rounds=25",
        "--profile",
        "--json",
        "--resume",
        "--out",
        folder.resolve(out));
  }
}

package org.lazycfr.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.internal.checkpoint.CheckpointFile;
import org.lazycfr.internal.console.Interruption;
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.results.ResultFolder;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunObserver;

class CheckpointTest {
  @TempDir Path folder;

  private static Cli solve(Path out, String flags) {
    return Cli.run(
        Stream.concat(Stream.of("solve", "--json", "--out", out), Stream.of(flags.split(" ")))
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solver=dcfr",
        "solver=cfr minimizer=hedge",
        "solver=lazy-dcfr",
        "solver=lazy-cfr segmentation=random diagnostics=true",
        "solver=lazy-cfr profile=true",
        "solver=dcfr profile=true",
        "solver=mccfr",
        "solver=rbp-cfr+",
        "solver=rbp-cfr updates=simultaneous",
        "solver=lazy-dcfr averaging=schedule(from=100,to=90)",
        "solver=dcfr averaging=last",
        "solver=mccfr(sampling=outcome)",
        "solver=pdcfr+ form=growing",
        "solver=lazy-dcfr form=growing",
        "solver=mccfr form=growing"
      })
  void aResumedRunIsTheUndisturbedOne(String settings) {
    CheckpointFile file = new CheckpointFile(folder.resolve("checkpoint.bin"));
    Run first = Runs.start("game=leduc-5 rounds=77 " + settings);
    first.solve(RunObserver.NONE);
    file.save(first, "fingerprint");
    Run resumed = Runs.start("game=leduc-5 rounds=200 " + settings);
    file.restore(resumed, "fingerprint");
    Run undisturbed = Runs.start("game=leduc-5 rounds=200 " + settings);
    assertThat(resumed.solve(RunObserver.NONE).curve())
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("solveSeconds")
        .isEqualTo(undisturbed.solve(RunObserver.NONE).curve());
    assertThat(mixes(resumed.profile())).isEqualTo(mixes(undisturbed.profile()));
  }

  private static List<Map<String, Double>> mixes(StrategyProfile profile) {
    List<Map<String, Double>> mixes = new ArrayList<>();
    IntStream.of(0, 1)
        .forEach(
            player -> profile.forEachInfoset(player, infoset -> mixes.add(profile.mixAt(infoset))));
    return mixes;
  }

  @Test
  void solveGoesOnToATighterTarget() throws IOException {
    solve(folder, "leduc --target 0.1").succeeded();
    solve(folder, "leduc --target 0.01").refused("--resume");
    solve(folder, "leduc --target 0.01 --solver cfr --resume").refused("other settings");
    Cli resumed = solve(folder, "leduc --target 0.01 --resume");
    assertThat(resumed.err()).contains("resuming");
    assertThat(resumed.json().get("nash_conv"))
        .isEqualTo(Cli.run("solve", "leduc", "--target", "0.01", "--json").json().get("nash_conv"));
  }

  @Test
  void anInterruptedResumptionLeavesNoOlderStrategy() throws IOException {
    solve(folder, "kuhn --rounds 5").succeeded();
    Path strategy = Cli.find(folder, "strategy.csv");
    String current = Files.readString(strategy);
    Files.writeString(strategy, "from an earlier round");
    Interruption interruption = new Interruption();
    interruption.request();
    assertThat(Cli.runWith(interruption, "solve", "kuhn", "--out", folder, "--resume").code())
        .isEqualTo(1);
    assertThat(strategy).hasContent(current);
  }

  @Test
  void aDamagedOrForeignCheckpointIsRefusedAndKept() throws IOException {
    solve(folder.resolve("ours"), "kuhn --rounds 5").succeeded();
    solve(folder.resolve("theirs"), "kuhn --rounds 5 --averaging 2").succeeded();
    Path checkpoint = Cli.find(folder.resolve("ours"), "checkpoint.bin");
    byte[] sound = Files.readAllBytes(checkpoint);
    byte[] flipped = sound.clone();
    flipped[sound.length / 2] ^= 1;
    Map<byte[], String> faults =
        Map.of(
            flipped,
            "damaged",
            Arrays.copyOf(sound, sound.length - 8),
            "damaged",
            new byte[0],
            "damaged",
            Files.readAllBytes(Cli.find(folder.resolve("theirs"), "checkpoint.bin")),
            "other settings");
    for (Map.Entry<byte[], String> fault : faults.entrySet()) {
      Files.write(checkpoint, fault.getKey());
      for (String command : List.of("kuhn --resume", "kuhn")) {
        Cli result = solve(folder.resolve("ours"), command);
        result.refused("checkpoint.bin", fault.getValue(), "--afresh");
        assertThat(result.err()).doesNotContain("--resume");
      }
      assertThat(checkpoint).hasBinaryContent(fault.getKey());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"checkpoint.bin", "lazycfr.json", "identity.json"})
  void afreshLeadsOutOfADamagedFolderAndKeepsWhatWasThere(String damaged) throws IOException {
    solve(folder, "kuhn --rounds 5").succeeded();
    Files.writeString(Cli.find(folder, damaged), "damaged");
    solve(folder, "kuhn --rounds 9 --resume").refused("--afresh");
    assertThat(solve(folder, "kuhn --rounds 9 --resume --afresh").json().get("rounds").asInt())
        .isEqualTo(9);
    assertThat(Cli.find(folder.resolve("earlier-1"), damaged)).hasContent("damaged");
  }

  @Test
  void aRunCannotBeResumedToALimitThatItHasPassed() throws IOException {
    long nodes = solve(folder, "leduc --rounds 50").json().get("nodes_touched").asLong();
    solve(folder, "leduc --rounds 10 --resume").refused("after round 50", "past --rounds 10");
    solve(folder, "leduc --max-nodes " + nodes / 2 + " --resume").refused("past --max-nodes");
    // A fresh run to these limits would have ended in round 50 too.
    for (String limit : List.of("--rounds 50", "--max-nodes " + (nodes - 1))) {
      Cli same = solve(folder, "leduc --resume " + limit);
      assertThat(same.json().get("rounds").asInt()).isEqualTo(50);
      assertThat(same.err()).doesNotContain("warning");
    }
    assertThat(solve(folder, "leduc --resume --target 1").succeeded().err())
        .contains("would have stopped the run by round");
  }

  @Test
  void aFullDiskLosesNeitherTheResultNorTheOldCheckpoint() throws IOException {
    Path fullDisk = Path.of("/dev/full");
    Assumptions.assumeTrue(Files.exists(fullDisk), "this system has no device that is always full");
    solve(folder, "kuhn --rounds 5").succeeded();
    Path checkpoint = Cli.find(folder, "checkpoint.bin");
    byte[] before = Files.readAllBytes(checkpoint);
    Files.createSymbolicLink(checkpoint.resolveSibling("checkpoint.bin.partial"), fullDisk);
    Cli result = solve(folder, "kuhn --resume");
    assertThat(result.err()).contains("cannot write", "checkpoint.bin").doesNotContain("\tat ");
    assertThat(result.out()).contains("nash_conv");
    assertThat(result.code()).isEqualTo(1);
    assertThat(checkpoint).hasBinaryContent(before);
  }

  @Test
  void foldersThatCannotBeUsedAreRefused() throws IOException {
    try (ResultFolder held = ResultFolder.open(folder, warning -> {})) {
      solve(held.path(), "kuhn").refused("in use by another");
    }
    Path theirs = Files.writeString(folder.resolve("summary.csv"), "someone's data");
    solve(folder, "kuhn").refused("not a result folder");
    solve(theirs.resolve("below-a-file"), "kuhn").refused("cannot write to the folder");
    assertThat(theirs).hasContent("someone's data");
  }
}

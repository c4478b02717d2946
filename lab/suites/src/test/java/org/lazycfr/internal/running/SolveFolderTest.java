package org.lazycfr.internal.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lazycfr.internal.running.TestCommands.find;
import static org.lazycfr.internal.running.TestCommands.refused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.results.ResultFolder;
import org.lazycfr.internal.results.RunRecord;

/** When solve may use a folder, and what it does with the run that is there. */
class SolveFolderTest {
  @TempDir Path folder;

  private final TestCommands commands = new TestCommands();

  @Test
  void goesOnToATighterTarget() {
    commands.solve(folder, "game=leduc target=0.1");
    refused(() -> commands.solve(folder, "game=leduc target=0.01"), "--resume");
    refused(
        () -> commands.solve(folder, "game=leduc target=0.01 solver=cfr resume=true"),
        "other settings");
    RunRecord resumed = commands.solve(folder, "game=leduc target=0.01 resume=true");
    assertThat(commands.printed()).contains("resuming");
    assertThat(resumed.last().nashConv())
        .isEqualTo(commands.solve("game=leduc target=0.01").last().nashConv());
  }

  @Test
  void aRunCannotGainAProfileHalfWay() {
    commands.solve(folder, "game=kuhn rounds=5");
    refused(
        () -> commands.solve(folder, "game=kuhn rounds=9 resume=true profile=true"),
        "other settings",
        "--afresh");
  }

  @Test
  void anInterruptedResumptionLeavesNoOlderStrategy() throws IOException {
    commands.solve(folder, "game=kuhn rounds=5");
    Path strategy = find(folder, "strategy.csv");
    String current = Files.readString(strategy);
    Files.writeString(strategy, "from an earlier round");
    commands.interruption.request();
    assertThat(commands.solve(folder, "game=kuhn resume=true").status())
        .isEqualTo(RunRecord.INTERRUPTED);
    assertThat(strategy).hasContent(current);
  }

  @Test
  void aDamagedOrForeignCheckpointIsRefusedAndKept() throws IOException {
    commands.solve(folder.resolve("ours"), "game=kuhn rounds=5");
    commands.solve(folder.resolve("theirs"), "game=kuhn rounds=5 averaging=2");
    Path checkpoint = find(folder.resolve("ours"), "checkpoint.bin");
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
            Files.readAllBytes(find(folder.resolve("theirs"), "checkpoint.bin")),
            "other settings");
    for (Map.Entry<byte[], String> fault : faults.entrySet()) {
      Files.write(checkpoint, fault.getKey());
      for (String settings : List.of("game=kuhn resume=true", "game=kuhn")) {
        assertThatThrownBy(() -> commands.solve(folder.resolve("ours"), settings))
            .isInstanceOf(BadInputException.class)
            .hasMessageContainingAll("checkpoint.bin", fault.getValue(), "--afresh")
            .hasMessageNotContaining("--resume");
      }
      assertThat(checkpoint).hasBinaryContent(fault.getKey());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"checkpoint.bin", "lazycfr.json", "identity.json"})
  void afreshLeadsOutOfADamagedFolderAndKeepsWhatWasThere(String damaged) throws IOException {
    commands.solve(folder, "game=kuhn rounds=5");
    Files.writeString(find(folder, damaged), "damaged");
    refused(() -> commands.solve(folder, "game=kuhn rounds=9 resume=true"), "--afresh");
    assertThat(commands.solve(folder, "game=kuhn rounds=9 resume=true afresh=true").last().round())
        .isEqualTo(9);
    assertThat(find(folder.resolve("earlier-1"), damaged)).hasContent("damaged");
  }

  @Test
  void aRunCannotBeResumedToALimitThatItHasPassed() {
    long nodes = commands.solve(folder, "game=leduc rounds=50").last().nodesTouched();
    String resume = "game=leduc resume=true ";
    refused(
        () -> commands.solve(folder, resume + "rounds=10"), "after round 50", "past --rounds 10");
    refused(() -> commands.solve(folder, resume + "max_nodes=" + nodes / 2), "past --max-nodes");
    // A fresh run to these limits would have ended in round 50 too.
    for (String limit : List.of("rounds=50", "max_nodes=" + (nodes - 1))) {
      assertThat(commands.solve(folder, resume + limit).last().round()).isEqualTo(50);
      assertThat(commands.printed()).doesNotContain("warning");
    }
    commands.solve(folder, resume + "target=1");
    assertThat(commands.printed()).contains("would have stopped the run by round");
  }

  @Test
  void foldersThatCannotBeUsedAreRefused() throws IOException {
    try (ResultFolder held = ResultFolder.open(folder, warning -> {})) {
      refused(() -> commands.solve(held.path(), "game=kuhn"), "in use by another");
    }
    Path theirs = Files.writeString(folder.resolve("summary.csv"), "someone's data");
    refused(() -> commands.solve(folder, "game=kuhn"), "not a result folder");
    refused(
        () -> commands.solve(theirs.resolve("below-a-file"), "game=kuhn"),
        "cannot write to the folder");
    assertThat(theirs).hasContent("someone's data");
  }
}

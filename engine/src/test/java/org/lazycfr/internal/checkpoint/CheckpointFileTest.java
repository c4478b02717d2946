package org.lazycfr.internal.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunObserver;
import org.lazycfr.internal.standin.PlainRuns;

class CheckpointFileTest {
  private CheckpointFile file;
  private Run saved;

  @BeforeEach
  void saveAfterRound77(@TempDir Path folder) {
    file = new CheckpointFile(folder.resolve("checkpoint.bin"));
    saved = PlainRuns.start("rounds=77 diagnostics=true");
    saved.solve(RunObserver.NONE);
    file.save(saved, "ours");
  }

  @Test
  void aResumedRunIsTheUndisturbedOne() {
    Run resumed = PlainRuns.start("rounds=200 diagnostics=true");
    file.restore(resumed, "ours");
    assertThat(resumed.recorded()).isEqualTo(saved.recorded());
    assertThat(resumed.solve(RunObserver.NONE).curve())
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("solveSeconds")
        .isEqualTo(PlainRuns.start("rounds=200 diagnostics=true").solve(RunObserver.NONE).curve());
  }

  @Test
  void theTimeSpentIsKept() {
    file.save(saved, "ours");
    Run resumed = PlainRuns.start("rounds=200 diagnostics=true");
    file.restore(resumed, "ours");
    assertThat(resumed.seconds()).isEqualTo(saved.seconds());
  }

  @Test
  void theHeaderTellsWhereTheRunStands() {
    assertThat(file.header().fingerprint()).isEqualTo("ours");
    assertThat(file.header().round()).isEqualTo(77);
    assertThat(file.header().recorded().earlierNodes()).isEqualTo(76 * PlainRuns.NODES_PER_ROUND);
  }

  @ParameterizedTest
  @CsvSource({
    "theirs, diagnostics=true, belongs to another game",
    "ours, diagnostics=false, holds more state",
    "ours, diagnostics=true game=kuhn(cards=4), holds less state"
  })
  void anotherRunIsRefused(String fingerprint, String settings, String message) {
    assertThatThrownBy(() -> file.restore(PlainRuns.start(settings), fingerprint))
        .hasMessageContaining(message);
  }

  @Test
  void aFlippedBitIsNoticedAnywhere() throws IOException {
    byte[] sound = Files.readAllBytes(file.file());
    for (int at = sound.length - 1; at >= 0; at -= at < 40 ? 1 : 97) {
      byte[] flipped = sound.clone();
      flipped[at] ^= 1;
      Files.write(file.file(), flipped);
      assertThatThrownBy(file::header).hasMessageContaining("is damaged");
    }
  }

  @Test
  void aNewerVersionIsRefusedByName() throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file.file()));
    int versionAt = "lazycfr checkpoint\n".length();
    int checksumAt = bytes.limit() - Integer.BYTES;
    bytes.putInt(versionAt, bytes.getInt(versionAt) + 1);
    CRC32C checksum = new CRC32C();
    checksum.update(bytes.array(), 0, checksumAt);
    Files.write(file.file(), bytes.putInt(checksumAt, (int) checksum.getValue()).array());
    assertThatThrownBy(file::header).hasMessageContaining("needs a newer lazycfr");
  }
}

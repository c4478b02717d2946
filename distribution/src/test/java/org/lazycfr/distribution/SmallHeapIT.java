package org.lazycfr.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class SmallHeapIT {
  @TempDir Path folder;

  @Test
  void aRunThatFillsTheHeapStillGetsItsReport() throws IOException {
    Object[] command = {Workspace.launcher(), "solve", "dark-hex(rows=4,cols=3)", "--out", "out"};
    assertThat(new Program(folder, Map.of("JAVA_OPTS", "-Xmx24m"), command).exitsWith(0).out())
        .contains("stopped by: memory");
    assertThat(folder.resolve("out/report.html")).isNotEmptyFile();
  }
}

package org.lazycfr.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** It builds the last commit once more. */
@Tag("slow")
class FreshCloneIT {
  @Test
  void theReadmesCommandsWorkAndBuildTheSameJars(@TempDir Path folder) throws IOException {
    Path clone = folder.resolve("fresh clone");
    Program.run(folder, "git", "clone", Workspace.CHECKOUT.toUri(), clone);
    for (String line : Files.readAllLines(clone.resolve("README.md"))) {
      if (line.startsWith("./lazycfr")) {
        Program.run(clone, "bash", "-c", line);
      }
    }
    assertThat(clone.resolve("results/quickstart/report.html")).isNotEmptyFile();
    assertThat(clone.resolve("runner-spark/target")).doesNotExist();
    assertThat(Program.run(clone, "git", "status", "--porcelain")).isEmpty();

    Assumptions.assumeTrue(
        Program.run(Workspace.CHECKOUT, "git", "status", "--porcelain").isEmpty(),
        "the checkout differs from its last commit");
    for (Path jar : Workspace.find(clone.resolve("runner/target"), "")) {
      if (jar.toString().endsWith(".jar")) {
        assertThat(Files.mismatch(jar, Workspace.CHECKOUT.resolve(clone.relativize(jar))))
            .as(jar.toString())
            .isEqualTo(-1);
      }
    }
  }
}

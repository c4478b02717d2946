package org.lazycfr.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
  @Test
  void aFileSystemWithoutLocksGetsAWarningAndWorks(@TempDir Path path) {
    List<String> warnings = new ArrayList<>();
    ResultFolder.Locker withoutLocks =
        channel -> {
          throw new IOException("No locks available");
        };
    try (ResultFolder folder = ResultFolder.open(path, warnings::add, withoutLocks)) {
      folder.describe(new Manifest("mine", ""));
      assertThat(folder.manifest()).map(Manifest::name).contains("mine");
    }
    assertThat(warnings).singleElement().asString().contains("warning", "No locks available");
  }
}

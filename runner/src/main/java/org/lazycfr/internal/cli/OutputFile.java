package org.lazycfr.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.disk.AtomicFile;

/** Makes way for a file that a user has named. */
final class OutputFile {
  private OutputFile() {}

  /**
   * Creates its folder, unless writing the file would lose something.
   *
   * @param what what an input is called in the refusal
   */
  static void prepare(Path file, String flag, List<Path> inputs, String what) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException(
          file + " is not a regular file: give " + flag + " the name of a file");
    }
    for (Path input : inputs) {
      if (Files.exists(file) && Files.isSameFile(input, file)) {
        throw new BadInputException(file + " is " + what + ". Choose another.");
      }
    }
    AtomicFile.createFolder(Objects.requireNonNull(file.toAbsolutePath().getParent()));
  }
}

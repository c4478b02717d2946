package org.lazycfr.internal.holdem;

import com.google.common.io.CharStreams;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.TextFiles;

/** Reads a file of ranges or of rules, which is never large. */
final class SmallFile {
  private static final int MOST_BYTES = 1 << 20;

  private SmallFile() {}

  static String read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new BadInputException("there is no file " + file);
    }
    try {
      if (Files.size(file) > MOST_BYTES) {
        throw new BadInputException(
            file + " is too large: a file of ranges or of rules may have at most 1 MB");
      }
      try (Reader reader = TextFiles.decode(Files.newInputStream(file))) {
        return CharStreams.toString(reader);
      }
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + e, e);
    }
  }
}

package org.lazycfr.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * The samples that stand for users' files. They are never regenerated: a change that breaks one
 * needs a migration.
 */
final class StoredSamples {
  private StoredSamples() {}

  static void copy(String name, Path folder) throws IOException {
    Path samples = Path.of("src/test/resources/stored", name);
    try (Stream<Path> files = Files.walk(samples)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, folder.resolve(samples.relativize(file)));
      }
    }
  }

  /**
   * For a sample of this very version, whose code may have changed since: it is opened as the next
   * version will.
   */
  static void copyAsEarlier(String name, Path folder) throws IOException {
    copy(name, folder);
    Path identity = Cli.find(folder, "identity.json");
    Files.writeString(
        identity,
        Files.readString(identity).replaceFirst("(\"lazycfr\" : )\".*\"", "$1\"earlier\""));
  }
}

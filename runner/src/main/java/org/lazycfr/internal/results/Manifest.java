package org.lazycfr.internal.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.lazycfr.internal.text.Json;

/**
 * What lazycfr.json holds. It marks a folder as ours.
 *
 * @param baseline the label that speed-ups are measured against, or empty for each game's first
 */
public record Manifest(int format, String name, String baseline) {
  public static final String FILE = "lazycfr.json";

  private static final int VERSION = 1;

  public Manifest(String name, String baseline) {
    this(VERSION, name, baseline);
  }

  public static Optional<Manifest> load(Path folder) {
    Path file = folder.resolve(FILE);
    return Files.exists(file)
        ? Optional.of(Json.load(file, Manifest.class, VERSION))
        : Optional.empty();
  }
}

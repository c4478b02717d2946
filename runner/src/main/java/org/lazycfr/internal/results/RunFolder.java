package org.lazycfr.internal.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.lazycfr.internal.checkpoint.AtomicFile;
import org.lazycfr.internal.strategy.StrategyWriter;
import org.lazycfr.internal.text.Json;

/** One run's folder: its record, its checkpoint and its strategy. */
public record RunFolder(Path path) {
  public static final String RECORD = "run.json";

  /** The run's name in the tables. */
  public String id() {
    return String.valueOf(path.getFileName());
  }

  public Path checkpoint() {
    return path.resolve("checkpoint.bin");
  }

  public Optional<RunRecord> load() {
    Path file = path.resolve(RECORD);
    return Files.exists(file)
        ? Optional.of(Json.load(file, RunRecord.class, RunRecord.VERSION))
        : Optional.empty();
  }

  /** Whether anything is stored that a new run could overwrite. */
  public boolean hasFiles() {
    return Files.exists(checkpoint())
        || Files.exists(path.resolve(RECORD))
        || strategy().isPresent();
  }

  public Optional<Path> strategy() {
    return Stream.of(StrategyWriter.PLAIN, StrategyWriter.COMPRESSED)
        .map(path::resolve)
        .filter(Files::exists)
        .findFirst();
  }

  public void create() {
    AtomicFile.createFolder(path);
  }

  public void save(RunRecord record) {
    create();
    Json.save(path.resolve(RECORD), record);
  }

  /** A finished run no longer needs its checkpoint. */
  public void dropCheckpoint() {
    try {
      Files.deleteIfExists(checkpoint());
    } catch (IOException e) {
      throw AtomicFile.failure("delete", checkpoint(), e);
    }
  }
}

package org.lazycfr.internal.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lazycfr.internal.checkpoint.CheckpointFile;
import org.lazycfr.internal.disk.AtomicFile;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.run.Forms;
import org.lazycfr.internal.strategy.LockFile;
import org.lazycfr.internal.strategy.StrategyWriter;
import org.lazycfr.internal.text.Json;

/** One run's folder: its record, its checkpoint and its strategy. */
public record RunFolder(Path path) {
  public static final String RECORD = "run.json";
  private static final String LOCKS = "lock.csv";

  /** The run's name in the tables. */
  public String id() {
    return String.valueOf(path.getFileName());
  }

  public CheckpointFile checkpoint() {
    return new CheckpointFile(path.resolve("checkpoint.bin"));
  }

  public Path trace() {
    return path.resolve("trace.csv");
  }

  public Optional<RunRecord> load() {
    Path file = path.resolve(RECORD);
    return Files.exists(file)
        ? Optional.of(Json.load(file, RunRecord.class, RunRecord.VERSION, RunRecord::fillIn))
        : Optional.empty();
  }

  /** The locks of the stored run, from its own copy of them. */
  public Locks locks() {
    return LockFile.readFor(
        load().map(RunRecord::settings).orElse(Map.of()), () -> path.resolve(LOCKS));
  }

  /** Copies a run's locks here, since their file is likely to be edited for the next question. */
  public void keep(Locks locks) {
    if (!locks.isEmpty()) {
      create();
      LockFile.write(path.resolve(LOCKS), locks);
    }
  }

  /** Whether anything is stored that a new run could overwrite. */
  public boolean hasFiles() {
    return checkpoint().exists() || Files.exists(path.resolve(RECORD)) || strategy().isPresent();
  }

  public Optional<Path> strategy() {
    return strategyFiles().findFirst();
  }

  /**
   * Whether the strategy is better read from the checkpoint: its file leaves streets out, or may be
   * huge.
   */
  public boolean prefersCheckpoint() {
    return checkpoint().exists()
        && load()
            .filter(record -> !record.isPastCheckpoint())
            .filter(
                record ->
                    strategy().isEmpty()
                        || record.settings().containsKey(RunRecord.STREETS)
                        || Forms.in(record.settings()).prefersCheckpoint())
            .isPresent();
  }

  private Stream<Path> strategyFiles() {
    return Stream.of(StrategyWriter.PLAIN, StrategyWriter.COMPRESSED)
        .map(path::resolve)
        .filter(Files::exists);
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
    delete(checkpoint().file());
  }

  public void dropStrategy() {
    strategyFiles().forEach(RunFolder::delete);
  }

  /** An earlier file of more or fewer streets may have the other name. */
  public void dropStrategiesBut(Path kept) {
    strategyFiles().filter(file -> !file.equals(kept)).forEach(RunFolder::delete);
  }

  public static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw AtomicFile.failure("delete", file, e);
    }
  }
}

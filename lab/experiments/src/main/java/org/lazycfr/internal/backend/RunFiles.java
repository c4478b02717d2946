package org.lazycfr.internal.backend;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.disk.AtomicFile;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.HeapGuard;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.identity.CodeChecksums;
import org.lazycfr.internal.results.BestEffortWrites;
import org.lazycfr.internal.results.RunFolder;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.strategy.StrategyWriter;
import org.lazycfr.internal.text.CsvWriter;
import org.lazycfr.internal.text.Display;
import org.lazycfr.internal.trace.Trace;

/**
 * Writes a run's files, as many as can be written. The record goes last, since it marks the run as
 * done, and has the others' failures as its error.
 */
public final class RunFiles {
  /** So many rows take seconds to write. */
  private static final long ROWS_WORTH_A_NOTE = 5_000_000;

  /**
   * Listing the infosets of a game that is not built may walk so many nodes, or as many as solving
   * did.
   */
  private static final long LISTING_NODES = 100_000_000;

  /** So many take a few seconds to walk. */
  private static final long QUICK_LISTING_NODES = 10_000_000;

  private final Task task;
  private final GameForm game;
  private final RunDestination destination;
  private final RunFolder folder;
  private final Run run;
  private final RunWatcher watcher;
  private final BestEffortWrites writes = new BestEffortWrites();
  private final Supplier<StrategyProfile> result;
  private boolean isStrategyLeftOut;

  RunFiles(Task task, GameForm game, RunDestination destination, Run run, RunWatcher watcher) {
    this.task = task;
    this.game = game;
    this.destination = destination;
    this.run = run;
    this.watcher = watcher;
    folder = destination.folder();
    result = Suppliers.memoize(run::profile);
  }

  /** Stores a run that will not be played on. Its checkpoint stays only if a file is missing. */
  RunRecord storeFinished(RunRecord record) {
    begin();
    if (!storeStrategy(record, Optional.empty()) || isStrategyLeftOut) {
      // With a checkpoint, the next attempt need not solve again.
      new BestEffortWrites().attempt(this::saveCheckpoint);
    }
    if (storeRecord(record).error().isEmpty() && !isStrategyLeftOut) {
      writes.attempt(folder::dropCheckpoint);
    }
    return record.withError(writes.problems());
  }

  /**
   * Stores a run with its checkpoint, and with its strategy's page if that has a place.
   *
   * @param beforeLongListing is called once all else is stored, if the strategy will take long
   */
  public RunRecord storeResumable(
      RunRecord record, Optional<PageWriter.Plan> page, Runnable beforeLongListing) {
    begin();
    writes.attempt(this::saveCheckpoint);
    if (page.isPresent()
        && task.streets() > 0
        && record.status().equals(RunRecord.DONE)
        && !record.curve().isEmpty()) {
      writes.attempt(
          () -> {
            if (!result.get().canListWithin(QUICK_LISTING_NODES)) {
              folder.dropStrategy();
              RunFolder.delete(page.get().file());
              storeRecord(record);
              beforeLongListing.run();
            }
          });
    }
    storeStrategy(record, page);
    return storeRecord(record);
  }

  /** Restores the run from its checkpoint, and returns whether there is one. */
  boolean restoreCheckpoint() {
    boolean exists = folder.checkpoint().exists();
    if (exists) {
      folder.checkpoint().restore(run, fingerprint());
    }
    return exists;
  }

  void claim() {
    destination.claim().accept(CodeChecksums.partsOf(run.usage(), task.spec().method().catalog()));
  }

  void saveCheckpoint() {
    folder.checkpoint().save(run, fingerprint());
  }

  private void begin() {
    writes.attempt(this::claim);
    writes.attempt(() -> folder.keep(task.spec().locks()));
    run.trace().ifPresent(trace -> writes.attempt(() -> write(trace)));
  }

  private void write(Trace trace) {
    AtomicFile.write(
        folder.trace(),
        out -> {
          try (CsvWriter csv = new CsvWriter(out, Trace.COLUMNS)) {
            trace.cells().forEachOrdered(csv::row);
          }
        });
  }

  private RunRecord storeRecord(RunRecord record) {
    writes.attempt(() -> folder.save(record.withError(writes.problems())));
    return record.withError(writes.problems());
  }

  /** Writes the strategy if it is wanted, and returns false if that fails. */
  private boolean storeStrategy(RunRecord record, Optional<PageWriter.Plan> page) {
    // An interrupted run is in a hurry, but must not leave an older strategy beside its record.
    boolean wanted =
        (task.streets() > 0 || page.isPresent()) && record.status().equals(RunRecord.DONE);
    if (record.curve().isEmpty()
        || (!wanted && folder.strategy().isEmpty())
        || writes.attempt(() -> writeStrategy(record, page))) {
      return true;
    }
    writes.attempt(folder::dropStrategy);
    return false;
  }

  /** The page can fail alone, and an older one never stays beside a newer strategy. */
  private void writeStrategy(RunRecord record, Optional<PageWriter.Plan> plan) {
    plan.ifPresent(wanted -> writes.attempt(() -> RunFolder.delete(wanted.file())));
    StrategyProfile profile = result.get();
    Optional<PageWriter> page = plan.map(wanted -> wanted.begin().apply(game, profile));
    if (task.streets() == 0 || isTooLongToList()) {
      folder.dropStrategy();
      page.ifPresent(PageWriter::readAlone);
    } else {
      writeFile(
          new StrategyWriter(profile, task.streets(), run.equilibrium()),
          page.isPresent() ? page.get() : infoset -> {});
    }
    page.ifPresent(whole -> writes.attempt(() -> whole.write(plan.orElseThrow().file(), record)));
  }

  /**
   * Tells the user, if it is. A user who has named the streets is willing to wait, and no
   * checkpoint holds an exact strategy.
   */
  private boolean isTooLongToList() {
    long limit = Math.max(LISTING_NODES, run.nodesTouched());
    isStrategyLeftOut =
        task.streets() == StrategyProfile.ALL_STREETS
            && !task.spec().limits().exact()
            && !result.get().canListWithin(limit);
    if (isStrategyLeftOut) {
      watcher.note(
          "left out %s of %s, since listing its infosets would walk more than %s nodes. The checkpoint holds the strategy, for 'lazycfr view' and 'lazycfr evaluate'. To write the file anyway, give solve --resume --streets 1, or a suite 'streets: 1'."
              .formatted(StrategyWriter.PLAIN, task.title(), Display.count(limit)));
    }
    return isStrategyLeftOut;
  }

  private void writeFile(StrategyWriter writer, Consumer<InfosetValues> reader) {
    if (writer.rows() > ROWS_WORTH_A_NOTE) {
      watcher.note(
          "writing the strategy: %s rows, in about %s. For less, give solve --streets 1 or 0, or a suite 'streets: 1' or 'strategies: false'."
              .formatted(
                  Display.count(writer.rows()),
                  HeapGuard.describe(StrategyWriter.bytesOf(writer.rows()))));
    }
    Path file =
        writer.write(
            folder.path(),
            reader,
            rows -> {
              if (watcher.interrupted()) {
                throw new BadInputException("writing the strategy's file was interrupted");
              }
              watcher.wrote(rows, writer.rows());
            });
    folder.dropStrategiesBut(file);
  }

  private String fingerprint() {
    return game.fingerprint() + ":" + destination.digest();
  }
}

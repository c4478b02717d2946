package org.lazycfr.internal.backend;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.checkpoint.CheckpointFile;
import org.lazycfr.internal.form.Appraised;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.Heap;
import org.lazycfr.internal.form.Profile;
import org.lazycfr.internal.identity.Code;
import org.lazycfr.internal.identity.Place;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.results.ResultFolder;
import org.lazycfr.internal.results.RunFolder;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.results.Salvage;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Observer;
import org.lazycfr.internal.run.Outcome;
import org.lazycfr.internal.run.Point;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.strategy.StrategyWriter;
import org.lazycfr.internal.text.Display;

/**
 * A run that lives in a folder: it resumes from there, checkpoints as it goes, and leaves its
 * results.
 */
public final class StoredRun {
  /**
   * Unless the user sets a period, checkpoints are a minute apart, or more if they are slow to
   * write.
   */
  private static final double DEFAULT_PERIOD = 60;

  private static final double SECONDS_PER_SECOND_OF_WRITING = 20;

  /** So many take seconds to write. */
  private static final long ROWS_WORTH_A_NOTE = 5_000_000;

  private final Task task;
  private final GameForm game;
  private final RunFolder folder;
  private final String digest;
  private final Consumer<List<String>> claim;
  private final Provenance provenance;

  public StoredRun(Task task, GameForm game, Place place, Provenance provenance) {
    this(task, game, place.folder(), place.identity().digest(), place::claim, provenance);
  }

  /**
   * A run whose identity someone else keeps.
   *
   * @param claim is told the parts of the code that the run uses, before any file of the run is
   *     written
   */
  public StoredRun(
      Task task,
      GameForm game,
      RunFolder folder,
      String digest,
      Consumer<List<String>> claim,
      Provenance provenance) {
    this.task = task;
    this.game = game;
    this.folder = folder;
    this.digest = digest;
    this.claim = claim;
    this.provenance = provenance;
  }

  /**
   * Runs to the end, or to an interruption, and stores the result. A checkpoint stays only if it is
   * still needed.
   */
  public RunRecord complete(Engine engine, RunWatcher watcher) {
    try (Run run = engine.start(task.spec(), game, task.threads())) {
      RunRecord record = solve(run, watcher);
      return store(run, record, !record.status().equals(RunRecord.DONE), Optional.empty(), watcher);
    } catch (CheckpointFile.Unusable e) {
      throw new BadInputException(e.getMessage() + ". " + ResultFolder.WAY_PAST_FILE, e);
    }
  }

  /** Plays a run that has just been started, from the checkpoint if there is one. */
  public RunRecord solve(Run run, RunWatcher watcher) {
    if (folder.checkpoint().exists()) {
      folder.checkpoint().restore(run, fingerprint());
      watcher.note("resuming " + task.title() + " after round " + Display.count(run.round()));
    }
    Outcome outcome = run.solve(new Checkpointing(watcher, run.seconds()));
    return RunRecord.of(task, provenance.environment(task.spec()), outcome);
  }

  /**
   * Writes all that can be written, and returns the record with the rest as its error. The record
   * goes last, since it marks the run as done.
   *
   * @param page where to write the strategy's page, if anywhere
   */
  public RunRecord store(
      Run run,
      RunRecord record,
      boolean withCheckpoint,
      Optional<Page.Plan> page,
      RunWatcher watcher) {
    Salvage files = new Salvage();
    files.attempt(() -> claim.accept(Code.partsOf(run.usage())));
    files.attempt(() -> folder.keep(task.spec().locks()));
    if (withCheckpoint) {
      files.attempt(() -> saveCheckpoint(run));
    }
    // An interrupted run is in a hurry, but must not leave an older strategy beside its record.
    boolean wanted =
        (task.streets() > 0 || page.isPresent()) && record.status().equals(RunRecord.DONE);
    if ((wanted || folder.strategy().isPresent())
        && !files.attempt(() -> saveStrategy(run, record, page, files, watcher))) {
      files.attempt(folder::dropStrategy);
      if (!withCheckpoint) {
        // With this, the next attempt need not solve again.
        new Salvage().attempt(() -> saveCheckpoint(run));
      }
    }
    files.attempt(() -> folder.save(record.withError(files.problems())));
    if (!withCheckpoint && files.problems().isEmpty()) {
      files.attempt(folder::dropCheckpoint);
    }
    return record.withError(files.problems());
  }

  /** The page can fail alone, and an older one never stays beside a newer strategy. */
  private void saveStrategy(
      Run run, RunRecord record, Optional<Page.Plan> plan, Salvage files, RunWatcher watcher) {
    plan.ifPresent(wanted -> files.attempt(() -> RunFolder.delete(wanted.file())));
    Profile profile = run.averageStrategy();
    Optional<Page> page = plan.map(wanted -> wanted.begin().apply(game, profile));
    if (task.streets() == 0) {
      folder.dropStrategy();
      page.ifPresent(Page::readAlone);
    } else {
      writeFile(
          new StrategyWriter(game, profile, task.streets()),
          page.isPresent() ? page.get() : infoset -> {},
          watcher);
    }
    page.ifPresent(whole -> files.attempt(() -> whole.write(plan.orElseThrow().file(), record)));
  }

  private void writeFile(StrategyWriter writer, Consumer<Appraised> reader, RunWatcher watcher) {
    if (writer.rows() > ROWS_WORTH_A_NOTE) {
      watcher.note(
          "writing the strategy: %s rows, in about %s. For less, give solve --streets 1 or 0, or a suite 'strategies: false'."
              .formatted(Display.count(writer.rows()), Heap.describe(writer.bytes())));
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

  private void saveCheckpoint(Run run) {
    folder.checkpoint().save(run, fingerprint());
  }

  private String fingerprint() {
    return game.fingerprint() + ":" + digest;
  }

  private final class Checkpointing implements Observer {
    private final RunWatcher watcher;
    private double dueAt;

    Checkpointing(RunWatcher watcher, double secondsSoFar) {
      this.watcher = watcher;
      dueAt = secondsSoFar + period(0);
    }

    @Override
    public void evaluated(Point point) {
      watcher.evaluated(point);
    }

    @Override
    public boolean interrupted() {
      return watcher.interrupted();
    }

    @Override
    public void tick(Run run) {
      watcher.tick(run);
      if (run.seconds() < dueAt) {
        return;
      }
      long start = System.nanoTime();
      try {
        claim.accept(Code.partsOf(run.usage()));
        saveCheckpoint(run);
      } catch (UncheckedIOException e) {
        // Stopping would lose more than the missing checkpoint can.
        watcher.note(e.getMessage() + ". The run goes on, and any earlier checkpoint is kept.");
      }
      dueAt = run.seconds() + period((System.nanoTime() - start) / 1e9);
    }

    private double period(double writingSeconds) {
      return task.checkpointSeconds() > 0
          ? task.checkpointSeconds()
          : Math.max(DEFAULT_PERIOD, SECONDS_PER_SECOND_OF_WRITING * writingSeconds);
    }
  }
}

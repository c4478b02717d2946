package org.lazycfr.internal.backend;

import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.checkpoint.CheckpointFile;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.results.ResultFolder;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.run.CurvePoint;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunObserver;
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

  private final Task task;
  private final boolean isCutShort;
  private final GameForm game;
  private final RunDestination destination;
  private final Provenance provenance;

  public StoredRun(Task task, GameForm game, RunDestination destination, Provenance provenance) {
    this.task = task.fittedTo(game);
    isCutShort = this.task.streets() != task.streets();
    this.game = game;
    this.destination = destination;
    this.provenance = provenance;
  }

  /**
   * Runs to the end, or to an interruption, and stores the result. A checkpoint stays only if it is
   * still needed.
   */
  public RunRecord complete(Engine engine, RunWatcher watcher) {
    if (task.repeat() > 0) {
      engine.warmUp(task.spec(), game, task.threads(), watcher::interrupted);
    }
    try (Run run = engine.start(task.spec(), game, task.threads())) {
      RunRecord record = solve(run, watcher);
      RunFiles files = filesOf(run, watcher);
      return record.status().equals(RunRecord.DONE)
          ? files.storeFinished(record)
          : files.storeResumable(record, Optional.empty(), () -> {});
    } catch (CheckpointFile.Unusable e) {
      throw new BadInputException(e.getMessage() + ". " + ResultFolder.WAY_PAST_FILE, e);
    }
  }

  /** Plays a run that has just been started, from the checkpoint if there is one. */
  public RunRecord solve(Run run, RunWatcher watcher) {
    RunFiles files = filesOf(run, watcher);
    Map<String, Object> environment = provenance.environment(task.spec());
    if (isCutShort) {
      watcher.note(
          "the strategy's file would pass a gigabyte, and so keeps only the first %s. Set streets for more."
              .formatted(Display.plural(task.streets(), "street")));
    }
    if (files.restoreCheckpoint()) {
      watcher.note("resuming " + task.title() + " after round " + Display.count(run.round()));
      if (!destination.resumedInexactlyFrom().isEmpty()) {
        environment.put("resumed_inexactly_from", destination.resumedInexactlyFrom());
        watcher.note(
            "lazycfr %s began this run, and this release may add in another order, so the run may take another course than it would have"
                .formatted(destination.resumedInexactlyFrom()));
      }
    }
    return RunRecord.of(
        task, environment, run.solve(new Checkpointing(files, watcher, run.seconds())));
  }

  public RunFiles filesOf(Run run, RunWatcher watcher) {
    return new RunFiles(task, game, destination, run, watcher);
  }

  private final class Checkpointing implements RunObserver {
    private final RunFiles files;
    private final RunWatcher watcher;
    private double dueAt;

    Checkpointing(RunFiles files, RunWatcher watcher, double secondsSoFar) {
      this.files = files;
      this.watcher = watcher;
      dueAt = secondsSoFar + period(0);
    }

    @Override
    public void note(String message) {
      watcher.note(message);
    }

    @Override
    public void evaluated(CurvePoint point) {
      watcher.evaluated(point);
    }

    @Override
    public void busy(Run run) {
      watcher.busy(run);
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
        files.claim();
        files.saveCheckpoint();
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

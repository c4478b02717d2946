package org.lazycfr.internal.results;

import java.io.UncheckedIOException;
import org.lazycfr.internal.checkpoint.CheckpointFile;
import org.lazycfr.internal.compile.FlatGame;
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

  private final Task task;
  private final FlatGame game;
  private final RunFolder folder;
  private final Provenance provenance;
  private final CheckpointFile checkpoint;

  public StoredRun(Task task, FlatGame game, RunFolder folder, Provenance provenance) {
    this.task = task;
    this.game = game;
    this.folder = folder;
    this.provenance = provenance;
    this.checkpoint =
        new CheckpointFile(
            folder.checkpoint(), () -> game.fingerprint() + ":" + provenance.course(task.spec()));
  }

  /** Runs to the end, or to an interruption, and stores the result without a final checkpoint. */
  public RunRecord complete(Engine engine, RunWatcher watcher) {
    try (Run run = engine.start(task.spec(), game, task.threads())) {
      RunRecord record = solve(run, watcher);
      boolean done = record.status().equals(RunRecord.DONE);
      store(run, record, !done);
      if (done) {
        folder.dropCheckpoint();
      }
      return record;
    }
  }

  /** Plays a run that has just been started, from the checkpoint if there is one. */
  public RunRecord solve(Run run, RunWatcher watcher) {
    folder.create();
    if (checkpoint.exists()) {
      checkpoint.restore(run);
      watcher.note("resuming " + task.title() + " after round " + Display.count(run.round()));
    }
    Outcome outcome = run.solve(new Checkpointing(watcher, run.seconds()));
    return RunRecord.of(task, provenance.environment(task.spec()), outcome);
  }

  /** The record goes last, since it is what marks the run as done. */
  public void store(Run run, RunRecord record, boolean withCheckpoint) {
    if (withCheckpoint) {
      checkpoint.save(run);
    }
    // An interrupted run is in a hurry, but must not leave an older strategy beside its record.
    boolean wanted = task.writesStrategy() && record.status().equals(RunRecord.DONE);
    if (wanted || folder.strategy().isPresent()) {
      StrategyWriter.write(folder.path(), game, run.averageStrategy());
    }
    folder.save(record);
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
        checkpoint.save(run);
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

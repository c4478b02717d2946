package org.lazycfr.internal.backend;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.lazycfr.api.Game;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.HeapGuard;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.results.FailureText;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.run.Engine;

/**
 * Runs jobs on this machine, several at a time if asked. Each game is compiled once and shared. A
 * game or a run starts only when its estimated size fits in the heap beside the others.
 */
public final class LocalBackend implements Backend {
  private static final int MEGABYTE = 1 << 20;

  /**
   * The share of the heap that estimates may fill. The rest is for garbage and for their errors.
   */
  private static final double USABLE_HEAP = 0.7;

  private static final int COMPILING_BYTES_PER_HISTORY = 100;

  private final Engine engine = new Engine();
  private final Provenance provenance;
  private final int slotCount;
  private final Semaphore slots;
  private final int budget = (int) (USABLE_HEAP * HeapGuard.capacity() / MEGABYTE);
  private final Semaphore megabytes = new Semaphore(budget);

  public LocalBackend(Provenance provenance, int jobs) {
    this.provenance = provenance;
    this.slotCount = jobs;
    this.slots = new Semaphore(jobs);
  }

  @Override
  public void run(List<Job> jobs, Listener listener) {
    Map<Object, List<Job>> byGame = new LinkedHashMap<>();
    jobs.forEach(
        job ->
            byGame
                .computeIfAbsent(job.task().spec().compilation(), game -> new ArrayList<>())
                .add(job));
    byGame.values().forEach(sameGame -> runGame(sameGame, listener));
    slots.acquireUninterruptibly(slotCount);
    slots.release(slotCount);
  }

  private void runGame(List<Job> jobs, Listener listener) {
    GameForm game;
    try {
      game = compile(jobs.get(0).task(), listener);
    } catch (RuntimeException | Error e) {
      if (!listener.interrupted()) {
        jobs.forEach(job -> listener.failed(job, FailureText.describe(e)));
      }
      return;
    }
    int gameSize = reserve((double) game.bytes(), budget);
    AtomicInteger left = new AtomicInteger(jobs.size());
    for (Job job : jobs) {
      slots.acquireUninterruptibly();
      int runSize = reserve(estimate(job, game), budget - gameSize);
      Runnable work =
          () -> {
            try {
              runJob(job, game, listener);
            } finally {
              megabytes.release(runSize + (left.decrementAndGet() == 0 ? gameSize : 0));
              slots.release();
            }
          };
      new Thread(work, JOB_THREAD).start();
    }
  }

  private GameForm compile(Task task, Listener listener) {
    Configured<Game> game = task.spec().game();
    double histories = game.plugin().historiesAtLeast(game);
    slots.acquireUninterruptibly();
    // A game that does not tell its size is compiled with nothing else in the heap.
    int size =
        reserve(histories > 0 ? COMPILING_BYTES_PER_HISTORY * histories : Double.MAX_VALUE, budget);
    try {
      GameForm compiled = listener.compile(task);
      provenance.requireUnchanged(game);
      return compiled;
    } finally {
      megabytes.release(size);
      slots.release();
    }
  }

  private double estimate(Job job, GameForm game) {
    try {
      return (double) engine.estimateBytes(job.task().spec(), game);
    } catch (RuntimeException | Error e) {
      // Starting the run meets the same failure, and records it.
      return 0;
    }
  }

  private void runJob(Job job, GameForm game, Listener listener) {
    if (listener.interrupted()) {
      return;
    }
    RunRecord record;
    try (RunWatcher watcher = listener.started(job.task())) {
      record =
          new StoredRun(job.task(), game, RunDestination.at(job.place()), provenance)
              .complete(engine, watcher);
    } catch (RuntimeException | Error e) {
      listener.failed(job, FailureText.describe(e));
      return;
    }
    listener.ended(job, record);
  }

  /**
   * Waits for room, and returns the megabytes taken. Something too large for its share runs alone.
   */
  private int reserve(double bytes, int most) {
    int size = (int) Math.min(most, Math.ceil(bytes / MEGABYTE));
    megabytes.acquireUninterruptibly(size);
    return size;
  }
}

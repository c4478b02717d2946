package org.lazycfr.internal.growing;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.LongConsumer;
import org.lazycfr.api.PayoffBounds;

/**
 * The threads that walk a game, with their atlas. Walks recurse, so these threads have stacks for
 * the deepest game. The caller only waits, and so is free to show progress and to give up.
 */
final class Walkers implements AutoCloseable {
  private static final long STACK_BYTES = 256 << 20;
  private static final long PULSE_NANOS = 50_000_000;

  /** A walk, with its result. */
  @FunctionalInterface
  interface Task<T> {
    T run(Walk walk);
  }

  /** The nodes that some walks have touched, and the extremes of the payoffs so far. */
  record Seen(long nodes, PayoffBounds extremes) {
    Seen plus(Seen other) {
      return new Seen(
          nodes + other.nodes,
          new PayoffBounds(
              Math.min(extremes.least(), other.extremes.least()),
              Math.max(extremes.greatest(), other.extremes.greatest())));
    }
  }

  /** The bytes that the atlas may take, and those that the table of infosets may. */
  record Room(long ofNodes, long ofInfosets) {}

  private record Done<T>(T result, Seen seen) {}

  private final GrowingGame game;
  private final Room room;
  private final KnownInfosets infosets;
  private final ThreadPoolExecutor threads;
  private final LongConsumer pulse;
  private final Queue<Walk> idle = new ConcurrentLinkedQueue<>();
  private final LongAdder progress = new LongAdder();
  private volatile boolean givingUp;
  private Atlas atlas;
  private int root;
  private long lastPulse = System.nanoTime();
  private Seen seen;

  /**
   * The pulse is told about how many nodes the tasks in hand have walked, and may throw to cancel
   * the walks.
   */
  Walkers(GrowingGame game, Room room, int count, LongConsumer pulse) {
    this.game = game;
    this.room = room;
    this.pulse = pulse;
    infosets = new KnownInfosets(room.ofInfosets());
    atlas = new Atlas(room.ofNodes());
    seen = new Seen(0, game.extremes());
    threads =
        new ThreadPoolExecutor(
            count, count, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Walkers::newThread);
    threads.allowCoreThreadTimeOut(true);
  }

  Atlas atlas() {
    return atlas;
  }

  KnownInfosets infosets() {
    return infosets;
  }

  /** By all the tasks that have ended. */
  Seen seen() {
    return seen;
  }

  void setSeen(Seen other) {
    seen = other;
  }

  /** The root, from which new walks can start. The nodes of earlier walks may no longer be used. */
  int freshRoot() {
    if (atlas.isFull() && room.ofNodes() > 0) {
      forget();
    }
    idle.forEach(walk -> walk.surveyor.reset());
    if (root == Atlas.NONE || (root > 0 && atlas.isPassing(root))) {
      root = run(walk -> walk.surveyor.addRoot());
    }
    return root;
  }

  <T> T run(Task<T> task) {
    return runAll(List.of(task)).get(0);
  }

  /** The results in the tasks' order. Of several failures, the first in that order is thrown. */
  <T> List<T> runAll(List<? extends Task<T>> tasks) {
    progress.reset();
    List<CompletableFuture<Done<T>>> futures =
        tasks.stream()
            .map(task -> CompletableFuture.supplyAsync(() -> carryOut(task), threads))
            .toList();
    try {
      List<Done<T>> done = futures.stream().map(this::await).toList();
      done.forEach(each -> seen = seen.plus(each.seen()));
      return done.stream().map(Done::result).toList();
    } finally {
      givingUp = true;
      futures.forEach(future -> future.exceptionally(failure -> null).join());
      givingUp = false;
    }
  }

  /** Frees the atlas, which later walks fill again. */
  void forget() {
    idle.clear();
    atlas = new Atlas(room.ofNodes());
    root = Atlas.NONE;
    infosets.forgetNodes();
  }

  @Override
  public void close() {
    threads.shutdown();
    forget();
  }

  private <T> Done<T> carryOut(Task<T> task) {
    advance(0);
    Walk walk =
        Objects.requireNonNullElseGet(
            idle.poll(), () -> new Walk(atlas, new Surveyor(game, atlas, infosets), this::advance));
    try {
      walk.begin(seen.extremes());
      return new Done<>(task.run(walk), walk.seen());
    } finally {
      idle.add(walk);
    }
  }

  private void advance(int nodes) {
    progress.add(nodes);
    if (givingUp) {
      throw new CancellationException();
    }
  }

  private <T> T await(Future<T> future) {
    while (true) {
      if (System.nanoTime() - lastPulse > PULSE_NANOS) {
        lastPulse = System.nanoTime();
        pulse.accept(progress.sum());
      }
      try {
        return Objects.requireNonNull(
            Uninterruptibles.getUninterruptibly(future, PULSE_NANOS, TimeUnit.NANOSECONDS));
      } catch (ExecutionException e) {
        Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
        throw new IllegalStateException(e);
      } catch (TimeoutException e) {
        lastPulse -= PULSE_NANOS;
      }
    }
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(null, work, "lazycfr-walker", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }
}

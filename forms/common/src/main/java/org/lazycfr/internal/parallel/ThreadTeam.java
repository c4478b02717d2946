package org.lazycfr.internal.parallel;

import com.google.common.base.Throwables;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.Workers;

/**
 * A run's threads. The caller is worker 0, and the others start when first needed. On a busy
 * machine a helper may be off its core for milliseconds, so the caller waits only for those that
 * have joined a job, and after a long wait it works alone for a while: for longer each time, while
 * such waits keep coming.
 */
public final class ThreadTeam implements Workers, AutoCloseable {
  public static final int MOST_THREADS = 1024;
  public static final Parameter<Integer> THREADS =
      Parameter.integer("threads", 1, MOST_THREADS, "the most threads for one run");

  /** Only the caller's thread. Any number of callers may share it. */
  public static final Workers ALONE = new ThreadTeam(1);

  /** Jobs follow each other within microseconds, so a worker spins for a while before it parks. */
  private static final int SPINS = 20_000;

  /** A wait is long if it passes this, and also the caller's own part of the job. */
  private static final long LONG_WAIT_NANOS = 500_000;

  private static final int NANOS_ALONE_PER_NANO_WAITED = 20;
  private static final long MOST_NANOS_ALONE = 500_000_000;

  /** The bit of {@link #attendance} that lets helpers join. */
  private static final int OPEN = 1 << 30;

  private static final int SPACING = 32;

  private final int count;
  private final List<Thread> helpers = new ArrayList<>();

  /** For each worker's share of the tasks, how many have been taken, each on its own cache line. */
  private final AtomicIntegerArray taken;

  /** The helpers that are in the job, and whether it is open. */
  private final AtomicInteger attendance = new AtomicInteger();

  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  // Written before a job opens, and read by those that have joined it.
  private Job job = (task, worker) -> {};
  private int tasks;
  private volatile Thread caller = Thread.currentThread();

  private final AtomicInteger generation = new AtomicInteger();
  private volatile boolean closed;
  private long nanosAlone;
  private long aloneUntil = System.nanoTime();

  public ThreadTeam(int count) {
    this.count = count;
    this.taken = new AtomicIntegerArray((count + 1) * SPACING);
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public void run(int taskCount, Job work) {
    if (count == 1 || taskCount <= 1 || System.nanoTime() - aloneUntil < 0) {
      for (int task = 0; task < taskCount; task++) {
        work.run(task, 0);
      }
      return;
    }
    open(taskCount, work);
    long start = System.nanoTime();
    drain(0);
    long drained = System.nanoTime();
    attendance.addAndGet(-OPEN);
    for (int spins = 0; attendance.get() > 0; spins++) {
      pause(spins);
    }
    long waited = System.nanoTime() - drained;
    if (waited > Math.max(LONG_WAIT_NANOS, drained - start)) {
      boolean isStillBusy = start - aloneUntil < nanosAlone;
      long wanted = NANOS_ALONE_PER_NANO_WAITED * waited + (isStillBusy ? nanosAlone : 0);
      nanosAlone = Math.min(wanted, MOST_NANOS_ALONE);
      aloneUntil = drained + nanosAlone;
    }
    Throwable thrown = failure.getAndSet(null);
    if (thrown != null) {
      Throwables.throwIfUnchecked(thrown);
      throw new IllegalStateException(thrown);
    }
  }

  @Override
  public void close() {
    closed = true;
    helpers.forEach(LockSupport::unpark);
  }

  private void open(int taskCount, Job work) {
    while (helpers.size() < count - 1) {
      startHelper(helpers.size() + 1);
    }
    job = work;
    tasks = taskCount;
    caller = Thread.currentThread();
    for (int share = 0; share < count; share++) {
      taken.setPlain((share + 1) * SPACING, 0);
    }
    attendance.set(OPEN);
    generation.incrementAndGet();
    for (int helper = 0; helper < helpers.size(); helper++) {
      LockSupport.unpark(helpers.get(helper));
    }
  }

  private void startHelper(int worker) {
    Thread thread = new Thread(() -> serve(worker), "lazycfr-worker-" + worker);
    thread.setDaemon(true);
    thread.start();
    helpers.add(thread);
  }

  private void serve(int worker) {
    for (int served = 0; ; ) {
      for (int spins = 0; generation.get() == served; spins++) {
        if (closed) {
          return;
        }
        pause(spins);
      }
      served = generation.get();
      if (attendance.getAndUpdate(now -> now >= OPEN ? now + 1 : now) >= OPEN) {
        drain(worker);
        if (attendance.decrementAndGet() == 0) {
          LockSupport.unpark(caller);
        }
      }
    }
  }

  /**
   * A worker does its own share first, and only then helps with the others. So a task mostly
   * returns to the core whose cache holds its data.
   */
  private void drain(int worker) {
    try {
      for (int turn = 0; turn < count; turn++) {
        int share = (worker + turn) % count;
        int first = (int) ((long) tasks * share / count);
        int size = (int) (tasks * (share + 1L) / count) - first;
        int place = (share + 1) * SPACING;
        for (int i = taken.getAndIncrement(place); i < size; i = taken.getAndIncrement(place)) {
          job.run(first + i, worker);
        }
      }
    } catch (Throwable e) {
      failure.compareAndSet(null, e);
    }
  }

  private static void pause(int spins) {
    if (spins < SPINS) {
      Thread.onSpinWait();
    } else {
      LockSupport.park();
    }
  }
}

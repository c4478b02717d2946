package org.lazycfr.internal.parallel;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** Waits for work on other threads, so that the caller is free to show progress and to give up. */
public final class Background {
  /** Walks recurse, and this is enough for the deepest game. */
  private static final long STACK_BYTES = 256 << 20;

  private static final long MILLIS_BETWEEN_REPORTS = 50;

  private Background() {}

  /** Does the work on a thread of its own, which is interrupted if {@code progress} throws. */
  public static <T> T call(Supplier<T> work, Runnable progress) {
    FutureTask<T> task = new FutureTask<>(work::get);
    newThread(task).start();
    try {
      return await(task, progress);
    } finally {
      task.cancel(true);
    }
  }

  /** Returns the future's result, or throws what it threw. */
  public static <T> T await(Future<T> future, Runnable progress) {
    while (true) {
      try {
        return Objects.requireNonNull(
            Uninterruptibles.getUninterruptibly(
                future, MILLIS_BETWEEN_REPORTS, TimeUnit.MILLISECONDS));
      } catch (ExecutionException e) {
        Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
        throw new IllegalStateException(e);
      } catch (TimeoutException e) {
        progress.run();
      }
    }
  }

  public static Thread newThread(Runnable work) {
    Thread thread = new Thread(null, work, "lazycfr-walker", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }
}

package org.lazycfr.engine;

import com.google.common.math.LongMath;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Stable;
import org.lazycfr.internal.run.Ending;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunObserver;
import org.lazycfr.internal.run.RunOutcome;

/**
 * A run under way. Stepping it, and looking at it between steps, changes none of its results. One
 * thread uses it at a time, and closing it ends its helper threads.
 *
 * <pre>{@code
 * try (Solving run = LazyCfr.game("leduc").start()) {
 *   while (run.step(100)) {
 *     System.out.println(run.solution().nashConv());
 *   }
 * }
 * }</pre>
 */
@Stable(since = "0.2.0", audience = Stable.Audience.PROGRAMS)
public final class Solving implements AutoCloseable {
  private final Run run;
  private final RunObserver observer;
  private final LibraryListeners listeners;
  private Ending reason = Ending.PAUSED;
  private boolean closed;

  /** The solution of the current round, if it has been asked for. */
  private @Nullable Solution latest;

  Solving(Run run, LibraryListeners listeners) {
    this.listeners = listeners;
    this.run = run;
    observer = listeners.observer();
  }

  /**
   * Plays so many more rounds, or fewer if a limit is met or the calling thread is interrupted.
   *
   * @return whether neither has happened, so that another step would play on
   */
  public boolean step(long rounds) {
    requireOpen();
    if (rounds < 1) {
      throw new BadInputException("a step has at least 1 round, not " + rounds);
    }
    if (latest != null) {
      latest.detach();
      latest = null;
    }
    reason = run.playUntil(LongMath.saturatedAdd(run.round(), rounds), observer);
    return reason == Ending.PAUSED;
  }

  /** The rounds played so far. */
  public long round() {
    return run.round();
  }

  /**
   * The strategy so far, evaluated now. Later steps do not change the solution. In compact form,
   * keeping it takes half as much memory again.
   */
  public Solution solution() {
    requireOpen();
    if (latest == null) {
      RunOutcome outcome = run.outcome(reason);
      outcome.notes().forEach(listeners::tell);
      latest = new Solution(outcome, run.profile(), run.equilibrium());
    }
    return latest;
  }

  @Override
  public void close() {
    closed = true;
    run.close();
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("the run is closed");
    }
  }
}

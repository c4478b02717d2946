package org.lazycfr.internal.console;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.function.BooleanSupplier;

/** Turns Ctrl-C and SIGTERM into a request to stop, while there is something to print or save. */
public final class Interruption {
  private static final Duration POLL = Duration.ofMillis(500);

  private final CountDownLatch finished = new CountDownLatch(1);
  private final BooleanSupplier cancelled;
  private volatile boolean deferred;
  private volatile boolean requested;

  /** A command that is cut short has failed. */
  private volatile int exitCode = 1;

  public Interruption() {
    this(() -> false);
  }

  /** One that a program may also ask for in its own way. */
  public Interruption(BooleanSupplier cancelled) {
    this.cancelled = cancelled;
  }

  public void listenForSignals() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::awaitCommand, "lazycfr-shutdown"));
  }

  /** Sets whether a signal waits for the command. If not, it ends the process at once. */
  public void defer(boolean value) {
    deferred = value;
  }

  /** Asks the command to stop. */
  public void request() {
    requested = true;
  }

  public boolean requested() {
    return requested || cancelled.getAsBoolean();
  }

  public void finished(int code) {
    exitCode = code;
    finished.countDown();
  }

  /** A plugin's System.exit starts this hook too, and its thread then never returns. */
  private void awaitCommand() {
    if (finished.getCount() == 0) {
      return;
    }
    boolean waits = deferred;
    if (waits) {
      request();
    }
    do {
      ExitCall.find().filter(call -> finished.getCount() > 0).ifPresent(ExitCall::endProcess);
    } while (waits && !Uninterruptibles.awaitUninterruptibly(finished, POLL));
    if (!waits) {
      System.err.println("lazycfr: interrupted");
    }
    Runtime.getRuntime().halt(exitCode);
  }
}

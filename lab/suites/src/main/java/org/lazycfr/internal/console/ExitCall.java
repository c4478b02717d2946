package org.lazycfr.internal.console;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.lazycfr.internal.backend.Backend;

/** A call of System.exit that is under way. Java can neither refuse one nor return from it. */
record ExitCall(StackTraceElement caller) {
  /** The exit code of a faulty plugin, whichever code the plugin gave. */
  private static final int FAULTY_PLUGIN = 2;

  /** The time for the other runs to save. One may be waiting for the caller's thread. */
  private static final Duration GRACE = Duration.ofSeconds(10);

  static Optional<ExitCall> find() {
    return Thread.getAllStackTraces().values().stream().flatMap(ExitCall::in).findFirst();
  }

  private static Stream<ExitCall> in(StackTraceElement[] stack) {
    return Arrays.stream(stack)
        .dropWhile(
            frame ->
                !(frame.getClassName() + "." + frame.getMethodName())
                    .equals("java.lang.Runtime.exit"))
        .filter(frame -> !frame.getClassName().startsWith("java.lang."))
        .limit(1)
        .map(ExitCall::new);
  }

  /** Names the caller, and lets a suite's other runs save their checkpoints. */
  void endProcess() {
    System.err.printf(
        "lazycfr: %s.%s (%s:%s) called System.exit. A plugin should throw an exception, which fails only its own run.%n",
        caller.getClassName(),
        caller.getMethodName(),
        caller.getFileName(),
        caller.getLineNumber());
    long deadline = System.nanoTime() + GRACE.toNanos();
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      while (thread.getName().equals(Backend.JOB_THREAD)
          && thread.isAlive()
          && in(thread.getStackTrace()).findAny().isEmpty()
          && System.nanoTime() - deadline < 0) {
        Uninterruptibles.joinUninterruptibly(thread, GRACE.dividedBy(100));
      }
    }
    Runtime.getRuntime().halt(FAULTY_PLUGIN);
  }
}

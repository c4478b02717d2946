package org.lazycfr.internal.run;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Plays runs and throws them away, so that a run which is timed does not pay for the JIT. Once is
 * enough for all runs of the same plugins on one game, whatever their parameters.
 */
final class WarmUp {
  private static final long NANOS = 2_000_000_000L;

  private final Set<Object> done = new HashSet<>();

  synchronized void before(RunSpec spec, Supplier<Run> starter, BooleanSupplier interrupted) {
    List<String> plugins =
        spec.method().withWrapped().map(plugin -> plugin.installed().name()).toList();
    if (!done.add(List.of(spec.compilation(), plugins, spec.setup().updates()))) {
      return;
    }
    long end = System.nanoTime() + NANOS;
    RunObserver untilEnd =
        new RunObserver() {
          @Override
          public boolean interrupted() {
            return System.nanoTime() - end > 0 || interrupted.getAsBoolean();
          }
        };
    while (!untilEnd.interrupted()) {
      try (Run run = starter.get()) {
        run.playUntil(Long.MAX_VALUE, untilEnd);
      }
    }
  }
}

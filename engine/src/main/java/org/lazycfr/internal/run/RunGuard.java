package org.lazycfr.internal.run;

import jakarta.inject.Inject;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.form.HeapGuard;
import org.lazycfr.internal.plugin.PluginFailure;

/** Turns a failure in a run's work into an error that names the round and the plugins. */
final class RunGuard {
  private final RunSpec spec;

  @Inject
  RunGuard(RunSpec spec) {
    this.spec = spec;
  }

  <T> T call(Supplier<T> work, LongSupplier round) {
    try {
      return HeapGuard.guard("the run", () -> PluginFailure.guard(work));
    } catch (ArithmeticException e) {
      throw new BadInputException(
          "in round %s, %s. The run uses %s"
              .formatted(round.getAsLong(), e.getMessage(), describePlugins()),
          e);
    }
  }

  private String describePlugins() {
    return spec.setup().plugins().stream()
        .map(plugin -> plugin.shortSpec() + " (" + plugin.installed().origin() + ")")
        .collect(Collectors.joining(", "));
  }
}

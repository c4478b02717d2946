package org.lazycfr.internal.run;

import jakarta.inject.Inject;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.failure.PluginFailure;
import org.lazycfr.internal.form.HeapGuard;
import org.lazycfr.internal.formula.FormulaFault;

/** Turns a failure in a run's work into an error that names the round and the plugins. */
final class RunGuard {
  private final RunSpec spec;
  private final CurrentGame game;

  @Inject
  RunGuard(RunSpec spec, CurrentGame game) {
    this.spec = spec;
    this.game = game;
  }

  <T> T call(Supplier<T> work, LongSupplier round) {
    try {
      return HeapGuard.guard("the run", () -> PluginFailure.guard(work));
    } catch (FormulaFault e) {
      throw failure(round, e.getMessage() + " at " + game.describe(e.player, e.infoset), e);
    } catch (ArithmeticException e) {
      throw failure(round, String.valueOf(e.getMessage()), e);
    }
  }

  private BadInputException failure(LongSupplier round, String what, Exception cause) {
    return new BadInputException(
        "in round %s, %s. The run uses %s".formatted(round.getAsLong(), what, describePlugins()),
        cause);
  }

  private String describePlugins() {
    return spec.setup().plugins().stream()
        .map(plugin -> plugin.shortSpec() + " (" + plugin.installed().origin() + ")")
        .collect(Collectors.joining(", "));
  }
}

package org.lazycfr.internal.run;

import com.google.common.base.Throwables;
import com.google.inject.Guice;
import com.google.inject.ProvisionException;
import java.util.Objects;
import java.util.Optional;
import org.lazycfr.api.SolverContext;
import org.lazycfr.internal.compile.FlatGame;
import org.lazycfr.internal.compile.Heap;
import org.lazycfr.internal.diagnostics.Diagnostics;
import org.lazycfr.internal.evaluate.Evaluator;
import org.lazycfr.internal.parallel.ThreadTeam;
import org.lazycfr.internal.plugin.Blame;

/**
 * Starts runs. One engine serves many runs, also at the same time, and they share compiled code.
 */
public final class Engine {
  private final KernelCopies copies = new KernelCopies();

  /** Wires a run together, ready for its first round. */
  public Run start(RunSpec spec, FlatGame game, int threads) {
    String name = spec.game().shortSpec() + " with " + spec.setup().solver().installed().name();
    Heap.require(name, (double) (game.bytes() + estimateBytes(spec, game)));
    RunModule module = new RunModule(spec, game, new ThreadTeam(threads), copies);
    return Heap.guard(name, () -> Blame.guard(() -> wire(module)));
  }

  /** About how many bytes a run needs besides its game. */
  public long estimateBytes(RunSpec spec, FlatGame game) {
    SolverContext context = new RunContext(spec, game, new ThreadTeam(1), copies, Optional.empty());
    return Blame.guard(() -> spec.setup().solver().plugin().estimateBytes(context))
        + Evaluator.estimateBytes(game)
        + (spec.diagnostics() ? Diagnostics.estimateBytes(game) : 0);
  }

  private static Run wire(RunModule module) {
    try {
      return Guice.createInjector(module).getInstance(Run.class);
    } catch (ProvisionException e) {
      // Guice wraps what a constructor throws in a report that is meant for programmers.
      Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
      throw e;
    }
  }
}

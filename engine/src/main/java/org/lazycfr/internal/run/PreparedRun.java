package org.lazycfr.internal.run;

import java.util.Optional;
import org.lazycfr.internal.form.GameForm;

/**
 * A run's spec with its compiled game.
 *
 * @param reason what {@link AutoSolver} chose and why, or empty if the user chose
 * @param begun the run, if choosing it has played its first rounds
 */
public record PreparedRun(RunSpec spec, GameForm game, String reason, Optional<Run> begun) {
  public PreparedRun(RunSpec spec, GameForm game, String reason) {
    this(spec, game, reason, Optional.empty());
  }

  /** Starts the run, or hands over the one that has begun. It may be called only once. */
  public Run start(Engine engine, int threads) {
    return begun.orElseGet(() -> engine.start(spec, game, threads));
  }
}

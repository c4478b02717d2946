package org.lazycfr.internal.run;

import java.util.Optional;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.Game;
import org.lazycfr.api.PublicTree;
import org.lazycfr.api.RangePolicy;
import org.lazycfr.api.RangeSolver;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.given.Locks;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.wiring.Wiring;

/**
 * The form of a run: ranges where the game, the solver and the policy all have that form.
 *
 * @param note why a range game falls back to histories, or empty
 */
public record FormChoice(Form form, String note) {
  /**
   * The form that was asked for, or else the default.
   *
   * @throws BadInputException if the form that was asked for cannot be had
   */
  static FormChoice of(Configured<Game> game, SolverSetup setup, boolean diagnostics, Locks locks) {
    boolean rangeGame = Form.leanestOf(game.plugin()) == Form.RANGES;
    if (setup.form() == Form.HISTORIES || (setup.form() == null && !rangeGame)) {
      return new FormChoice(Form.HISTORIES, "");
    }
    Optional<String> obstacle =
        rangeGame
            ? obstacle(setup, diagnostics, locks)
            : Optional.of(game.installed().name() + " is not a range game");
    if (setup.form() != null) {
      Optional<String> reason =
          setup.form() == Form.COMPACT && !setup.isAuto()
              ? obstacle.or(() -> obstacleToCompact(setup))
              : obstacle;
      if (reason.isPresent()) {
        throw new BadInputException(
            "the form cannot be " + Spec.format(setup.form()) + ", since " + reason.get());
      }
      return new FormChoice(setup.form(), "");
    }
    return obstacle
        .map(
            why ->
                new FormChoice(
                    Form.HISTORIES,
                    "using history form, which takes far more memory, since " + why))
        .orElse(new FormChoice(Form.RANGES, ""));
  }

  /** Only a rule can tell that, and so only a run that has been wired. */
  static BadInputException notDiscounting(SolverSetup setup) {
    return new BadInputException(
        "the form cannot be compact, since the minimizer %s does more than discount its regrets and play in proportion to the positive ones. Choose another, as the solver dcfr does, or the form ranges."
            .formatted(setup.minimizer().shortSpec()));
  }

  private static Optional<String> obstacleToCompact(SolverSetup setup) {
    if (!((RangeSolver) setup.solver().plugin()).playsPlainRounds()) {
      return Optional.of(
          setup.solver().installed().name()
              + " is not the eager solver, whose rounds that form plays. Choose a solver such as dcfr.");
    }
    return setup
        .withWrapped()
        .filter(chosen -> Wiring.asksFor(chosen.plugin(), PublicTree.class))
        .map(chosen -> chosen.installed().name() + " asks for the PublicTree")
        .findFirst();
  }

  private static Optional<String> obstacle(SolverSetup setup, boolean diagnostics, Locks locks) {
    if (!(setup.solver().plugin() instanceof RangeSolver solver)) {
      return Optional.of(setup.solver().installed().name() + " has no range form");
    }
    if (!locks.isEmpty() && !solver.honoursLocks()) {
      return Optional.of(setup.solver().installed().name() + " honours locks only in history form");
    }
    for (Configured<SegmentationPolicy> policy : setup.policies()) {
      if (!(policy.plugin() instanceof RangePolicy)) {
        return Optional.of("the policy " + policy.installed().name() + " has no range rule");
      }
    }
    if (diagnostics) {
      return Optional.of("diagnostics have no range form");
    }
    return setup
        .withWrapped()
        .filter(chosen -> Wiring.asksFor(chosen.plugin(), CompiledGame.class))
        .map(chosen -> chosen.installed().name() + " asks for the CompiledGame")
        .findFirst();
  }
}

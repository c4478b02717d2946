package org.lazycfr.internal.run;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.api.Parameter;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.FormRequirements;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.form.RecordingPlan;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.wiring.Wiring;

/** Everything that decides a run's result. */
public record RunSpec(
    Configured<Game> game,
    SolvingMethod method,
    long seed,
    RecordingPlan recording,
    Limits limits,
    Locks locks) {
  public static final Parameter<Long> SEED =
      Parameter.count("seed", 0, Long.MAX_VALUE, "seeds every random choice");
  public static final long DEFAULT_SEED = 1;

  /** Makes the target a NashConv, and adds the default one where the limits call for it. */
  public RunSpec {
    limits = limits.forGame(game);
    // A plugin that reads its arguments for this refuses bad ones now, before the game is compiled.
    method.usesSeed();
    if (limits.exact()) {
      ExactFinish.requirePossible(game, locks);
    }
    if (recording.diagnostics()
        && method instanceof SolverSetup setup
        && setup.minimizer() == null) {
      throw new BadInputException(
          "diagnostics follow a minimizer's updates, and "
              + method.shortSpec()
              + " has no minimizer");
    }
    if (recording.trace() > 0 && method.policies().isEmpty()) {
      throw new BadInputException(
          "a trace is of a policy's answers, and %s has no policy. Choose a lazy solver, such as %s."
              .formatted(method.shortSpec(), SolverSetup.DEFAULT_SOLVER));
    }
    chooseForm(game, method, recording, limits, locks);
  }

  /** A run with no limit but the default, no locks and nothing to record. */
  public RunSpec(Configured<Game> game, SolvingMethod method, long seed) {
    this(game, method, seed, RecordingPlan.NONE, Limits.UNSET, Locks.NONE);
  }

  /** Whether {@link AutoSolver} has still to choose the method. */
  public boolean isOpen() {
    return method instanceof AutoMethod;
  }

  /** The method of a spec that is no longer {@linkplain #isOpen open}. */
  public SolverSetup setup() {
    return (SolverSetup) method;
  }

  public Forms.Choice formChoice() {
    return chooseForm(game, method, recording, limits, locks);
  }

  public Form form() {
    return formChoice().form();
  }

  /** What runs have in common if they can share a compiled game. */
  public Object compilation() {
    return List.of(game.fullSpec(), locks.digest(), form());
  }

  /** The amount that the game's payoffs are measured in, if it declares one. */
  public OptionalDouble payoffUnit() {
    return Limits.unitOf(game);
  }

  public List<Configured<?>> plugins() {
    return Stream.concat(Stream.of(game), method.plugins().stream()).toList();
  }

  /**
   * This spec with each file argument replaced. Its form is fixed first, since choosing one may
   * read a file, and a replacement may be only a name.
   */
  public RunSpec withFiles(UnaryOperator<Path> replacement) {
    return new RunSpec(
        game.withFiles(replacement),
        method.in(form()).withFiles(replacement),
        seed,
        recording,
        limits,
        locks);
  }

  public RunSpec withGame(Configured<Game> other) {
    return new RunSpec(other, method, seed, recording, limits, locks);
  }

  public RunSpec withMethod(SolvingMethod other) {
    return new RunSpec(game, other, seed, recording, limits, locks);
  }

  public RunSpec in(Form form) {
    return new RunSpec(game, method.in(form), seed, recording, limits, locks);
  }

  public RunSpec withLimits(Limits other) {
    return new RunSpec(game, method, seed, recording, other, locks);
  }

  public RunSpec withLocks(Locks other) {
    return new RunSpec(game, method, seed, recording, limits, other);
  }

  /** The settings that decide the strategies of every round, which the limits do not. */
  public Map<String, Object> course() {
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("game", game.fullSpec().toString());
    settings.putAll(method.settings());
    if (Forms.isNamedInSettings(form(), game)) {
      settings.put("form", form().name());
    }
    settings.put("seed", seed);
    settings.putAll(recording.settings());
    if (!locks.isEmpty()) {
      settings.put(Locks.SETTING, locks.digest());
    }
    return settings;
  }

  /** Every setting, defaults included. */
  public Map<String, Object> settings() {
    Map<String, Object> settings = course();
    settings.putAll(limits.settings());
    return settings;
  }

  /**
   * The spec that {@link #settings} describes, but for its locks, of which they have only a digest.
   */
  public static RunSpec fromSettings(Catalog catalog, Map<String, String> settings) {
    return RunRequest.parse(settings).withSolverOr(SolverSetup.DEFAULT_SOLVER, catalog);
  }

  private static Forms.Choice chooseForm(
      Configured<Game> game,
      SolvingMethod method,
      RecordingPlan recording,
      Limits limits,
      Locks locks) {
    FormRequirements run =
        new FormRequirements(
            game.plugin(),
            !locks.isEmpty(),
            limits.exact(),
            recording,
            method.shortSpec().name(),
            method instanceof SolverSetup setup
                ? Optional.of(setup.solver().plugin())
                : Optional.empty(),
            method.policies().stream().map(Configured::plugin).toList(),
            type ->
                method
                    .withWrapped()
                    .filter(chosen -> Wiring.asksFor(chosen.plugin(), type))
                    .map(chosen -> chosen.installed().name())
                    .findFirst());
    return Forms.choose(method.form(), game, run);
  }
}

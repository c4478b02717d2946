package org.lazycfr.internal.run;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lazycfr.api.Game;
import org.lazycfr.api.Parameter;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.given.Locks;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Names;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.wiring.Wiring;

/** Everything that decides a run's result. */
public record RunSpec(
    Configured<Game> game,
    SolverSetup setup,
    long seed,
    boolean diagnostics,
    boolean profile,
    Limits limits,
    Locks locks) {
  public static final Parameter<Long> SEED =
      Parameter.count("seed", 0, Long.MAX_VALUE, "seeds every random choice");
  public static final long DEFAULT_SEED = 1;

  /** Makes the target a NashConv, and adds the default one where the limits call for it. */
  public RunSpec {
    limits = limits.forGame(game);
    FormChoice.of(game, setup, diagnostics, locks);
  }

  /** A run without a profile or locks. */
  public RunSpec(
      Configured<Game> game, SolverSetup setup, long seed, boolean diagnostics, Limits limits) {
    this(game, setup, seed, diagnostics, false, limits, Locks.NONE);
  }

  public FormChoice formChoice() {
    return FormChoice.of(game, setup, diagnostics, locks);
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
    return Stream.concat(Stream.of(game), setup.plugins().stream()).toList();
  }

  /** This spec with each file argument replaced. */
  public RunSpec withFiles(UnaryOperator<Path> replacement) {
    return new RunSpec(
        game.withFiles(replacement),
        setup.withFiles(replacement),
        seed,
        diagnostics,
        profile,
        limits,
        locks);
  }

  RunSpec withSetup(SolverSetup other) {
    return new RunSpec(game, other, seed, diagnostics, profile, limits, locks);
  }

  public RunSpec withLimits(Limits other) {
    return new RunSpec(game, setup, seed, diagnostics, profile, other, locks);
  }

  public RunSpec withLocks(Locks other) {
    return new RunSpec(game, setup, seed, diagnostics, profile, limits, other);
  }

  /** The settings that decide the strategies of every round, which the limits do not. */
  public Map<String, Object> course() {
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("game", game.fullSpec().toString());
    settings.putAll(setup.settings());
    settings.remove("form");
    if (Form.leanestOf(game.plugin()) == Form.RANGES) {
      settings.put("form", Spec.format(form()));
    }
    settings.put("seed", seed);
    settings.put("diagnostics", diagnostics);
    // Left out when off, since stored runs are known by settings that lack it.
    if (profile) {
      settings.put("profile", true);
    }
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

  /** Whether a user's settings leave the whole method to lazycfr. The form is no part of it. */
  public static boolean leavesMethodOpen(Map<String, String> settings) {
    return SolverSetup.KEYS.stream()
            .filter(key -> !key.equals("form"))
            .noneMatch(settings::containsKey)
        && Names.same(settings.getOrDefault("solver", SolverSetup.AUTO), SolverSetup.AUTO);
  }

  /**
   * The spec that a user means. Its solver is {@code auto} if they say nothing about the method,
   * and ask for nothing that is counted in a method's own terms.
   */
  public static RunSpec asGiven(Catalog catalog, Map<String, String> settings) {
    boolean counts =
        Stream.of("rounds", "max_nodes").anyMatch(settings::containsKey)
            || Stream.of("profile", "diagnostics")
                .map(settings::get)
                .anyMatch(Boolean::parseBoolean);
    Map<String, String> all = new LinkedHashMap<>(settings);
    if (leavesMethodOpen(settings) && !counts) {
      all.putIfAbsent("solver", SolverSetup.AUTO);
    }
    return fromSettings(catalog, all);
  }

  /**
   * The spec that {@link #settings} describes, but for its locks, of which they have only a digest.
   */
  public static RunSpec fromSettings(Catalog catalog, Map<String, String> settings) {
    Map<String, String> rest = new LinkedHashMap<>(settings);
    rest.remove(Locks.SETTING);
    Limits limits = Limits.UNSET;
    for (String key : Limits.KEYS) {
      String text = rest.remove(key);
      limits = text == null ? limits : limits.with(key, text);
    }
    Configured<Game> game =
        Wiring.game(catalog, catalog.game(Objects.requireNonNull(rest.remove("game"))));
    String solver = Objects.requireNonNullElse(rest.remove("solver"), SolverSetup.DEFAULT_SOLVER);
    long seed = Optional.ofNullable(rest.remove("seed")).map(SEED::parse).orElse(DEFAULT_SEED);
    boolean diagnostics = Boolean.parseBoolean(rest.remove("diagnostics"));
    boolean profile = Boolean.parseBoolean(rest.remove("profile"));
    return new RunSpec(
        game,
        SolverSetup.resolve(catalog, solver, rest),
        seed,
        diagnostics,
        profile,
        limits,
        Locks.NONE);
  }
}

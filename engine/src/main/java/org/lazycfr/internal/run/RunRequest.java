package org.lazycfr.internal.run;

import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.lazycfr.api.Game;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.form.RecordingPlan;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Kind;
import org.lazycfr.internal.typed.Names;
import org.lazycfr.internal.wiring.Wiring;

/**
 * What a user asks for, before any plugin is looked up.
 *
 * @param method the specs of the solver and of its settings, by key, as far as they are given
 */
public record RunRequest(
    String game, Map<String, String> method, long seed, RecordingPlan recording, Limits limits) {
  public RunRequest {
    if (seed < 0) {
      throw Limits.outOfRange(RunSpec.SEED, seed);
    }
  }

  /** Reads settings as flags and records have them. A lock's digest is passed over. */
  public static RunRequest parse(Map<String, String> settings) {
    String game = Objects.requireNonNull(settings.get("game"));
    return new RunRequest(game, Map.of(), RunSpec.DEFAULT_SEED, RecordingPlan.NONE, Limits.UNSET)
        .with(Maps.filterKeys(settings, key -> !key.equals("game") && !key.equals(Locks.SETTING)));
  }

  /** This request with more settings, as text. A key that is not known is the solver's. */
  public RunRequest with(Map<String, String> settings) {
    Map<String, String> rest = new LinkedHashMap<>(method);
    long newSeed = seed;
    RecordingPlan newRecording = recording;
    Limits newLimits = limits;
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      String key = setting.getKey();
      if (key.equals(RunSpec.SEED.name())) {
        newSeed = RunSpec.SEED.parse(setting.getValue());
      } else if (RecordingPlan.KEYS.contains(key)) {
        newRecording = newRecording.with(key, setting.getValue());
      } else if (Limits.KEYS.contains(key)) {
        newLimits = newLimits.with(key, setting.getValue());
      } else {
        rest.put(key, setting.getValue());
      }
    }
    return new RunRequest(game, rest, newSeed, newRecording, newLimits);
  }

  /** This request with a stored run's solver, and its other settings wherever this has none. */
  public RunRequest withStoredMethod(Map<String, String> stored) {
    return with(Maps.filterKeys(stored, key -> key.equals("solver") || !method.containsKey(key)));
  }

  /** Whether it leaves the whole method to lazycfr. The form is no part of that. */
  public boolean leavesMethodOpen() {
    return Set.of("solver", "form").containsAll(method.keySet())
        && Names.same(method.getOrDefault("solver", SolvingMethod.AUTO), SolvingMethod.AUTO);
  }

  /**
   * The spec that the user means. Its solver is {@code auto} if they say nothing about the method,
   * and ask for nothing that is counted in a method's own terms.
   */
  public RunSpec spec(Catalog catalog) {
    boolean counts =
        limits.rounds() != null
            || limits.maxNodes() != null
            || !recording.equals(RecordingPlan.NONE);
    return withSolverOr(
        leavesMethodOpen() && !counts ? SolvingMethod.AUTO : SolverSetup.DEFAULT_SOLVER, catalog);
  }

  RunSpec withSolverOr(String otherwise, Catalog catalog) {
    Configured<Game> chosen = Wiring.game(catalog, catalog.game(game));
    Map<String, String> overrides = new LinkedHashMap<>(method);
    String solver =
        Objects.requireNonNullElse(
            overrides.remove("solver"), catalog.asBuiltInMeans(Kind.SOLVER, otherwise));
    return new RunSpec(
        chosen,
        SolvingMethod.resolve(catalog, solver, overrides),
        seed,
        recording,
        limits,
        Locks.NONE);
  }
}

package org.lazycfr.internal.suite;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lazycfr.api.Parameter;
import org.lazycfr.internal.form.RecordingPlan;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.run.Durations;
import org.lazycfr.internal.run.Limits;
import org.lazycfr.internal.run.RunSpec;
import org.lazycfr.internal.run.SolvingMethod;
import org.lazycfr.internal.suite.EntryReader.Entry;
import org.lazycfr.internal.suite.EntryReader.LockedGame;
import org.lazycfr.internal.suite.EntryReader.SolverSetup;
import org.lazycfr.internal.yaml.Yaml;

/** The keys of a suite that apply to all its runs. It makes a run of each game and solver. */
record CommonKeys(
    List<Long> seeds,
    Limits limits,
    RecordingPlan recording,
    int streets,
    double checkpointSeconds,
    int threads,
    int repeats) {
  static final List<String> KEYS =
      Stream.concat(
              Stream.of(
                  "seeds", "stop", "exact", "strategies", "streets", "checkpoint_every", "repeats"),
              RecordingPlan.KEYS.stream())
          .toList();

  private static final Parameter<Integer> REPEATS = Parameter.integer("repeats", 1, 1000, "");

  static CommonKeys of(Yaml.Mapping root, int threads) {
    RecordingPlan recording = RecordingPlan.NONE;
    for (String key : RecordingPlan.KEYS) {
      RecordingPlan before = recording;
      recording = root.value(key, text -> before.with(key, text)).orElse(before);
    }
    boolean strategies =
        root.value("strategies", Parameter.flag("strategies", "")::parse).orElse(true);
    return new CommonKeys(
        seeds(root),
        limits(
            root.value("exact", text -> Limits.UNSET.with("exact", text)).orElse(Limits.UNSET),
            root.find("stop")),
        recording,
        strategies
            ? root.value("streets", Task.STREETS::parse).orElse(StrategyProfile.ALL_STREETS)
            : 0,
        root.value("checkpoint_every", text -> Durations.seconds("checkpoint_every", text))
            .orElse(0.0),
        threads,
        root.value("repeats", REPEATS::parse).orElse(0));
  }

  /** A trial records nothing and writes no strategy. It is warmed up only if it is timed. */
  CommonKeys forTrials(Optional<Yaml> stop, boolean timed) {
    return new CommonKeys(
        seeds,
        limits(limits.with("exact", "false"), stop),
        RecordingPlan.NONE,
        0,
        checkpointSeconds,
        threads,
        timed ? 1 : 0);
  }

  /** The runs, game by game. Repeats take turns, so that a busy machine slows all solvers alike. */
  List<Task> tasks(List<Entry<LockedGame>> games, List<Entry<SolverSetup>> solvers, Yaml where) {
    long perGame = solvers.stream().mapToLong(solver -> seedsOf(solver).size()).sum();
    Suite.checkCount(perGame * games.size() * Math.max(1, repeats), where);
    List<Task> tasks = new ArrayList<>();
    for (Entry<LockedGame> game : games) {
      List<Task> once =
          solvers.stream()
              .flatMap(solver -> seedsOf(solver).stream().map(seed -> task(game, solver, seed)))
              .toList();
      tasks.addAll(repeats == 0 ? once : List.of());
      IntStream.rangeClosed(1, repeats)
          .forEach(repeat -> once.forEach(task -> tasks.add(task.repeated(repeat))));
    }
    return tasks;
  }

  private List<Long> seedsOf(Entry<SolverSetup> solver) {
    return solver.value().method().usesSeed() ? seeds : seeds.subList(0, 1);
  }

  private Task task(Entry<LockedGame> game, Entry<SolverSetup> solver, long seed) {
    SolvingMethod method = solver.value().method();
    RunSpec spec =
        new RunSpec(
            game.value().game(),
            method,
            seed,
            method.policies().isEmpty() ? recording.withoutTrace() : recording,
            limits(limits(limits, game.stop()), solver.stop()),
            game.value().locks());
    return new Task(
        game.label(),
        solver.label(),
        spec,
        streets,
        checkpointSeconds,
        threads,
        game.swept(),
        solver.swept());
  }

  static Limits limits(Limits inherited, Optional<Yaml> stop) {
    if (stop.isEmpty()) {
      return inherited;
    }
    Yaml.Mapping settings = stop.get().mapping("{target: 1e-3, max_time: 2m}");
    settings.allowOnly(Limits.KEYS);
    Limits limits = inherited;
    for (String key : Limits.KEYS) {
      Limits before = limits;
      limits = settings.value(key, text -> before.with(key, text)).orElse(before);
    }
    return limits;
  }

  private static List<Long> seeds(Yaml.Mapping root) {
    Set<Long> seeds = new LinkedHashSet<>();
    for (Yaml item : root.find("seeds").map(Yaml::items).orElse(List.of())) {
      if (!seeds.add(item.parse(RunSpec.SEED::parse))) {
        throw item.place().error("seed " + item.text() + " is listed twice");
      }
    }
    return seeds.isEmpty() ? List.of(RunSpec.DEFAULT_SEED) : List.copyOf(seeds);
  }
}

package org.lazycfr.internal.suite;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.api.Parameter;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.formula.RuleDefinition;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.PluginPaths;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.results.FigurePlan;
import org.lazycfr.internal.results.SweepPosition;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.results.WorkUnit;
import org.lazycfr.internal.run.Limits;
import org.lazycfr.internal.suite.EntryReader.Entry;
import org.lazycfr.internal.suite.EntryReader.LockedGame;
import org.lazycfr.internal.suite.EntryReader.SolverSetup;
import org.lazycfr.internal.typed.Names;
import org.lazycfr.internal.yaml.Yaml;
import org.lazycfr.internal.yaml.YamlFile;

/** Checks a whole suite file, and expands it into runs. */
public final class SuiteReader {
  private static final List<String> KEYS =
      Stream.concat(
              Stream.of(
                  "name", "plugins", "rules", "games", "solvers", "tune", "baseline", "figures"),
              CommonKeys.KEYS.stream())
          .toList();

  private static final Parameter<Integer> TRIALS =
      Parameter.integer("trials", 1, Suite.MAX_RUNS, "");
  private static final int USUAL_TRIALS = 100;

  private final Yaml.Mapping root;
  private final Catalog catalog;
  private final EntryReader entries;
  private final int threads;

  private SuiteReader(Path file, Catalog installed, int threads) {
    root = YamlFile.read(file, "a suite needs the keys games and solvers").mapping("games: [kuhn]");
    for (String limit : Limits.KEYS) {
      Optional<Yaml> misplaced = root.find(limit);
      if (misplaced.isPresent() && !KEYS.contains(limit)) {
        throw misplaced.get().place().error("a limit belongs under the key 'stop'");
      }
    }
    root.allowOnly(KEYS);
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    catalog = withOwnPlugins(installed, folder);
    entries = new EntryReader(catalog, folder, root.find("tune").isPresent());
    this.threads = threads;
  }

  /** Reads a suite whose runs each get so many threads. */
  public static Suite read(Path file, Catalog catalog, int threads) {
    return read(file, catalog, threads, List.of());
  }

  /** Reads a suite for other games than its own, if any are given. Its name then says which. */
  public static Suite read(Path file, Catalog catalog, int threads, List<String> otherGames) {
    String fileName = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.ya?ml$", "");
    return new SuiteReader(file, catalog, threads).suite(fileName, otherGames);
  }

  private Catalog withOwnPlugins(Catalog installed, Path folder) {
    List<Path> paths = new ArrayList<>();
    for (Yaml item : root.find("plugins").map(Yaml::items).orElse(List.of())) {
      paths.addAll(
          item.parse(text -> pluginsAt(folder.resolve(Parameter.file("plugins", "").parse(text)))));
    }
    root.find("rules")
        .map(Yaml::items)
        .orElse(List.of())
        .forEach(
            rule ->
                paths.add(
                    new RuleDefinition(rule.mapping("{policy: mine, due: waiting_mass > 0}"))
                        .toFile()));
    try {
      // All at once, since one may need another's classes.
      return installed.withPlugins(paths);
    } catch (BadInputException e) {
      throw root.find("plugins")
          .or(() -> root.find("rules"))
          .orElseThrow()
          .place()
          .error(String.valueOf(e.getMessage()));
    }
  }

  private static List<Path> pluginsAt(Path path) {
    List<Path> found = PluginPaths.list(List.of(path));
    if (found.isEmpty()) {
      throw new BadInputException("the folder " + path + " holds no jar, source file or class");
    }
    return found;
  }

  private Suite suite(String defaultName, List<String> otherGames) {
    List<Entry<LockedGame>> games =
        otherGames.isEmpty() ? games(root, "the suite") : given(otherGames);
    List<Entry<SolverSetup>> solvers = solvers();
    CommonKeys common = CommonKeys.of(root, threads);
    List<Task> tasks = common.tasks(games, solvers, root);
    TuningPlan tuning =
        root.find("tune").map(tune -> tuning(tune, common, games, solvers)).orElse(TuningPlan.NONE);
    String name = root.find("name").map(Yaml::text).orElse(defaultName);
    boolean replaced = !otherGames.isEmpty();
    List<FigurePlan> figures =
        root.find("figures")
            .map(new FigureReader(games, solvers, replaced)::read)
            .orElse(List.of());
    if (replaced) {
      name += games.stream().map(Entry::label).collect(Collectors.joining(", ", " on ", ""));
    }
    return new Suite(name, baseline(solvers), tasks, figures, tuning, catalog);
  }

  private List<Entry<LockedGame>> games(Yaml.Mapping holder, String whose) {
    return list(holder, whose, "games", entries::games, LockedGame::identity);
  }

  private List<Entry<SolverSetup>> solvers() {
    try {
      return list(
          root,
          "the suite",
          "solvers",
          entries::solvers,
          setup -> List.of(setup.method().settings(), setup.method().form(), setup.spans()));
    } catch (BadInputException e) {
      String message = String.valueOf(e.getMessage());
      if (root.find("tune").isEmpty() && MethodTemplate.SPAN.matcher(message).find()) {
        throw new BadInputException(
            message + ". To search a span, add the key 'tune', as in tune: {games: [leduc]}", e);
      }
      throw e;
    }
  }

  private TuningPlan tuning(
      Yaml value,
      CommonKeys common,
      List<Entry<LockedGame>> tested,
      List<Entry<SolverSetup>> solvers) {
    Yaml.Mapping tune = value.mapping("{games: [leduc], trials: 100, by: nodes}");
    tune.allowOnly(List.of("games", "trials", "by", "stop"));
    List<Entry<LockedGame>> games = games(tune, "'tune'");
    List<String> measures = WorkUnit.USUAL.stream().map(WorkUnit::key).toList();
    WorkUnit by =
        tune.value("by", text -> Names.choose("measure", text, measures))
            .flatMap(WorkUnit::named)
            .orElse(WorkUnit.NODES);
    CommonKeys ofTrials = common.forTrials(tune.find("stop"), by == WorkUnit.SECONDS);
    List<TuningPlan.Subject> subjects =
        solvers.stream()
            .filter(solver -> !solver.value().spans().isEmpty())
            .map(
                solver ->
                    new TuningPlan.Subject(
                        solver.label(),
                        solver.value().spans(),
                        solver.value().at(),
                        ofTrials.tasks(games, List.of(solver), tune)))
            .toList();
    if (subjects.isEmpty()) {
      throw tune.place()
          .error(
              "there is nothing to tune: give a solver's number as a span, as in adaptive(theta=0.01..1)");
    }
    if (subjects.stream()
        .flatMap(subject -> subject.tasks().stream())
        .anyMatch(task -> Objects.requireNonNullElse(task.spec().limits().target(), 0.0) == 0)) {
      throw tune.place()
          .error("a trial is scored by its work to the target, so 'stop' needs a target above 0");
    }
    List<Object> tunedOn = games.stream().map(game -> game.value().identity()).toList();
    return new TuningPlan(
        tune.value("trials", TRIALS::parse).orElse(USUAL_TRIALS),
        by,
        common.seeds().get(0),
        games.stream().map(Entry::label).toList(),
        tested.stream()
            .filter(game -> tunedOn.contains(game.value().identity()))
            .map(Entry::label)
            .toList(),
        subjects);
  }

  /** Games from the command line, whose files are relative to the working folder. */
  private List<Entry<LockedGame>> given(List<String> specs) {
    EntryReader fromHere = new EntryReader(catalog, Path.of(""), false);
    Map<Spec, Entry<LockedGame>> games = new LinkedHashMap<>();
    for (String spec : specs) {
      Configured<Game> game = fromHere.game(spec);
      Entry<LockedGame> earlier =
          games.put(
              game.fullSpec(),
              new Entry<>(
                  new LockedGame(game, Locks.NONE),
                  spec.strip(),
                  SweepPosition.NONE,
                  Optional.empty(),
                  root));
      if (earlier != null) {
        throw new BadInputException("--game '" + spec + "' repeats '" + earlier.label() + "'");
      }
    }
    return List.copyOf(games.values());
  }

  /** The entries under a key. No two may have the same label or the same settings and limits. */
  private <T> List<Entry<T>> list(
      Yaml.Mapping holder,
      String whose,
      String key,
      Function<Yaml, List<Entry<T>>> expand,
      Function<T, Object> settings) {
    Yaml items =
        holder
            .find(key)
            .orElseThrow(() -> holder.place().error(whose + " needs the key '" + key + "'"));
    List<Entry<T>> all = new ArrayList<>();
    Map<Object, Entry<T>> seen = new HashMap<>();
    for (Yaml item : items.items()) {
      for (Entry<T> entry : expand.apply(item)) {
        Object run =
            List.of(settings.apply(entry.value()), CommonKeys.limits(Limits.UNSET, entry.stop()));
        for (Object identity : List.of(entry.label(), run)) {
          Entry<T> earlier = seen.put(identity, entry);
          if (earlier != null) {
            throw entry
                .source()
                .place()
                .error(
                    "'%s' repeats '%s' from line %s"
                        .formatted(
                            entry.label(), earlier.label(), earlier.source().place().line()));
          }
        }
        all.add(entry);
      }
      Suite.checkCount(all.size(), items);
    }
    return all;
  }

  private String baseline(List<Entry<SolverSetup>> solvers) {
    List<String> labels = solvers.stream().map(Entry::label).toList();
    return root.find("baseline")
        .map(value -> value.parse(text -> Names.choose("baseline", text, labels)))
        .orElse("");
  }
}

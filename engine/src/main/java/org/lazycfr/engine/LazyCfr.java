package org.lazycfr.engine;

import com.google.common.collect.ImmutableSortedMap;
import com.google.inject.Module;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.api.Plugin;
import org.lazycfr.api.Stable;
import org.lazycfr.api.Updates;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.form.VerdictRequest;
import org.lazycfr.internal.parallel.ThreadTeam;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.run.AutoSolver;
import org.lazycfr.internal.run.Durations;
import org.lazycfr.internal.run.Forms;
import org.lazycfr.internal.run.Limits;
import org.lazycfr.internal.run.PreparedRun;
import org.lazycfr.internal.run.ResultStore;
import org.lazycfr.internal.run.RunRequest;
import org.lazycfr.internal.run.RunSpec;
import org.lazycfr.internal.run.SolvingMethod;
import org.lazycfr.internal.typed.Names;
import org.lazycfr.internal.wiring.Wiring;

/**
 * Solves a game from Java code.
 *
 * <pre>{@code
 * Solution solution = LazyCfr.game("kuhn").solver("cfr+").target(1e-4).solve();
 * }</pre>
 *
 * <p>Specs and defaults are those of {@code lazycfr solve}. The plugins on the class path are found
 * by themselves, and a {@link Laboratory} loads others. Mistakes are thrown by {@link #solve},
 * {@link #start} and {@link #evaluate}, as a {@link BadInputException}.
 */
@Stable(since = "0.1.0", audience = Stable.Audience.PROGRAMS)
public final class LazyCfr {
  /** The flags that {@link #set} takes. Those that only write to a result folder are left out. */
  private static final List<String> FLAGS =
      Stream.of(
              List.of("solver", "seed", "threads"),
              SolvingMethod.KEYS,
              Limits.KEYS,
              List.of("evaluate_every", "last_iterate", "diagnostics", "profile"))
          .flatMap(List::stream)
          .toList();

  private final Laboratory laboratory;
  private final String game;
  private final List<Plugin> plugins = new ArrayList<>();
  private final Map<String, String> texts = new LinkedHashMap<>();

  /** The settings that were given as numbers, by flag. Those in {@link #texts} win. */
  private final Map<String, String> numbers = new LinkedHashMap<>();

  private final List<Module> modules = new ArrayList<>();
  private final List<Locks.Row> locked = new ArrayList<>();
  private final LibraryListeners listeners = new LibraryListeners();

  LazyCfr(Laboratory laboratory, String game) {
    this.laboratory = laboratory;
    this.game = game;
  }

  /** Starts with the game that a spec names, such as {@code leduc-5}. */
  public static LazyCfr game(String spec) {
    return new Laboratory(List.of()).game(spec);
  }

  /** Starts with a game of your own, which needs no service file. */
  public static LazyCfr game(Game game) {
    return new Laboratory(List.of()).game(game);
  }

  /**
   * Makes a plugin of your own available to specs. It needs no service file. If it has
   * {@code @Inject} members, each run fills them in a shallow copy.
   */
  public LazyCfr with(Plugin plugin) {
    plugins.add(plugin);
    return this;
  }

  /** Adds a Guice module, whose bindings plugins may ask for. Each run installs it anew. */
  public LazyCfr with(Module module) {
    modules.add(module);
    return this;
  }

  /**
   * Sets a flag of {@code lazycfr solve} from its text, as in {@code set("max-time", "2m")}. It
   * wins over the method that takes the same setting as a number.
   *
   * @throws BadInputException if the library has no such flag
   */
  public LazyCfr set(String flag, String text) {
    texts.put(Names.choose("setting", flag, FLAGS), text);
    return this;
  }

  public LazyCfr solver(String spec) {
    return set("solver", spec);
  }

  public LazyCfr minimizer(String spec) {
    return set("minimizer", spec);
  }

  public LazyCfr segmentation(String spec) {
    return set("segmentation", spec);
  }

  public LazyCfr updates(Updates updates) {
    return set("updates", updates.name());
  }

  /** Gives round t the weight t to this power in the average strategy. */
  public LazyCfr averaging(double exponent) {
    return averaging(Double.toString(exponent));
  }

  /** Chooses an averaging by its spec, such as {@code last}. */
  public LazyCfr averaging(String spec) {
    return set("averaging", spec);
  }

  /**
   * Chooses {@code compact}, {@code ranges}, {@code histories} or {@code growing}. The default is
   * what {@code auto} chooses or, with a named solver, ranges wherever they can be had, and growing
   * form for a game that is too large to build.
   */
  public LazyCfr form(String form) {
    return set("form", form);
  }

  /**
   * Fixes the probabilities of an infoset's actions, by label, as a row of {@code --lock} does. All
   * else is solved, and results are those of the locked game.
   */
  public LazyCfr lock(int player, String infoset, Map<String, Double> probabilities) {
    if (probabilities.isEmpty()) {
      throw new BadInputException("the lock of '" + infoset + "' has no action");
    }
    probabilities.forEach(
        (action, probability) ->
            locked.add(
                new Locks.Row(Objects.checkIndex(player, 2), infoset, action, probability, 0)));
    return this;
  }

  public LazyCfr seed(long seed) {
    return setNumber("seed", seed);
  }

  /** Stops at this NashConv. */
  public LazyCfr target(double nashConv) {
    return setNumber("target", nashConv);
  }

  /** Stops at a NashConv of so many percent of the game's unit, such as the pot. */
  public LazyCfr targetPercent(double percent) {
    return setNumber("target", percent + "%");
  }

  public LazyCfr rounds(long rounds) {
    return setNumber("rounds", rounds);
  }

  public LazyCfr maxNodes(long nodes) {
    return setNumber("max_nodes", nodes);
  }

  /**
   * Stops after so much solving and evaluating. Compiling the game and choosing a solver are not
   * counted, and the last round and its evaluation are finished.
   */
  public LazyCfr maxTime(Duration time) {
    return setNumber("max_time", time.toNanos() / 1e9);
  }

  /**
   * Goes on to strategies in fractions, with a proof of the game's value. A target is then where
   * the solver hands over to linear programs. It needs the module {@code solvers-lp}.
   */
  public LazyCfr exact() {
    return set("exact", "true");
  }

  /** Uses at most this many threads, which never changes the result. */
  public LazyCfr threads(int count) {
    return setNumber("threads", count);
  }

  private LazyCfr setNumber(String flag, Object number) {
    numbers.put(flag, number.toString());
    return this;
  }

  /** Calls the listener after each scheduled evaluation, on the thread that is solving. */
  public LazyCfr onProgress(Consumer<Progress> listener) {
    listeners.onProgress(listener);
    return this;
  }

  /**
   * Gives the listener each warning and note, which otherwise go to the system's logger or nowhere.
   */
  public LazyCfr onMessage(Consumer<String> listener) {
    listeners.onMessage(listener);
    return this;
  }

  /**
   * Ends the present and all later work of this object. Any thread may call it. A run stops as if
   * it were interrupted, and compiling a game throws a {@link
   * java.util.concurrent.CancellationException}.
   */
  public void cancel() {
    listeners.cancel();
  }

  /** Solves until a limit is met, or the calling thread is interrupted. */
  public Solution solve() {
    try (Solving solving = start()) {
      solving.step(Long.MAX_VALUE);
      return solving.solution();
    }
  }

  /**
   * Like {@link #solve}, and writes a result folder as {@code --out} does. Results that it holds
   * already move into a subfolder. Progress comes as messages. It needs the module {@code
   * lab-suites}.
   */
  public Solution solveInto(Path folder) {
    ResultStore store =
        ServiceLoader.load(ResultStore.class, LazyCfr.class.getClassLoader())
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "a result folder needs the module org.lazycfr:lab-suites on the class path"));
    List<Solution> solved = new ArrayList<>();
    store.solveInto(
        folder,
        request(),
        spec(),
        team(),
        listeners::tell,
        listeners.observer()::interrupted,
        (run, reason) ->
            solved.add(new Solution(run.outcome(reason), run.profile(), run.equilibrium())));
    return solved.get(0);
  }

  /** Prepares the run that {@link #solve} would play, for you to step through. */
  public Solving start() {
    RunSpec spec = spec();
    int team = team();
    PreparedRun run = AutoSolver.prepare(laboratory.engine(), spec, compiler(spec.game()), team);
    spec.limits().looseness(game, run.game().payoffRange()).ifPresent(listeners::warn);
    return new Solving(run.start(laboratory.engine(), team), listeners);
  }

  /**
   * The value and best responses of any strategy of the game. Of the settings, only locks, threads
   * and the time limit play a part, and the last two only if the game is too large to build.
   */
  public Assessment evaluate(Strategy strategy) {
    return assessor().assess(strategy, List.of(0, 1));
  }

  /**
   * Like {@link #evaluate(Strategy)} for one player's strategy alone. The other plays uniformly,
   * and is not judged.
   */
  public Assessment evaluate(int player, Strategy strategy) {
    return assessor().assess(strategy, List.of(Objects.checkIndex(player, 2)));
  }

  /**
   * The value and best responses of both players' tables. An infoset that a table leaves out is
   * played uniformly, with a warning.
   */
  public Assessment evaluate(StrategyTable first, StrategyTable second) {
    return assessor().assess(ImmutableSortedMap.of(0, first, 1, second));
  }

  /** Like {@link #evaluate(int, Strategy)} for a table. */
  public Assessment evaluate(int player, StrategyTable table) {
    return assessor().assess(ImmutableSortedMap.of(Objects.checkIndex(player, 2), table));
  }

  /** The whole game in sequence form, without any locks. */
  public SequenceMatrices sequenceForm() {
    return new SequenceMatrices(
        laboratory.compile(chosenGame(), Locks.NONE, Forms.HISTORIES, listeners, team()));
  }

  private Assessor assessor() {
    String limit = texts.getOrDefault("max_time", numbers.get("max_time"));
    DoubleSupplier clock =
        VerdictRequest.startClock(
            limit == null ? Double.POSITIVE_INFINITY : Durations.seconds("max_time", limit));
    Configured<Game> chosen = chosenGame();
    return new Assessor(chosen, locks(), compiler(chosen), listeners, team(), clock);
  }

  private RunRequest request() {
    Map<String, String> settings = new LinkedHashMap<>(numbers);
    settings.putAll(texts);
    settings.remove("threads");
    settings.put("game", game);
    return RunRequest.parse(settings);
  }

  private RunSpec spec() {
    return request().spec(catalog()).withLocks(locks());
  }

  private int team() {
    return Optional.ofNullable(texts.getOrDefault("threads", numbers.get("threads")))
        .map(ThreadTeam.THREADS::parse)
        .orElse(Math.min(Runtime.getRuntime().availableProcessors(), ThreadTeam.MOST_THREADS));
  }

  private Configured<Game> chosenGame() {
    Catalog catalog = catalog();
    return Wiring.game(catalog, catalog.game(game));
  }

  private Function<Form, GameForm> compiler(Configured<Game> chosen) {
    return form -> laboratory.compile(chosen, locks(), form, listeners, team());
  }

  private Locks locks() {
    return new Locks("a lock", locked);
  }

  private Catalog catalog() {
    Catalog catalog = laboratory.catalog();
    for (Plugin plugin : plugins) {
      catalog = catalog.with(plugin);
    }
    for (Module module : modules) {
      catalog = catalog.withModule(module);
    }
    catalog.warnings().forEach(listeners::warn);
    return catalog;
  }
}

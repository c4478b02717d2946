package org.lazycfr.internal.run;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.HeapGuard;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.histories.GameCompiler;
import org.lazycfr.internal.numbered.NumberedGame;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Kind;

/**
 * Chooses a solver and a form, by the rule in docs/solvers.md. It reads sizes and counts nodes, and
 * never the clock, so it chooses alike on every machine whose heap holds the choice.
 */
public final class AutoSolver {
  /** From so many infosets on, laziness repays its dearer nodes in a range game with no deal. */
  private static final long INFOSETS_FOR_LAZY_RANGES = 5_000_000;

  /** Floats mostly go well below the level at which they may stall. */
  private static final double SHARE_OF_STALL_LEVEL = 1.0 / 16;

  // What is skipped multiplies along a path, and a lazy node is dear where an infoset has many
  // histories.
  private static final int DEPTH_FOR_LAZINESS = 11;
  private static final int MOST_HISTORIES_PER_INFOSET = 10;

  private static final int TRIAL_ROUNDS = 32;

  /** A lazy node costs about as much as eight eager ones. */
  private static final double MOST_TOUCHED_SHARE = 1.0 / 8;

  /**
   * The proof needs prediction to end. Ending it in mid-run costs much, and few runs get so far.
   */
  private static final String PROVABLE_WARY = "wary(until=100000)";

  /** The rest of the heap is for garbage, and for the estimate's error. */
  private static final double USABLE_HEAP = 0.92;

  private final Engine engine;
  private final RunSpec asked;
  private final Function<Form, GameForm> compiler;
  private final int threads;

  private AutoSolver(Engine engine, RunSpec asked, Function<Form, GameForm> compiler, int threads) {
    this.engine = engine;
    this.asked = asked;
    this.compiler = compiler;
    this.threads = threads;
  }

  /**
   * Compiles a spec's game, and chooses what the spec leaves open: its solver, and growing form if
   * the game is too large to build.
   */
  public static PreparedRun prepare(
      Engine engine, RunSpec spec, Function<Form, GameForm> compiler, int threads) {
    AutoSolver auto = new AutoSolver(engine, spec, compiler, threads);
    if (!BuildLimit.mayGrow(spec)) {
      return auto.inItsForm();
    }
    try {
      BuildLimit.requireRoom(spec);
      return auto.checked(auto.inItsForm());
    } catch (HeapGuard.TooLarge e) {
      return new AutoSolver(engine, BuildLimit.grown(spec, e), compiler, threads)
          .forGrowing(BuildLimit.reason(e));
    }
  }

  private PreparedRun inItsForm() {
    Form form = asked.form();
    if (!asked.isOpen()) {
      return new PreparedRun(asked, compiler.apply(form), "");
    }
    if (form.equals(Forms.GROWING)) {
      return forGrowing("");
    }
    return form.equals(Forms.HISTORIES) ? forHistories() : forRanges();
  }

  /** The choice, unless starting it would be refused for its size. */
  private PreparedRun checked(PreparedRun choice) {
    double histories = (double) ((NumberedGame) choice.game()).nodes();
    if (choice.begun().isEmpty() && !GameCompiler.surelyFits(histories)) {
      HeapGuard.require(
          asked.game().shortSpec() + " with " + choice.spec().method().shortSpec(),
          (double) bytes(choice));
    }
    return choice;
  }

  private PreparedRun forGrowing(String why) {
    GameForm game = compiler.apply(Forms.GROWING);
    return asked.isOpen()
        ? chose("pdcfr+", Map.of(), game, why)
        : new PreparedRun(asked, game, "chose growing form, since " + why);
  }

  private PreparedRun forRanges() {
    Optional<Form> wanted = asked.method().form();
    NumberedGame game = (NumberedGame) compiler.apply(wanted.orElse(Forms.COMPACT));
    boolean hasDeals = game.sequencesWithin(1) < game.sequencesWithin(StrategyProfile.ALL_STREETS);
    if (!wanted.equals(Optional.of(Forms.COMPACT))
        && !hasDeals
        && game.infosetCount() >= INFOSETS_FOR_LAZY_RANGES) {
      PreparedRun lazy =
          chose(
              "lazy-dcfr", Map.of(), inRangeForm(game), "good play avoids most of so wide a tree");
      return fits(lazy) ? lazy : givingWay(lazy, dense(game, ""));
    }
    Double target = asked.limits().target();
    if (wanted.isEmpty()
        && target != null
        && target < SHARE_OF_STALL_LEVEL * game.solverResolution()) {
      PreparedRun exact = dense(inRangeForm(game), "floats may stall before this target");
      return fits(exact) ? exact : givingWay(exact, dense(game, ""));
    }
    return dense(game, "dense rounds are the quickest on a range game of this size");
  }

  private GameForm inRangeForm(GameForm game) {
    return game.form().equals(Forms.RANGES) ? game : compiler.apply(Forms.RANGES);
  }

  private PreparedRun dense(GameForm game, String why) {
    return chose("dcfr", Map.of("averaging", "3"), game, why);
  }

  private PreparedRun forHistories() {
    NumberedGame game = (NumberedGame) compiler.apply(Forms.HISTORIES);
    if (game.compiled().orElseThrow().histories().depth() < DEPTH_FOR_LAZINESS) {
      return eager(game, "the tree is too shallow for laziness to pay");
    }
    if (game.nodes() > MOST_HISTORIES_PER_INFOSET * game.infosetCount()) {
      return eager(game, "its infosets have too many histories for laziness to pay");
    }
    PreparedRun lazy =
        chose("lazy-pdcfr+", provable(), game, "a trial of it touched little of the tree");
    if (!fits(lazy)) {
      return givingWay(lazy, chose("lazy-dcfr", Map.of(), game, ""), dense(game, ""));
    }
    return afterTrial(lazy, game.nodes())
        .orElseGet(() -> eager(game, "a lazy trial touched too much of the tree"));
  }

  private Map<String, String> provable() {
    return Map.of(
        "minimizer", asked.method().catalog().asBuiltInMeans(Kind.MINIMIZER, PROVABLE_WARY));
  }

  private PreparedRun eager(GameForm game, String why) {
    PreparedRun wary = chose("wary-cfr", provable(), game, why);
    return fits(wary)
        ? wary
        : givingWay(wary, dense(game, ""), chose("lazy-dcfr", Map.of(), game, ""));
  }

  /**
   * Nothing if the trial touches too much. Its rounds are kept, unless one of the run's limits was
   * met among them.
   */
  private Optional<PreparedRun> afterTrial(PreparedRun lazy, long treeNodes) {
    double mostNodes = MOST_TOUCHED_SHARE * 2 * TRIAL_ROUNDS * (double) treeNodes;
    Run run = engine.start(lazy.spec(), lazy.game(), threads);
    boolean withinLimits = true;
    while (run.round() < TRIAL_ROUNDS && run.nodesTouched() <= mostNodes) {
      withinLimits &= run.playPastLimits();
    }
    boolean pays = run.nodesTouched() <= mostNodes;
    if (pays && withinLimits) {
      return Optional.of(
          new PreparedRun(lazy.spec(), lazy.game(), lazy.reason(), Optional.of(run)));
    }
    run.close();
    return pays ? Optional.of(lazy) : Optional.empty();
  }

  private PreparedRun chose(
      String solver, Map<String, String> overrides, GameForm game, String why) {
    SolverSetup setup =
        SolverSetup.resolve(asked.method().catalog(), Catalog.builtIn(solver), overrides)
            .in(game.form());
    String flags =
        overrides.entrySet().stream()
            .map(each -> " --" + each.getKey() + " " + forShell(each.getValue()))
            .collect(Collectors.joining());
    return new PreparedRun(
        asked.withMethod(setup),
        game,
        "chose "
            + setup.shortSpec()
            + flags
            + game.form().qualifier()
            + (why.isEmpty() ? "" : ", since " + why));
  }

  private static String forShell(String value) {
    return value.contains("(") ? "'" + value + "'" : value;
  }

  /**
   * The first of the others that fits. If none does, the leanest, so that its refusal asks for no
   * more than is needed.
   */
  private PreparedRun givingWay(PreparedRun best, PreparedRun... others) {
    PreparedRun other =
        Stream.of(others)
            .filter(this::fits)
            .findFirst()
            .orElseGet(
                () -> Stream.of(others).min(Comparator.comparingLong(this::bytes)).orElseThrow());
    if (bytes(other) >= bytes(best)) {
      return best;
    }
    String needs =
        "%s, since %s%s would need a heap of %s"
            .formatted(
                other.reason(),
                best.spec().method().shortSpec(),
                best.game().form().qualifier(),
                HeapGuard.describe((double) bytes(best) / USABLE_HEAP));
    return new PreparedRun(other.spec(), other.game(), needs);
  }

  private boolean fits(PreparedRun choice) {
    return (double) bytes(choice) <= USABLE_HEAP * HeapGuard.capacity();
  }

  private long bytes(PreparedRun choice) {
    return choice.game().bytes() + engine.estimateBytes(choice.spec(), choice.game());
  }
}

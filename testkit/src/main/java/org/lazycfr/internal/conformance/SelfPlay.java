package org.lazycfr.internal.conformance;

import com.google.common.base.Suppliers;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lazycfr.api.Game;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.internal.checkpoint.StateStreams;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.numbered.Behaviour;
import org.lazycfr.internal.numbered.NumberedGame;
import org.lazycfr.internal.numbered.NumberedProfile;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.random.RandomGame;
import org.lazycfr.internal.random.RandomRangeGame;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Forms;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunSpec;
import org.lazycfr.internal.run.SolverSetup;

/** Plays one combination of solver and rules on the test games. */
final class SelfPlay {
  static final List<Long> GAME_SEEDS = List.of(1L, 2L, 3L, 7L);

  /** The length of the runs that are compared bit for bit. */
  static final int ROUNDS = 60;

  /** The rounds after which a run is saved and resumed, each on the next test game. */
  private static final List<Integer> PAUSES = List.of(ROUNDS / 2, 1, 2, 7);

  /** A converging rule brings NashConv well below this share of uniform play's. */
  private static final double CONVERGED = 0.2;

  private final Engine engine = new Engine();
  private final Supplier<SolverSetup> setup;
  private final List<Configured<Game>> games;

  /** The setup is looked up by the first check that needs it, so that its faults fail a check. */
  SelfPlay(Catalog catalog, String solver, Map<String, String> overrides) {
    this(
        Suppliers.memoize(() -> SolverSetup.resolve(catalog, solver, overrides)),
        testGames(RandomGame::new));
  }

  private SelfPlay(Supplier<SolverSetup> setup, List<Configured<Game>> games) {
    this.setup = setup;
    this.games = games;
  }

  /** This combination on range games. */
  SelfPlay onRanges() {
    return new SelfPlay(setup, testGames(RandomRangeGame::new));
  }

  /** This combination on the given game in history form, if there is one. */
  SelfPlay onHistoriesOf(Optional<Configured<Game>> game) {
    return game.map(given -> on(given, Forms.HISTORIES)).orElse(this);
  }

  /** This combination on one game, in the place of the test games. */
  SelfPlay on(Configured<Game> game, Form form) {
    return new SelfPlay(() -> setup.get().in(form), List.of(game));
  }

  /**
   * The default solver with plain rules, regret matching+ and no laziness, but for the one that is
   * checked. It plays the given game in history form, if there is one.
   */
  static SelfPlay with(Catalog catalog, Configured<?> rule, Optional<Configured<Game>> game) {
    Map<String, String> rules =
        new HashMap<>(
            Map.of(
                "minimizer",
                Catalog.builtIn("rm+"),
                "segmentation",
                Catalog.builtIn("always"),
                "averaging",
                "1"));
    rules.put(rule.installed().kind().word(), rule.shortSpec().toString());
    return new SelfPlay(catalog, Catalog.builtIn(SolverSetup.DEFAULT_SOLVER), rules)
        .onHistoriesOf(game);
  }

  Run start(Game game) {
    return start(configured(game), RunSpec.DEFAULT_SEED, 1);
  }

  /** A run of the first test game. */
  Run start(long seed, int threads) {
    return start(games.get(0), seed, threads);
  }

  private Run start(Configured<Game> game, long seed, int threads) {
    RunSpec spec = new RunSpec(game, setup.get(), seed);
    return engine.start(spec, Engine.compile(spec), threads);
  }

  /** A rule of the minimizer, wired as in a run. */
  RegretMinimizer.Rule newMinimizer() {
    RunSpec spec = new RunSpec(games.get(0), setup.get(), RunSpec.DEFAULT_SEED);
    return engine.context(spec, Engine.compile(spec)).newMinimizer();
  }

  /** Plays each test game for as long as the predicate, given the run and the game, says. */
  void requireConverges(BiPredicate<Run, NumberedGame> goOn) {
    for (Configured<Game> each : games) {
      RunSpec spec = new RunSpec(each, setup.get(), RunSpec.DEFAULT_SEED);
      NumberedGame game = (NumberedGame) Engine.compile(spec);
      try (Run run = engine.start(spec, game, 1)) {
        while (goOn.test(run, game)) {
          run.playRound();
        }
        double left = run.profile().evaluate().nashConv();
        double uniform = game.profiles().uniform().evaluate().nashConv();
        Check.require(
            left <= CONVERGED * uniform + game.resolution(),
            "after %s rounds of a small game, NashConv is still %s%% of uniform play's"
                .formatted(run.round(), Math.round(100 * left / uniform)));
      }
    }
  }

  /** Whether a run that has played {@link #ROUNDS} rounds is, bit for bit, a plain one. */
  boolean isUndisturbed(Run run) {
    return isUndisturbed(run, games.get(0));
  }

  private boolean isUndisturbed(Run run, Configured<Game> game) {
    try (Run plain = start(game, RunSpec.DEFAULT_SEED, 1)) {
      playTo(plain, ROUNDS);
      return behaviourOf(plain).isIdenticalTo(behaviourOf(run))
          && plain.nodesTouched() == run.nodesTouched()
          && plain.infosetUpdates() == run.infosetUpdates();
    }
  }

  /**
   * Whether new plugins go on from a checkpoint as the old would have. It tries several games and
   * rounds, since a count in a field may come full circle at one.
   */
  boolean resumes() {
    return IntStream.range(0, PAUSES.size())
        .allMatch(i -> resumesAfter(games.get(i % games.size()), PAUSES.get(i)));
  }

  /** The test games are small, and so are held whole. */
  static Behaviour behaviourOf(Run run) {
    return ((NumberedProfile) run.profile()).behaviour();
  }

  static void playTo(Run run, long lastRound) {
    while (run.round() < lastRound) {
      run.playRound();
    }
  }

  private boolean resumesAfter(Configured<Game> game, int round) {
    try (Run first = start(game, RunSpec.DEFAULT_SEED, 1);
        Run second = start(game, RunSpec.DEFAULT_SEED, 1)) {
      playTo(first, round);
      ByteArrayOutputStream saved = new ByteArrayOutputStream();
      first.transfer(new StateStreams.Writer(new DataOutputStream(saved)));
      // State that the two share, as in a static field, must not carry over either.
      first.playRound();
      second.transfer(
          new StateStreams.Reader(
              new DataInputStream(new ByteArrayInputStream(saved.toByteArray()))));
      playTo(second, ROUNDS);
      return isUndisturbed(second, game);
    }
  }

  private static List<Configured<Game>> testGames(LongFunction<Game> bySeed) {
    return GAME_SEEDS.stream().map(seed -> configured(bySeed.apply(seed))).toList();
  }

  private static Configured<Game> configured(Game game) {
    return Catalog.empty().with(game).game(game.name());
  }
}

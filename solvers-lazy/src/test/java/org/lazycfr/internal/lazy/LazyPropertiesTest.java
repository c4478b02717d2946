package org.lazycfr.internal.lazy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lazycfr.api.Updates;
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.form.RecordingPlan;
import org.lazycfr.internal.histories.FlatGame;
import org.lazycfr.internal.histories.GameCompiler;
import org.lazycfr.internal.numbered.Behaviour;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Kind;
import org.lazycfr.internal.profile.WorkMeasures;
import org.lazycfr.internal.random.RandomGame;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Limits;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunSpec;
import org.lazycfr.internal.run.SolverSetup;

/** Properties of the lazy solver on random irregular games. */
class LazyPropertiesTest {
  private static final int GAMES = Boolean.getBoolean("lazycfr.slow") ? 120 : 40;
  private static final int ROUNDS = 25;
  private static final List<String> MINIMIZERS =
      List.of("rm", "rm+", "hedge", "discounted", "predictive");
  private static final List<String> POLICIES =
      List.of(
          "threshold(reach=0.7137)",
          "adaptive(theta=0.9137,kappa=1.37)",
          "periodic(every=3)",
          "regret-norm(ratio=3.137)",
          "focused(theta=0.9137,kappa=1.37,lambda=0.737)");

  private static final Map<Long, FlatGame> COMPILED = new HashMap<>();

  private final Catalog catalog = Catalog.onClassPath();
  private final Engine engine = new Engine();

  private static FlatGame game(long seed) {
    return COMPILED.computeIfAbsent(
        seed, key -> GameCompiler.compile(NamedGame.of(new RandomGame(seed))));
  }

  private static SolverSetup setup(Catalog catalog, long seed, String policy, Updates updates) {
    return SolverSetup.resolve(
        catalog,
        "lazy-cfr",
        Map.of(
            "minimizer",
            MINIMIZERS.get((int) seed % 5),
            "segmentation",
            policy,
            "updates",
            updates.name(),
            "averaging",
            "" + seed % 3));
  }

  private Run play(long seed, SolverSetup setup, Consumer<Run> afterRound) {
    return play(seed, setup, false, afterRound);
  }

  private Run play(long seed, SolverSetup setup, boolean profile, Consumer<Run> afterRound) {
    RandomGame game = new RandomGame(seed);
    Run run =
        engine.start(
            new RunSpec(
                Catalog.empty().with(game).game(game.name()),
                setup,
                seed,
                RecordingPlan.NONE.with("profile", "" + profile),
                Limits.UNSET,
                Locks.NONE),
            game(seed),
            1);
    for (int round = 1; round <= ROUNDS; round++) {
      Runs.solver(run).play(round);
      afterRound.accept(run);
    }
    return run;
  }

  private static void assertStrategy(long seed, Behaviour actual, Probabilities expected) {
    FlatGame game = game(seed);
    for (int player = 0; player < 2; player++) {
      for (int infoset = 0; infoset < game.infosets(player).size(); infoset++) {
        for (int action = 0; action < game.infosets(player).actions(infoset); action++) {
          assertThat(actual.probability(player, infoset, action))
              .as("game " + seed)
              .isCloseTo(expected.of(player, infoset, action), within(1e-9));
        }
      }
    }
  }

  private interface Probabilities {
    double of(int player, int infoset, int action);
  }

  private void assertMatchesOracle(long seed, SolverSetup setup) {
    Run run = play(seed, setup, each -> {});
    Oracle oracle = new Oracle(game(seed), setup);
    LongStream.rangeClosed(1, ROUNDS).forEach(oracle::play);
    assertThat(run.infosetUpdates()).as("game " + seed).isEqualTo(oracle.infosetUpdates);
    assertThat(run.nodesTouched()).as("game " + seed).isEqualTo(oracle.nodesTouched);
    assertStrategy(seed, Runs.behaviour(run), oracle::average);
  }

  @ParameterizedTest
  @EnumSource
  void aProfileHasTheOraclesCountsAndChangesNothing(Updates updates) {
    for (long seed = 0; seed < GAMES / 3; seed++) {
      ErraticPolicy policy = new ErraticPolicy(seed);
      SolverSetup setup = setup(catalog.with(policy), seed, policy.name(), updates);
      Run run = play(seed, setup, true, each -> {});
      Oracle oracle = new Oracle(game(seed), setup);
      LongStream.rangeClosed(1, ROUNDS).forEach(oracle::play);
      Map<String, List<Long>> profile = new HashMap<>(run.recorded().profile());
      long booked =
          WorkMeasures.under(WorkMeasures.NODES, profile).values().stream()
              .flatMap(List::stream)
              .mapToLong(nodes -> nodes)
              .sum();
      assertThat(booked).as("game " + seed).isEqualTo(oracle.nodesTouched);
      // Rounding decides whether a strategy has changed, so the oracle cannot tell these two apart.
      profile.keySet().removeAll(Set.of("nodes_asking", "nodes_refreshing"));
      assertThat(profile).as("game " + seed).isEqualTo(oracle.profile.counts());
      assertThat(Runs.behaviour(run).isIdenticalTo(Runs.behaviour(play(seed, setup, each -> {}))))
          .isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource
  void matchesTheOracleUnderArbitraryPolicies(Updates updates) {
    for (long seed = 0; seed < GAMES; seed++) {
      ErraticPolicy policy = new ErraticPolicy(seed);
      assertMatchesOracle(seed, setup(catalog.with(policy), seed, policy.name(), updates));

      Map<List<Long>, double[]> byOracle = policy.sightings.remove(policy.sightings.size() - 1);
      Map<List<Long>, double[]> bySolver = new HashMap<>();
      policy.sightings.forEach(bySolver::putAll);
      assertThat(bySolver.keySet()).isEqualTo(byOracle.keySet());
      bySolver.forEach(
          (question, view) ->
              assertThat(view).containsExactly(byOracle.get(question), within(1e-9)));
    }
  }

  @ParameterizedTest
  @EnumSource
  void matchesTheOracleUnderTheBuiltInPolicies(Updates updates) {
    for (long seed = 0; seed < GAMES; seed++) {
      assertMatchesOracle(
          seed, setup(catalog, seed, POLICIES.get((int) seed / 5 % POLICIES.size()), updates));
    }
  }

  @ParameterizedTest
  @EnumSource
  void anyWayOfSharingAPassMatchesTheOracleAndChangesNoBit(Updates updates) {
    for (long seed = 0; seed < GAMES; seed++) {
      ErraticPolicy erratic = new ErraticPolicy(seed);
      Catalog plugins = catalog.with(erratic).with(new ShuffledLazySolver(seed));
      String policy = seed % 2 == 0 ? erratic.name() : POLICIES.get((int) seed % POLICIES.size());
      SolverSetup alone = setup(plugins, seed, policy, updates);
      SolverSetup shared =
          new SolverSetup(
              plugins,
              plugins.resolve(Kind.SOLVER, ShuffledLazySolver.NAME),
              alone.minimizer(),
              alone.segmentation(),
              updates,
              alone.averaging(),
              Optional.empty());
      assertMatchesOracle(seed, shared);
      Run expected = play(seed, alone, true, run -> {});
      Run actual = play(seed, shared, true, run -> {});
      for (Run run : List.of(actual, play(seed, shared, each -> {}))) {
        assertThat(Runs.behaviour(run).isIdenticalTo(Runs.behaviour(expected))).isTrue();
      }
      assertThat(actual.recorded().profile()).isEqualTo(expected.recorded().profile());
    }
  }

  @ParameterizedTest
  @EnumSource
  void alwaysIsTheEagerSolver(Updates updates) {
    for (long seed = 0; seed < GAMES; seed++) {
      SolverSetup lazy = setup(catalog, seed, "always", updates);
      SolverSetup eager =
          new SolverSetup(
              catalog,
              catalog.resolve(Kind.SOLVER, "cfr"),
              lazy.minimizer(),
              null,
              updates,
              lazy.averaging(),
              Optional.empty());
      assertStrategy(
          seed,
          Runs.behaviour(play(seed, lazy, run -> {})),
          Runs.behaviour(play(seed, eager, run -> {}))::probability);
    }
  }

  @ParameterizedTest
  @EnumSource
  void evaluatingChangesNoBit(Updates updates) {
    for (long seed = 0; seed < GAMES / 4; seed++) {
      SolverSetup setup = setup(catalog, seed, "random(p=0.6)", updates);
      Behaviour watched = Runs.behaviour(play(seed, setup, Run::profile));
      assertThat(watched.isIdenticalTo(Runs.behaviour(play(seed, setup, run -> {})))).isTrue();
    }
  }
}

package org.lazycfr.internal.lazyranges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ImmutableMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.PublicState;
import org.lazycfr.api.PublicTree.Node;
import org.lazycfr.api.RangePolicy;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Updates;
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.numbered.Behaviour;
import org.lazycfr.internal.numbered.NumberedGame;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.random.RandomRangeGame;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunSpec;

/** The lazy pass on seeded random range games. */
class RangePassTest {
  private static final int ROUNDS = 15;
  private static final Catalog CATALOG = Catalog.onClassPath().with(new Averaged());
  private static final Map<String, RangeOracle.Rule> POLICIES =
      Map.of(
          "always", new RangeOracle.Rule(round -> 0, 0),
          "threshold(reach=0.7)", new RangeOracle.Rule(round -> 0.7, 0),
          "adaptive(theta=0.05,kappa=1.5)",
              new RangeOracle.Rule(round -> 10 * 0.05 / Math.sqrt(round), 1.5));

  private final Engine engine = new Engine();

  static IntStream seeds() {
    return IntStream.range(0, Boolean.getBoolean("lazycfr.slow") ? 18 : 6);
  }

  private static RunSpec spec(Catalog catalog, int seed, Map<String, String> settings) {
    Map<String, String> all =
        new HashMap<>(
            Map.of(
                "game",
                "random-range-game",
                "form",
                "ranges",
                "minimizer",
                "averaged",
                "averaging",
                "1"));
    all.putAll(settings);
    return RunSpec.fromSettings(catalog.with(new RandomRangeGame(seed)), all);
  }

  private Run play(RunSpec spec, NumberedGame game) {
    Run run = engine.start(spec, game, 1);
    IntStream.range(0, ROUNDS).forEach(round -> run.playRound());
    return run;
  }

  private static void assertStrategy(
      NumberedGame game, Behaviour actual, ToDoubleBiFunction<LabelledInfoset, Integer> expected) {
    for (int player = 0; player < 2; player++) {
      game.forEachInfoset(
          player,
          infoset -> {
            for (int action = 0; action < infoset.actions().size(); action++) {
              assertThat(actual.probability(infoset.player(), infoset.infoset(), action))
                  .as(infoset.key())
                  .isCloseTo(expected.applyAsDouble(infoset, action), within(1e-7));
            }
          });
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theOracleHasTheSameStrategiesAndCounts(int seed) {
    Updates mode = Updates.values()[seed / 6 % 2];
    POLICIES.forEach(
        (policy, rule) -> {
          RunSpec spec =
              spec(CATALOG, seed, Map.of("segmentation", policy, "updates", mode.name()));
          NumberedGame game = (NumberedGame) Engine.compile(spec);
          Run run = play(spec, game);
          RangeOracle oracle = new RangeOracle(new RandomRangeGame(seed).table(spec.game()), rule);
          IntStream.range(0, ROUNDS).forEach(round -> oracle.play(mode));
          assertThat(run.nodesTouched()).as(policy).isEqualTo(oracle.nodes);
          assertThat(run.infosetUpdates()).as(policy).isEqualTo(oracle.updates);
          assertStrategy(
              game,
              Runs.behaviour(run),
              (infoset, action) -> oracle.probability(infoset.player(), infoset.key(), action));
          Run profiled =
              play(
                  spec(
                      CATALOG,
                      seed,
                      Map.of("segmentation", policy, "updates", mode.name(), "profile", "true")),
                  game);
          assertThat(profiled.recorded().profile()).as(policy).isEqualTo(oracle.profile.counts());
          assertThat(Runs.behaviour(profiled).isIdenticalTo(Runs.behaviour(run))).isTrue();
        });
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void alwaysIsTheEagerSolver(int seed) {
    Map<String, String> both =
        Map.of(
            "minimizer",
            seed % 4 < 2 ? "rm" : "rm+",
            "updates",
            Updates.values()[seed / 6 % 2].name());
    RunSpec lazy =
        spec(
            CATALOG,
            seed,
            ImmutableMap.<String, String>builder()
                .putAll(both)
                .put("segmentation", "always")
                .build());
    RunSpec eager =
        spec(
            CATALOG,
            seed,
            ImmutableMap.<String, String>builder().putAll(both).put("solver", "cfr").build());
    NumberedGame game = (NumberedGame) Engine.compile(lazy);
    Behaviour expected = Runs.behaviour(play(eager, game));
    assertStrategy(
        game,
        Runs.behaviour(play(lazy, game)),
        (infoset, action) -> expected.probability(infoset.player(), infoset.infoset(), action));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void allReachIsDeliveredOrStillWaits(int seed) {
    Bookkeeper books = new Bookkeeper(new SplittableRandom(seed), new HashMap<>(), new HashMap<>());
    RunSpec spec = spec(CATALOG.with(books), seed, Map.of("segmentation", books.name()));
    NumberedGame game = (NumberedGame) Engine.compile(spec);
    play(spec, game);
    Node root = (game.publicTree().orElseThrow()).root();
    for (int player = 0; player < 2; player++) {
      for (int hand = 0; hand < root.hands(player).size(); hand++) {
        books.assertBalanced(root, player, hand, ROUNDS * root.hands(player).weight(hand));
      }
    }
  }

  /**
   * Releases at random, and notes by player, infoset and action what has gone on and what waits.
   */
  private record Bookkeeper(
      SplittableRandom random,
      Map<List<Integer>, Double> released,
      Map<List<Integer>, Double> waiting)
      implements RangePolicy {
    @Override
    public String name() {
      return "bookkeeper";
    }

    @Override
    public String description() {
      return "For tests";
    }

    @Override
    public Rule create(Arguments arguments) {
      return infoset -> true;
    }

    @Override
    public RangeRule createForRanges(Arguments arguments) {
      return (infoset, action) -> {
        List<Integer> key = List.of(infoset.player(), infoset.index(), action);
        boolean goes = random.nextBoolean();
        released.merge(key, goes ? infoset.waitingReach(action) : 0, Double::sum);
        waiting.put(key, goes ? 0 : infoset.waitingReach(action));
        return goes;
      };
    }

    void assertBalanced(Node node, int player, int hand, double arrived) {
      double accounted = 0;
      for (int move = 0; move < node.moves(); move++) {
        Node child = node.child(move);
        if (node.player() == player) {
          List<Integer> key = List.of(player, node.firstInfoset() + hand, move);
          accounted += released.getOrDefault(key, 0.0) + waiting.getOrDefault(key, 0.0);
          assertBalanced(child, player, hand, released.getOrDefault(key, 0.0));
        } else if (node.kind() == PublicState.Kind.DECISION) {
          assertBalanced(child, player, hand, arrived);
        } else if (child.hands(player).after(hand) >= 0) {
          assertBalanced(
              child, player, child.hands(player).after(hand), arrived * node.probability());
        }
      }
      assertThat(accounted).isCloseTo(node.player() == player ? arrived : 0, within(1e-12));
    }
  }

  /**
   * The oracle's minimizer. It reads the infoset's count of updates, and the rewards' scale
   * matters.
   */
  private static final class Averaged implements RegretMinimizer {
    @Override
    public String name() {
      return "averaged";
    }

    @Override
    public String description() {
      return "For tests";
    }

    @Override
    public Rule create(Arguments arguments) {
      return infoset -> {
        for (int action = 0; action < infoset.actions(); action++) {
          infoset.setRegret(
              action,
              infoset.regret(action) * (1 - 1.0 / (infoset.updates() + 1))
                  + infoset.advantage(action));
          infoset.setWeight(action, Math.max(0, infoset.regret(action) - RangeOracle.DEAD_ZONE));
        }
      };
    }
  }
}

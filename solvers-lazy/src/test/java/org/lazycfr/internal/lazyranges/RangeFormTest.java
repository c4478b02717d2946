package org.lazycfr.internal.lazyranges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import jakarta.inject.Inject;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.Plugins;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.numbered.Behaviour;
import org.lazycfr.internal.numbered.NumberedGame;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.random.RandomRangeGame;
import org.lazycfr.internal.run.CurvePoint;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunObserver;
import org.lazycfr.internal.run.RunSpec;

/** Range form against history form, and against itself. */
class RangeFormTest {
  private static final int GAMES = 24;
  private static final Catalog WITH_LEDUC =
      Runs.CATALOG.withPlugins(
          List.of(Path.of("../examples/plugin/src/main/java/org/example/RangeLeduc.java")));

  static IntStream seeds() {
    return IntStream.range(0, GAMES);
  }

  private static RunSpec spec(int seed, String settings) {
    return Runs.spec(
        Runs.CATALOG.with(new RandomRangeGame(seed)).with(new OneByOne()),
        "game=random-range-game " + settings);
  }

  private static Map<String, Double> strategies(RunSpec spec, Run run) {
    NumberedGame game = (NumberedGame) Engine.compile(spec);
    Behaviour profile = Runs.behaviour(run);
    Map<String, Double> probabilities = new HashMap<>();
    for (int player = 0; player < 2; player++) {
      BitSet reached = game.reached(profile, player, StrategyProfile.ALL_STREETS);
      game.forEachInfoset(
          player,
          infoset -> {
            probabilities.put(
                infoset.player() + infoset.key(), reached.get(infoset.infoset()) ? 1.0 : 0.0);
            for (int action = 0; action < infoset.actions().size(); action++) {
              probabilities.put(
                  infoset.player() + infoset.key() + " " + infoset.actions().get(action),
                  profile.probability(infoset.player(), infoset.infoset(), action));
            }
          });
    }
    return probabilities;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void bothFormsHaveTheSameSizes(int seed) {
    NumberedGame ranges = (NumberedGame) Engine.compile(spec(seed, "form=ranges"));
    NumberedGame histories = (NumberedGame) Engine.compile(spec(seed, "form=histories"));
    assertThat(ranges.shape())
        .usingRecursiveComparison()
        .ignoringFields("ofForm", "lines")
        .isEqualTo(histories.shape());
    assertThat(ranges.infosetCount(0)).isEqualTo(histories.infosetCount(0));
  }

  /**
   * Hedge's fixed rate shows the rewards' scale. The others get a dead zone, so that noise settles
   * no tie.
   */
  @ParameterizedTest
  @MethodSource("seeds")
  void bothFormsPlayAlike(int seed) {
    for (String method :
        List.of(
            "minimizer=hedge(eta=30)",
            "minimizer=one-by-one(dead_zone=1e-9) updates=simultaneous",
            "minimizer=one-by-one(dead_zone=1e-9)",
            "minimizer=hedge(eta=30) averaging=last")) {
      RunSpec ranges = spec(seed, "solver=dcfr rounds=12 form=ranges " + method);
      RunSpec histories = spec(seed, "solver=dcfr rounds=12 form=histories " + method);
      try (Run one = Runs.start(ranges, 1);
          Run other = Runs.start(histories, 1)) {
        CurvePoint end = one.solve(RunObserver.NONE).last();
        CurvePoint expected = other.solve(RunObserver.NONE).last();
        assertThat(end.nashConv()).as(method).isCloseTo(expected.nashConv(), within(1e-9));
        assertThat(end.value()).as(method).isCloseTo(expected.value(), within(1e-9));
        assertThat(end.infosetUpdates()).isEqualTo(expected.infosetUpdates());
        Map<String, Double> actual = strategies(ranges, one);
        Map<String, Double> wanted = strategies(histories, other);
        assertThat(actual.keySet()).isEqualTo(wanted.keySet());
        wanted.forEach(
            (key, probability) ->
                assertThat(actual.get(key)).as(key).isCloseTo(probability, within(1e-7)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rm",
        "rm+",
        "discounted",
        "predictive",
        "discounted+(prediction=1)",
        "asymmetric",
        "wary",
        "scheduled"
      })
  void aBatchFormChangesNoBit(String minimizer) {
    assertThat(
            profile(spec(2, "solver=dcfr rounds=30 minimizer=" + minimizer), 1)
                .isIdenticalTo(
                    profile(
                        spec(2, "solver=dcfr rounds=30 minimizer=one-by-one(of=" + minimizer + ")"),
                        1)))
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"dcfr", "dcfr updates=simultaneous", "lazy-dcfr", "lazy-cfr+"})
  void threadsChangeNoBit(String solver) {
    RunSpec spec =
        Runs.spec(
            Runs.CATALOG,
            "game=holdem(board=Qs8s3d,stack=150,bets=,oop=AA,ip=KQs) rounds=4 solver=" + solver);
    try (Run one = Runs.start(spec, 1);
        Run three = Runs.start(spec, 3)) {
      assertThat(three.solve(RunObserver.NONE).last())
          .usingRecursiveComparison()
          .ignoringFields("solveSeconds")
          .isEqualTo(one.solve(RunObserver.NONE).last());
      assertThat(Runs.behaviour(three).isIdenticalTo(Runs.behaviour(one))).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"dcfr", "dcfr minimizer=hedge(eta=1)", "lazy-dcfr segmentation=always"})
  void aSteadyRoundAllocatesNothing(String solver) {
    var thread = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    try (Run run = Runs.start(spec(2, "solver=" + solver), 1)) {
      long least = Long.MAX_VALUE;
      for (int round = 0; round < 20; round++) {
        long before = thread.getCurrentThreadAllocatedBytes();
        run.playRound();
        least = Math.min(least, thread.getCurrentThreadAllocatedBytes() - before);
      }
      assertThat(least).isZero();
    }
  }

  @Test
  void leducAsARangeGameIsLeduc() {
    CurvePoint ranges =
        Runs.start(Runs.spec(WITH_LEDUC, "game=range-leduc solver=cfr rounds=10"), 1)
            .solve(RunObserver.NONE)
            .last();
    CurvePoint builtIn = Runs.solve("game=leduc solver=cfr rounds=10").last();
    assertThat(ranges.nashConv()).isCloseTo(builtIn.nashConv(), within(1e-10));
    assertThat(ranges.value()).isCloseTo(builtIn.value(), within(1e-10));
    assertThat(
            Runs.start(Runs.spec(WITH_LEDUC, "game=range-leduc target=1e-4"), 1)
                .solve(RunObserver.NONE)
                .last()
                .value())
        .isCloseTo(-0.085606424, within(1e-4));
  }

  @Test
  void aPassCountsEveryHandAtEveryPublicState() {
    // 6 decisions, 4 folds and 5 deals with 6 hands each, and 30 rounds of 15 states with 5.
    assertThat(
            Runs.start(Runs.spec(WITH_LEDUC, "game=range-leduc solver=cfr rounds=1"), 1)
                .solve(RunObserver.NONE)
                .last()
                .nodesTouched())
        .isEqualTo(2 * (15 * 12 + 30 * 15 * 10));
  }

  private static Behaviour profile(RunSpec spec, int threads) {
    try (Run run = Runs.start(spec, threads)) {
      run.solve(RunObserver.NONE);
      return Runs.behaviour(run);
    }
  }

  /** Another minimizer without its batch form, which ignores advantages that may be only noise. */
  static final class OneByOne implements RegretMinimizer {
    private static final Parameter<String> OF = Parameter.text("of", "").withDefault("discounted");
    private static final Parameter<Double> DEAD_ZONE =
        Parameter.real("dead_zone", 0, 1, "").withDefault(0.0);

    @Inject Plugins plugins;

    @Override
    public String name() {
      return "one-by-one";
    }

    @Override
    public String description() {
      return "For tests";
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(OF, DEAD_ZONE);
    }

    @Override
    public Rule create(Arguments arguments) {
      Rule rule = plugins.minimizer(arguments.get(OF));
      double deadZone = arguments.get(DEAD_ZONE);
      return infoset -> {
        rule.update(infoset);
        for (int action = 0; deadZone > 0 && action < infoset.actions(); action++) {
          infoset.setWeight(action, Math.max(0, infoset.regret(action) - deadZone));
        }
      };
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "game=holdem; lazy-dcfr is not the eager solver",
        "game=holdem solver=pcfr+; the minimizer predictive does more",
        "game=holdem solver=pdcfr+; the minimizer discounted+(",
        "game=holdem solver=mccfr; mccfr has no range form",
        "game=holdem solver=dcfr diagnostics=true; diagnostics",
        "game=kuhn solver=dcfr; kuhn is not a range game"
      })
  void compactFormIsRefusedWithTheReason(String settings, String reason) {
    assertThatThrownBy(() -> Runs.start("form=compact " + settings))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("the form cannot be compact", reason);
  }
}

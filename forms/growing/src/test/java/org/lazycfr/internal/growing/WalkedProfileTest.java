package org.lazycfr.internal.growing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lazycfr.api.PayoffBounds;
import org.lazycfr.internal.form.CompileListener;
import org.lazycfr.internal.form.Continuation;
import org.lazycfr.internal.form.Evaluation;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.form.ProfileBuilder;
import org.lazycfr.internal.form.ProfileFactory;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.histories.GameCompiler;
import org.lazycfr.internal.random.RandomGame;

/** What walks find, against history form on the same random games. */
class WalkedProfileTest {
  private static final long AMPLE = 1 << 24;

  static LongStream seeds() {
    return LongStream.range(0, 24);
  }

  /** It depends on the keys alone, and leaves some actions out. */
  static Map<String, Double> mixAt(LabelledInfoset infoset) {
    SplittableRandom random = new SplittableRandom(infoset.key().hashCode());
    double[] weights = random.ints(infoset.actions().size(), 0, 3).asDoubleStream().toArray();
    weights[random.nextInt(weights.length)]++;
    double total = Arrays.stream(weights).sum();
    return IntStream.range(0, weights.length)
        .boxed()
        .collect(Collectors.toMap(infoset.actions()::get, action -> weights[action] / total));
  }

  /** It has rows for all infosets, also for those that its own play excludes. */
  static StrategyProfile built(long seed) {
    ProfileFactory profiles = GameCompiler.compile(NamedGame.of(new RandomGame(seed))).profiles();
    ProfileBuilder rows = profiles.newRows();
    for (int player = 0; player < 2; player++) {
      profiles
          .uniform()
          .forEachInfoset(
              player,
              infoset ->
                  mixAt(infoset)
                      .forEach(
                          (label, share) ->
                              rows.set(infoset.player(), infoset.key(), label, share)));
    }
    return rows.finish().profile();
  }

  private static GrowingGame unbuilt(long seed, long infosetBytes) {
    return new GrowingGame(
        NamedGame.of(new RandomGame(seed)),
        CompileListener.SILENT,
        new WalkPool.MemoryBudget(0, infosetBytes));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void evaluatesAsHistoryFormDoes(long seed) {
    Evaluation expected = built(seed).evaluate();
    for (long budget : new long[] {0, 1000, AMPLE}) {
      Evaluation found = unbuilt(seed, budget).profiles().of(WalkedProfileTest::mixAt).evaluate();
      assertThat(found.value()).isCloseTo(expected.value(), within(1e-12));
      assertThat(found.guarantee(0)).isCloseTo(expected.guarantee(0), within(1e-12));
      assertThat(found.guarantee(1)).isCloseTo(expected.guarantee(1), within(1e-12));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void appraisesWhatIsReachedAsHistoryFormDoes(long seed) {
    StrategyProfile walked = unbuilt(seed, AMPLE).profiles().of(WalkedProfileTest::mixAt);
    for (int player = 0; player < 2; player++) {
      for (Continuation continuation : Continuation.values()) {
        Map<String, InfosetValues> expected = reached(built(seed), player, continuation);
        Map<String, InfosetValues> found = reached(walked, player, continuation);
        assertThat(found.keySet()).isEqualTo(expected.keySet());
        expected.forEach(
            (key, each) -> {
              assertThat(found.get(key).reach()).as(key).isCloseTo(each.reach(), within(1e-12));
              assertThat(found.get(key).gain()).as(key).isCloseTo(each.gain(), within(1e-12));
              if (continuation == Continuation.PROFILE) {
                assertThat(found.get(key).values())
                    .as(key)
                    .containsExactly(each.values(), within(1e-9));
              }
            });
      }
    }
  }

  private static Map<String, InfosetValues> reached(
      StrategyProfile profile, int player, Continuation continuation) {
    Map<String, InfosetValues> byKey = new HashMap<>();
    profile.appraise(
        player,
        continuation,
        StrategyProfile.ALL_STREETS,
        each -> byKey.put(each.infoset().key(), each));
    return Maps.filterValues(byKey, each -> each.reach() > 0);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noResponseDependsOnWhatIsRememberedOrOnThreads(long seed) {
    List<String> expected = responses(seed, new WalkPool.MemoryBudget(AMPLE, AMPLE), 1);
    assertThat(responses(seed, new WalkPool.MemoryBudget(AMPLE, AMPLE), 3)).isEqualTo(expected);
    assertThat(responses(seed, new WalkPool.MemoryBudget(1, 1000), 2)).isEqualTo(expected);
    assertThat(responses(seed, new WalkPool.MemoryBudget(0, 0), 1)).isEqualTo(expected);
  }

  /**
   * The values and additions of both players' responses, twice over, and the nodes that they took.
   */
  private static List<String> responses(long seed, WalkPool.MemoryBudget budget, int threads) {
    GrowingGame game = unbuilt(seed, 0);
    WalkedProfile profile = (WalkedProfile) game.profiles().of(WalkedProfileTest::mixAt);
    List<String> found = new ArrayList<>();
    try (WalkPool pool = new WalkPool(game, budget, threads, nodes -> {})) {
      for (int player : new int[] {0, 1, 0, 1}) {
        BestResponses.Request request =
            new BestResponses.Request(
                player,
                profile.strategy(1 - player),
                new Restriction(player, Fallback.USUAL, pool.infosets()),
                true);
        BestResponses.Response answer =
            new BestResponses(pool, Optional.of(new PayoffBounds(-1, 1)))
                .to(List.of(request))
                .get(0);
        found.add(answer.value() + " in " + pool.totals().nodes());
        answer
            .additions()
            .forEach(
                addition -> found.add(addition.keyIn(pool.infosets()) + ": " + addition.action()));
      }
    }
    return found;
  }
}

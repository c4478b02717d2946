package org.lazycfr.internal.growing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Doubles;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lazycfr.api.PayoffBounds;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.CompileListener;
import org.lazycfr.internal.form.Evaluation;
import org.lazycfr.internal.form.GivenPolicy;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.form.ProfileFactory;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.form.Verdict;
import org.lazycfr.internal.form.VerdictRequest;
import org.lazycfr.internal.histories.GameCompiler;
import org.lazycfr.internal.random.RandomGame;

/** Verdicts on games that are not built, against history form on the same games. */
class ProfileJudgeTest {
  private static final long AMPLE = 1 << 24;
  private static final int SEEDS = 8;

  static LongStream seeds() {
    return LongStream.range(0, SEEDS);
  }

  private static ProfileFactory unbuilt(State root, long bytes) {
    return new GrowingGame(
            NamedGame.of(new HintedGame(root, new PayoffBounds(-1, 1), null)),
            CompileListener.SILENT,
            new WalkPool.MemoryBudget(bytes, bytes))
        .profiles();
  }

  private static ProfileFactory unbuilt(long seed, long bytes) {
    return unbuilt(NamedGame.of(new RandomGame(seed)).root(), bytes);
  }

  private static VerdictRequest onThreads(int threads) {
    return new VerdictRequest(List.of(0, 1), threads, () -> 0);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noVerdictDependsOnThreadsOrMemory(long seed) {
    Verdict expected = unbuilt(seed, AMPLE).of(WalkedProfileTest::mixAt).judge(onThreads(1));
    assertThat(expected.evaluation().nashConv())
        .isCloseTo(WalkedProfileTest.built(seed).evaluate().nashConv(), within(1e-12));
    for (long bytes : new long[] {2000, AMPLE}) {
      assertThat(unbuilt(seed, bytes).of(WalkedProfileTest::mixAt).judge(onThreads(3)))
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aPolicyIsAskedOnceAndOnlyWhereItsOwnPlayLeads(long seed) {
    StrategyProfile listed = unbuilt(seed, AMPLE).of(WalkedProfileTest::mixAt);
    List<String> needed = new ArrayList<>();
    for (int player = 0; player < 2; player++) {
      listed.forEachInfoset(player, infoset -> needed.add(infoset.player() + infoset.key()));
    }
    for (ProfileFactory profiles :
        List.of(
            unbuilt(seed, AMPLE),
            GameCompiler.compile(NamedGame.of(new RandomGame(seed))).profiles())) {
      List<String> asked = new ArrayList<>();
      profiles
          .of(
              infoset -> {
                asked.add(infoset.player() + infoset.key());
                return WalkedProfileTest.mixAt(infoset);
              })
          .judge(onThreads(3));
      assertThat(asked).doesNotHaveDuplicates().isSubsetOf(needed);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theListedBestResponseHoldsAStrategyToItsGuarantee(long seed) {
    ProfileFactory profiles = unbuilt(seed, AMPLE);
    StrategyProfile profile = profiles.of(WalkedProfileTest::mixAt);
    Map<String, Map<String, Double>> rows = new HashMap<>();
    profile.forEachBestResponse(
        1,
        (infoset, mix) ->
            rows.put(infoset.key(), Map.of(infoset.actions().get(Doubles.indexOf(mix, 1)), 1.0)));
    assertThat(profiles.seating(profile, profiles.of(infoset -> rows.get(infoset.key()))).value())
        .isCloseTo(WalkedProfileTest.built(seed).evaluate().guarantee(0), within(1e-12));
  }

  /** The time is up once the policy has been asked so often. It then passes as it is read. */
  private static final class Interrupter implements GivenPolicy, DoubleSupplier {
    private final AtomicInteger asksLeft;
    private final AtomicInteger readings = new AtomicInteger();
    private final CountDownLatch noticed = new CountDownLatch(1);

    Interrupter(int asks) {
      asksLeft = new AtomicInteger(asks);
    }

    @Override
    public Map<String, Double> at(LabelledInfoset infoset) {
      if (asksLeft.decrementAndGet() == 0) {
        Uninterruptibles.awaitUninterruptibly(noticed);
      }
      return WalkedProfileTest.mixAt(infoset);
    }

    @Override
    public double getAsDouble() {
      if (asksLeft.get() > 0) {
        return 0;
      }
      noticed.countDown();
      return 0.75 + readings.incrementAndGet() / 400.0;
    }
  }

  @Test
  void aBoundAtTheTimeLimitNeverPassesNashConv() {
    double bounds = 0;
    double truths = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      Evaluation truth = WalkedProfileTest.built(seed).evaluate();
      ProfileFactory profiles = unbuilt(seed, AMPLE);
      for (int asks : new int[] {1, 8}) {
        Interrupter policy = new Interrupter(asks);
        Verdict verdict = profiles.of(policy).judge(new VerdictRequest(List.of(0, 1), 1, policy));
        assertThat(verdict.nashConvAtLeast()).isLessThanOrEqualTo(truth.nashConv() + 1e-12);
        if (verdict.isCutShort()) {
          assertThat(verdict.evaluation().nashConv()).isNaN();
          bounds += verdict.nashConvAtLeast();
          truths += truth.nashConv();
        }
      }
    }
    assertThat(bounds).isPositive().isGreaterThan(0.7 * truths);
  }

  @Test
  void aValueThatWouldTakeALongWalkIsEstimated() {
    Verdict verdict =
        unbuilt(choices(40, "", 0), AMPLE)
            .uniform()
            .judge(new VerdictRequest(List.of(1), 1, () -> 0));
    // The mean of 40 fair signs has a standard deviation of 1 / sqrt(40), and 100,000 games are
    // played.
    assertThat(verdict.valueError()).isCloseTo(1 / Math.sqrt(40 * 1e5), within(2e-5));
    assertThat(verdict.evaluation().value()).isCloseTo(0, within(3 * verdict.valueError()));
    assertThat(verdict.guarantee(1)).isEqualTo(-1);
    assertThat(verdict.guarantee(0)).isNaN();
  }

  /** Player 0 chooses signs, and wins their mean. */
  private static State choices(int count, String key, int sum) {
    return key.length() == count
        ? State.terminal((double) sum / count)
        : State.decision(
            0, key, List.of(-1, 1), sign -> choices(count, key + (sign + 1), sum + sign));
  }
}

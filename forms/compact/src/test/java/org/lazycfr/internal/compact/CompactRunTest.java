package org.lazycfr.internal.compact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lazycfr.api.Averaging;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.RangeGame;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Updates;
import org.lazycfr.api.Workers;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.numbered.SequenceWeights;
import org.lazycfr.internal.parallel.ThreadTeam;
import org.lazycfr.internal.random.RandomRangeGame;
import org.lazycfr.internal.random.RandomSuitedGame;
import org.lazycfr.internal.random.RandomSuitedGame.Flaw;
import org.lazycfr.internal.ranges.BoardSelection;
import org.lazycfr.internal.ranges.RangeCompiler;
import org.lazycfr.internal.ranges.RangeEvaluator;
import org.lazycfr.internal.ranges.RangeTree;

class CompactRunTest {
  private static final RegretMinimizer.Discounting DISCOUNTING =
      new RegretMinimizer.Discounting(updates -> updates / (updates + 1.0), updates -> 0.5);
  private static final Kernels PLAIN = Kernels.PLAIN;

  static Stream<RangeGame> games() {
    return LongStream.range(0, 4)
        .boxed()
        .flatMap(
            seed -> Stream.of(new RandomSuitedGame(seed, Flaw.NONE), new RandomRangeGame(seed)));
  }

  private static RangeTree compile(RangeGame game) {
    return RangeCompiler.compile(
        NamedGame.of(game), BoardSelection.DISTINCT, Locks.NONE, states -> {});
  }

  private static CompactRun start(
      RangeTree game, Averaging.Rule averaging, Workers workers, Kernels kernels) {
    return new CompactRun(
        game,
        new CompactRun.Method(DISCOUNTING, Updates.ALTERNATING, averaging),
        workers,
        round -> kernels);
  }

  private static CompactRun play(RangeTree game, int rounds, int threads, Kernels kernels) {
    try (ThreadTeam team = new ThreadTeam(threads)) {
      CompactRun run = start(game, round -> round, team, kernels);
      LongStream.rangeClosed(1, rounds).forEach(run::play);
      return run;
    }
  }

  /** Keeps all that a run saves, and gives it back. */
  private static final class Tape implements Checkpoint {
    final LongArrayList words = new LongArrayList();
    int read = -1;

    static Tape of(CompactRun run) {
      Tape tape = new Tape();
      run.transfer(tape);
      tape.read = 0;
      return tape;
    }

    @Override
    public boolean restoring() {
      return read >= 0;
    }

    @Override
    public void transfer(double[] values, int from, int length) {
      for (int i = from; i < from + length; i++) {
        values[i] = Double.longBitsToDouble(transfer(Double.doubleToLongBits(values[i])));
      }
    }

    @Override
    public long transfer(long value) {
      if (restoring()) {
        return words.getLong(read++);
      }
      words.add(value);
      return value;
    }
  }

  private static void assertSameBits(CompactRun one, CompactRun other) {
    assertThat(Tape.of(one).words.equals(Tape.of(other).words)).isTrue();
  }

  /** Long enough for the JIT to make vector instructions of them. */
  @ParameterizedTest
  @MethodSource("games")
  void vectorKernelsGiveThePlainBits(RangeGame game) throws ReflectiveOperationException {
    RangeTree compiled = compile(game);
    assertSameBits(play(compiled, 200, 1, Kernels.vector()), play(compiled, 200, 1, PLAIN));
  }

  /** Such a method makes a round allocate, in those runs where the JIT does not inline it. */
  @Test
  void noKernelTakesOrReturnsAVector() throws ReflectiveOperationException {
    Kernels.vector();
    for (String name : List.of("Decisions", "Transposes", "Leaves")) {
      assertThat(Class.forName(getClass().getPackageName() + ".Vector" + name).getDeclaredMethods())
          .filteredOn(method -> !method.isSynthetic())
          .isNotEmpty()
          .noneMatch(method -> method.toString().contains("jdk.incubator.vector"));
    }
  }

  @ParameterizedTest
  @MethodSource("games")
  void threadsChangeNoBit(RangeGame game) {
    assertSameBits(play(compile(game), 10, 3, PLAIN), play(compile(game), 10, 1, PLAIN));
  }

  @ParameterizedTest
  @MethodSource("games")
  void resumesToTheBit(RangeGame game) {
    RangeTree compiled = compile(game);
    CompactRun resumed = play(compiled, 0, 1, PLAIN);
    resumed.transfer(Tape.of(play(compiled, 7, 1, PLAIN)));
    LongStream.rangeClosed(8, 20).forEach(resumed::play);
    assertSameBits(resumed, play(compiled, 20, 1, PLAIN));
  }

  @Test
  void aSteadyRoundAllocatesNothing() {
    var thread = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    CompactRun run = play(compile(new RandomSuitedGame(0, Flaw.NONE)), 0, 1, PLAIN);
    long least = Long.MAX_VALUE;
    for (int round = 1; round <= 20; round++) {
      long before = thread.getCurrentThreadAllocatedBytes();
      run.play(round);
      least = Math.min(least, thread.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }

  /** Both runs weigh each round 16 times the one before, and end far past the largest float. */
  @Test
  void weightsOfAnySizeKeepTheirProportions() {
    RangeTree game = compile(new RandomSuitedGame(1, Flaw.NONE));
    CompactRun growing =
        start(game, round -> Math.scalb(1e-100, 4 * (int) round), new ThreadTeam(1), PLAIN);
    CompactRun discounted = start(game, round -> 1, new ThreadTeam(1), PLAIN);
    CompactRun lastTen =
        start(
            game,
            round -> round > 140 ? Math.scalb(1.0, 4 * (int) (round - 140)) : 0,
            new ThreadTeam(1),
            PLAIN);
    for (int round = 1; round <= 150; round++) {
      discounted.discountAverage(1.0 / 16);
      for (CompactRun run : List.of(growing, discounted, lastTen)) {
        run.play(round);
      }
    }
    double expected = value(game, lastTen);
    assertThat(value(game, growing)).isCloseTo(expected, within(1e-6));
    assertThat(value(game, discounted)).isCloseTo(expected, within(1e-6));
  }

  private static double value(RangeTree game, CompactRun run) {
    return new RangeEvaluator(game, new ThreadTeam(1))
        .evaluate(new InPlaceBehaviour(game, (SequenceWeights.InPlace) run.average()))
        .value();
  }
}

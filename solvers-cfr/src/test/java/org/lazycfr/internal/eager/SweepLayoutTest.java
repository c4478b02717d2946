package org.lazycfr.internal.eager;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.minimizer.RegretMatchingPlus;
import org.lazycfr.internal.run.CurvePoint;
import org.lazycfr.internal.run.Run;

/** The eager sweep's layout, and the minimizers' batch form, in history form. */
class SweepLayoutTest {
  /** Regret matching+ with no batch form, so that no batch of its runs is wide. */
  private record OneByOne() implements RegretMinimizer {
    @Override
    public String name() {
      return "one-by-one";
    }

    @Override
    public String description() {
      return "A test minimizer";
    }

    @Override
    public Rule create(Arguments arguments) {
      return new RegretMatchingPlus().create(arguments)::update;
    }
  }

  /** The figures are those of release 0.3.0. Sums in another order may move them a little. */
  @ParameterizedTest
  @CsvSource({
    "liars-dice, cfr+, 0.0030914896, -0.0277619528",
    "leduc-10, dcfr, 0.0197647323, -0.0695302806"
  })
  void aGameOfManyPartsIsSolvedAsInTheRelease(
      String game, String solver, double nashConv, double value) {
    CurvePoint last = Runs.solve("game=" + game + " solver=" + solver + " rounds=200").last();
    assertThat(last.nashConv()).isCloseTo(nashConv, withinPercentage(2));
    assertThat(last.value()).isCloseTo(value, within(nashConv / 50));
  }

  @ParameterizedTest
  @ValueSource(strings = {"game=liars-dice", "game=leduc-9 updates=simultaneous"})
  void theBatchFormResumesARunThatHadNone(String game) {
    String settings = game + " solver=cfr+ minimizer=";
    try (Run narrow =
            Runs.start(Runs.spec(Runs.CATALOG.with(new OneByOne()), settings + "one-by-one"), 1);
        Run wide = Runs.start(settings + "rm+")) {
      LongStream.rangeClosed(1, 15).forEach(Runs.solver(narrow)::play);
      PrimitiveIterator.OfLong words = Arrays.stream(saved(narrow)).iterator();
      Runs.solver(wide).transfer(new Words(true, unused -> words.nextLong()));
      LongStream.rangeClosed(16, 30).forEach(Runs.solver(narrow)::play);
      LongStream.rangeClosed(16, 30).forEach(Runs.solver(wide)::play);
      assertThat(Arrays.mismatch(saved(wide), saved(narrow))).isEqualTo(-1);
      assertThat(Runs.behaviour(wide).isIdenticalTo(Runs.behaviour(narrow))).isTrue();
    }
  }

  private static long[] saved(Run run) {
    LongStream.Builder words = LongStream.builder();
    Runs.solver(run)
        .transfer(
            new Words(
                false,
                word -> {
                  words.add(word);
                  return word;
                }));
    return words.build().toArray();
  }

  /** A checkpoint that passes each word through a function. */
  private record Words(boolean restoring, LongUnaryOperator exchange) implements Checkpoint {
    @Override
    public void transfer(double[] values, int from, int length) {
      for (int i = from; i < from + length; i++) {
        values[i] = Double.longBitsToDouble(transfer(Double.doubleToRawLongBits(values[i])));
      }
    }

    @Override
    public long transfer(long value) {
      return exchange.applyAsLong(value);
    }
  }
}

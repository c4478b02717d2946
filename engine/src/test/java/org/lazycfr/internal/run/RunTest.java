package org.lazycfr.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.Module;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.engine.LazyCfr;
import org.lazycfr.internal.standin.PlainRuns;

class RunTest {
  private static RunOutcome solve(String settings) {
    return PlainRuns.start(settings).solve(RunObserver.NONE);
  }

  @ParameterizedTest
  @CsvSource({
    "rounds=7, 7, ROUNDS",
    "max_nodes=1160, 10, MAX_NODES",
    "max_nodes=1161, 11, MAX_NODES",
    "rounds=3 max_nodes=1160, 3, ROUNDS"
  })
  void stopsInTheRoundThatMeetsALimit(String limits, long round, Ending ending) {
    RunOutcome outcome = solve(limits);
    assertThat(outcome.reason()).isEqualTo(ending);
    assertThat(outcome.last().round()).isEqualTo(round);
    assertThat(outcome.last().nodesTouched()).isEqualTo(round * PlainRuns.NODES_PER_ROUND);
  }

  @Test
  void stopsAtTheFirstEvaluationThatMeetsTheTarget() {
    List<CurvePoint> curve = solve("rounds=500").curve();
    double target = curve.get(curve.size() / 2).nashConv();
    CurvePoint first =
        curve.stream().filter(point -> point.nashConv() <= target).findFirst().orElseThrow();
    RunOutcome outcome = solve("target=" + target);
    assertThat(outcome.reason()).isEqualTo(Ending.TARGET);
    assertThat(outcome.last().round()).isEqualTo(first.round());
  }

  @Test
  void evaluatesEveryRoundAtFirstAndThenAfterATenthMoreWork() {
    List<Long> rounds = solve("rounds=2000").curve().stream().map(CurvePoint::round).toList();
    assertThat(rounds).startsWith(1L, 2L, 3L, 4L, 5L);
    for (int i = rounds.size() - 20; i < rounds.size() - 1; i++) {
      assertThat(rounds.get(i) / (double) rounds.get(i - 1)).isCloseTo(1.1, within(0.005));
    }
  }

  @Test
  void reportsTheCurrentStrategyOnlyIfTheAveragingSaysSo() {
    assertThat(solve("rounds=1").last().nashConv()).isCloseTo(11.0 / 12, within(1e-12));
    Run last = PlainRuns.start("rounds=1 averaging=last");
    assertThat(last.solve(RunObserver.NONE).last().nashConv()).isNotCloseTo(11.0 / 12, within(0.1));
  }

  @Test
  void aStartInstallsEachModuleOnce() {
    AtomicInteger installed = new AtomicInteger();
    Module counting = binder -> installed.incrementAndGet();
    LazyCfr.game("kuhn").solver("plain").with(counting).rounds(1).solve();
    assertThat(installed).hasValue(1);
  }
}

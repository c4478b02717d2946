package org.lazycfr.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.lazycfr.internal.form.EvaluationSchedule;

class EvaluationsTest {
  private static final StoppingRule RULE =
      new StoppingRule(new Limits(null, 1 / 300.0, null, null), 0);

  private final List<Long> evaluated = new ArrayList<>();

  private static final class Doubling implements EvaluationSchedule {
    private long next = 1;

    @Override
    public boolean isDue(long work) {
      return work >= next;
    }

    @Override
    public void advancePast(long work) {
      next = 2 * work;
    }
  }

  /** Plays to the target, and returns the rounds that the curve has kept. */
  private List<Long> play(long nodesPerRound, LongToDoubleFunction nashConv) {
    Evaluations evaluations = new Evaluations(new Doubling(), 0, RULE);
    for (long round = 1; round == 1 || !RULE.meetsTarget(evaluations.last()); round++) {
      long nodes = round * nodesPerRound;
      if (evaluations.isDue(round, nodes - nodesPerRound, nodes)) {
        evaluated.add(round);
        double gap = nashConv.applyAsDouble(round);
        evaluations.add(
            new CurvePoint(round, nodes, 0, 0, gap, 0, Map.of(), Map.of(), Map.of(), Map.of()));
      }
    }
    return evaluations.points().stream().map(CurvePoint::round).toList();
  }

  @Test
  void aLongRunEndsSoonAfterItsTargetIsMet() {
    List<Long> kept = play(1_000_000, round -> 1 / (round + 0.1));
    assertThat(kept).endsWith(128L, 256L, 309L).isEqualTo(evaluated);
  }

  @Test
  void aLookThatComesTooEarlyIsMadeOnceAndNotKept() {
    List<Long> kept = play(1_000_000, round -> round > 256 && round < 400 ? 1 : 1 / (round + 0.1));
    assertThat(evaluated).endsWith(256L, 309L, 512L);
    assertThat(kept).endsWith(256L, 512L);
  }

  @Test
  void aShortRunKeepsToItsSchedule() {
    play(1000, round -> 1.0 / round);
    assertThat(evaluated).endsWith(256L, 512L);
  }
}

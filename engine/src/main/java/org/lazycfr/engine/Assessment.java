package org.lazycfr.engine;

import java.util.Objects;
import org.lazycfr.api.Stable;
import org.lazycfr.internal.form.Evaluation;

/** The exact value of a {@link Strategy}, and what best responses would gain against it. */
@Stable(since = "0.2.0", audience = Stable.Audience.PROGRAMS)
public final class Assessment {
  private final Evaluation evaluation;

  Assessment(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  /** Player 0's expected payoff. */
  public double value() {
    return evaluation.value();
  }

  /** What player 0 or 1 would gain by a best response. */
  public double bestResponseGain(int player) {
    return Objects.checkIndex(player, 2) == 0 ? evaluation.gain0() : evaluation.gain1();
  }

  /** Both players' gains, added up. */
  public double nashConv() {
    return evaluation.nashConv();
  }
}

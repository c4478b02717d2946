package org.lazycfr.engine;

import java.util.Objects;
import org.lazycfr.api.Stable;
import org.lazycfr.internal.form.Verdict;

/**
 * The value of a {@link Strategy}, and what best responses would gain against it. A measure that
 * was not found is NaN.
 */
@Stable(since = "0.2.0", audience = Stable.Audience.PROGRAMS)
public final class Assessment {
  private final Verdict verdict;

  Assessment(Verdict verdict) {
    this.verdict = verdict;
  }

  /** Player 0's expected payoff. */
  public double value() {
    return verdict.evaluation().value();
  }

  /**
   * The standard error of a value that is estimated from sampled games, or 0 if it is exact. The
   * gains share this error. NashConv and the guarantees do not.
   */
  public double valueError() {
    return verdict.valueError();
  }

  /** What player 0 or 1 would gain by a best response. */
  public double bestResponseGain(int player) {
    return Objects.checkIndex(player, 2) == 0
        ? verdict.evaluation().gain0()
        : verdict.evaluation().gain1();
  }

  /** What the strategy of player 0 or 1 wins against a best response. */
  public double guarantee(int player) {
    return verdict.guarantee(Objects.checkIndex(player, 2));
  }

  /** Both players' gains, added up. */
  public double nashConv() {
    return verdict.evaluation().nashConv();
  }

  /** NashConv or, if a time limit has ended the best responses, a lower bound on it. */
  public double nashConvAtLeast() {
    return verdict.nashConvAtLeast();
  }

  /** A guarantee or, if a time limit has ended the best responses, an upper bound on it. */
  public double guaranteeAtMost(int player) {
    return verdict.guaranteeAtMost(Objects.checkIndex(player, 2));
  }

  /** 1 if those bounds are sure, and 0.95 if they rest on sampled games. */
  public double confidence() {
    return verdict.confidence();
  }
}

package org.lazycfr.internal.form;

/**
 * How good a profile is.
 *
 * @param value player 0's expected payoff
 * @param gain0 what player 0 would gain by a best response
 * @param gain1 what player 1 would gain by a best response
 */
public record Evaluation(double value, double gain0, double gain1) {
  public static final Evaluation UNKNOWN = new Evaluation(Double.NaN, Double.NaN, Double.NaN);

  /** What the player's strategy wins against a best response. */
  public double guarantee(int player) {
    return player == 0 ? value - gain1 : -value - gain0;
  }

  public double nashConv() {
    return gain0 + gain1;
  }

  /**
   * The evaluation of a profile whose strategies hold player 0's payoff between two bounds,
   * whatever the other plays.
   */
  public static Evaluation between(double low, double value, double high) {
    // A gain cannot be negative, except by rounding.
    return new Evaluation(value, Math.max(0, high - value), Math.max(0, value - low));
  }
}

package org.lazycfr.internal.page;

/** Keeps a page small. */
final class Rounding {
  private static final double PROBABILITY_STEPS = 1e5;
  private static final double EQUITY_STEPS = 1e4;

  private Rounding() {}

  static double weight(double weight) {
    return significant(weight, 3);
  }

  static double reach(double reach) {
    return significant(reach, 4);
  }

  static double value(double value) {
    return significant(value, 6);
  }

  static double probability(double probability) {
    return Math.rint(probability * PROBABILITY_STEPS) / PROBABILITY_STEPS;
  }

  static double equity(double equity) {
    return Math.rint(equity * EQUITY_STEPS) / EQUITY_STEPS;
  }

  /** BigDecimal would take seconds over this. */
  private static double significant(double number, int digits) {
    double scale = Math.pow(10, digits - 1 - Math.floor(Math.log10(Math.abs(number))));
    return Double.isFinite(scale) ? Math.rint(number * scale) / scale : number;
  }
}

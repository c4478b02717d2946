package org.lazycfr.internal.page;

/** Rounds each kind of number to the digits that the page can use, which keeps the page small. */
final class PageRounding {
  private static final double PROBABILITY_STEPS = 1e5;
  private static final double EQUITY_STEPS = 1e4;

  private PageRounding() {}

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

  /** Rounds to so many significant digits. BigDecimal would take seconds for a page. */
  private static double significant(double number, int digits) {
    double scale = Math.pow(10, digits - 1 - Math.floor(Math.log10(Math.abs(number))));
    return Double.isFinite(scale) ? Math.rint(number * scale) / scale : number;
  }
}

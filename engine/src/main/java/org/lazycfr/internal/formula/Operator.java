package org.lazycfr.internal.formula;

/** What a formula can do with numbers. Truth is 1 and falsehood 0, and NaN spreads through both. */
enum Operator {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  REMAINDER,
  POWER,
  MIN,
  MAX,
  ABS,
  SQRT,
  EXP,
  LOG,
  FLOOR,
  LESS,
  AT_MOST,
  EQUAL,
  /** Of a condition, the number if it holds, and the number if not. */
  IF,
  /** Marks a step of {@code let}, which a minimizer works out before it sets the regret. */
  STEP,
  // These go over the actions.
  SUM,
  LEAST,
  GREATEST;

  boolean isOverActions() {
    return compareTo(SUM) >= 0;
  }

  /** How one that goes over the actions takes in the next action. */
  Operator fold() {
    return this == SUM ? ADD : this == LEAST ? MIN : MAX;
  }

  /** What that starts from. */
  double ofNoAction() {
    return this == SUM ? 0 : this == LEAST ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
  }

  /** Whether it takes longer than a whole update otherwise does. */
  boolean isSlow() {
    return this == POWER || this == EXP || this == LOG;
  }

  // Generated code calls these. StrictMath gives the same bits on every machine.

  static double remainder(double a, double b) {
    double rest = a % b;
    return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
  }

  static double less(double a, double b) {
    return a < b ? 1 : a >= b ? 0 : Double.NaN;
  }

  static double atMost(double a, double b) {
    return a <= b ? 1 : a > b ? 0 : Double.NaN;
  }

  static double equal(double a, double b) {
    return a == b ? 1 : a < b || a > b ? 0 : Double.NaN;
  }
}

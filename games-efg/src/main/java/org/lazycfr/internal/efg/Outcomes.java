package org.lazycfr.internal.efg;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;

/** The file's outcomes. Their numbers are global, and a repeat may leave out the payoffs. */
final class Outcomes {
  private static final int NONE = 0;

  private final Lexer lexer;
  private final EfgNumbers numbers;
  private final Numbering known = new Numbering();
  private final DoubleArrayList payoffs = DoubleArrayList.of(0, 0);

  Outcomes(Lexer lexer, EfgNumbers numbers) {
    this.lexer = lexer;
    this.numbers = numbers;
    known.put(NONE, 0);
  }

  /** Reads a node's outcome, and returns the handle that {@link #payoff} takes. */
  int read() {
    Lexer.Token start = lexer.peek();
    long number = numbers.whole("an outcome number");
    int handle = known.get(number);
    lexer.optionalString();
    if (!lexer.at(Lexer.Type.OPEN)) {
      if (handle == Numbering.ABSENT) {
        throw lexer.error(start, "outcome " + number + " is used before its payoffs are given");
      }
      return handle;
    }
    lexer.take(Lexer.Type.OPEN, "'{'");
    double first = numbers.real("the first player's payoff");
    double second = numbers.real("the second player's payoff");
    lexer.take(
        Lexer.Type.CLOSE, "'}' after two payoffs (a decimal comma would count as a separator)");
    if (handle == Numbering.ABSENT) {
      handle = payoffs.size();
      known.put(number, handle);
      payoffs.add(first);
      payoffs.add(second);
    } else if (payoff(handle, 0) != first || payoff(handle, 1) != second) {
      throw lexer.error(
          start,
          number == NONE
              ? "outcome 0 means no outcome, so it cannot have payoffs"
              : "outcome " + number + " had other payoffs before");
    }
    return handle;
  }

  double payoff(int handle, int player) {
    return payoffs.getDouble(handle + player);
  }
}

package org.lazycfr.internal.efg;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import org.lazycfr.internal.efg.ConstantSum.Totals;

/**
 * An .efg file's outcomes. Their numbers are global, and a repeat may leave out the payoffs. Gambit
 * keeps 0 for no outcome, but other tools count from it, so payoffs after a 0 hold where they
 * stand.
 */
final class EfgOutcomes {
  private static final int NONE = 0;

  private final Lexer lexer;
  private final EfgNumbers numbers;
  private final FileNumbering known = new FileNumbering();
  private final DoubleArrayList payoffs = new DoubleArrayList();
  private boolean zeroHasPaid;

  EfgOutcomes(Lexer lexer, EfgNumbers numbers) {
    this.lexer = lexer;
    this.numbers = numbers;
  }

  /** Reads a node's outcome, and adds its payoffs to those above the node. */
  Totals readOnto(Totals above, boolean leaf) {
    Lexer.Token start = lexer.peek();
    long number = numbers.whole("an outcome number");
    lexer.optionalString();
    if (lexer.at(Lexer.Type.OPEN)) {
      lexer.take(Lexer.Type.OPEN, "'{'");
      Totals given = numbers.payoffs();
      numbers.closePayoffs();
      define(number, given, start);
      return above.plus(given.first(), given.second());
    }
    if (number == NONE) {
      if (leaf && zeroHasPaid) {
        throw lexer.error(
            start,
            "outcome 0 had payoffs before, so here it may mean those or none. Write this leaf's payoffs after it");
      }
      return above;
    }
    int place = known.get(number);
    if (place == FileNumbering.ABSENT) {
      throw lexer.error(start, "outcome " + number + " is used before its payoffs are given");
    }
    return above.plus(payoffs.getDouble(place), payoffs.getDouble(place + 1));
  }

  private void define(long number, Totals given, Lexer.Token start) {
    int place = known.get(number);
    if (number == NONE) {
      zeroHasPaid |= given.size() > 0;
    } else if (place == FileNumbering.ABSENT) {
      known.put(number, payoffs.size());
      payoffs.add(given.first());
      payoffs.add(given.second());
    } else if (payoffs.getDouble(place) != given.first()
        || payoffs.getDouble(place + 1) != given.second()) {
      throw lexer.error(start, "outcome " + number + " had other payoffs before");
    }
  }
}

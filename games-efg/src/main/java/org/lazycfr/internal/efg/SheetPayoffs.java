package org.lazycfr.internal.efg;

import com.google.common.base.Suppliers;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.efg.ConstantSum.Totals;
import org.lazycfr.internal.efg.SheetLayout.Word;
import org.lazycfr.internal.typed.ColumnMarks;
import org.lazycfr.internal.typed.SheetNumber;

/** Reads a sheet's payoffs: the row player's alone, or both players' with a constant sum. */
final class SheetPayoffs {
  private final CellGrid body;
  private final SheetLayout layout;
  private final Supplier<ColumnMarks> marks;
  private final boolean cellsArePairs;
  private @Nullable Totals firstPair;
  private boolean metDecimalComma;

  /** The payoffs are in the body. Any cell of the table may show which mark is the decimal one. */
  SheetPayoffs(CellGrid table, CellGrid body, SheetLayout layout) {
    this.body = body;
    this.layout = layout;
    marks = Suppliers.memoize(() -> marksIn(table));
    cellsArePairs = layout.has(Word.PAIRS) || (!layout.has(Word.SINGLE) && guessPairs());
  }

  /** The row player's payoff in a cell of the body. */
  double at(int row, int column) {
    String cell = body.cell(row, column);
    if (!cellsArePairs || cell.isEmpty()) {
      return number(cell, row, column);
    }
    List<String> halves = CellSyntax.halves(cell);
    if (halves.isEmpty()) {
      throw layout.error(
          body.placeOf(row, column), "'" + cell + "' is not a pair of payoffs, such as (3, -3)");
    }
    return firstOfPair(halves.get(0), halves.get(1), row, column);
  }

  /** The first of two payoffs, which must have the same sum as every other pair. */
  double firstOfPair(String first, String second, int row, int column) {
    Totals pair = Totals.NONE.plus(number(first, row, column), number(second, row, column));
    firstPair = Objects.requireNonNullElse(firstPair, pair);
    if (!pair.hasSumOf(firstPair)) {
      throw layout.error(
          body.placeOf(row, column),
          "the game is not constant-sum: the payoffs %s add up to %s, but the first, %s, add up to %s"
              .formatted(pair, pair.sum(), firstPair, firstPair.sum()));
    }
    return pair.first();
  }

  /** How the cells so far were read, if that is worth saying. */
  String describe() {
    return (firstPair != null ? ", both players' payoffs" : "")
        + (metDecimalComma ? ", decimal commas" : "");
  }

  /** Whether cells such as 3,7 are pairs of payoffs, and not numbers with decimal commas. */
  private boolean guessPairs() {
    String first = body.cell(0, 0);
    if (!CellSyntax.isNumber(first)) {
      return CellSyntax.isPair(first);
    }
    if (!body.cells().allMatch(CellSyntax::isPair)) {
      return false;
    }
    if (!body.cells().allMatch(CellSyntax::isNumber)) {
      return true;
    }
    // Every cell can be read in both ways, so only a constant sum speaks for pairs.
    Map<Double, Long> cellsBySum =
        body.cells().collect(Collectors.groupingBy(SheetPayoffs::sumAsPair, Collectors.counting()));
    if (cellsBySum.size() == 1
        && !Double.isNaN(sumAsPair(first))
        && !body.cells().allMatch(first::equals)) {
      layout.warnOfGuess(
          "'"
              + first
              + "' is read as both players' payoffs, and not as a number with a decimal comma",
          Word.PAIRS,
          Word.SINGLE);
      return true;
    }
    boolean mostShareASum =
        2 * Collections.max(cellsBySum.values()) > (long) body.height() * body.width();
    if (body.separator() == ',' || mostShareASum) {
      layout.warnOfGuess(
          "'"
              + first
              + "' is read as a number with a decimal comma, since as pairs of payoffs the cells have no constant sum",
          Word.SINGLE,
          Word.PAIRS);
    }
    return false;
  }

  private double number(String cell, int row, int column) {
    if (CellSyntax.isWhole(cell)) {
      return Double.parseDouble(cell);
    }
    if (cell.isEmpty()) {
      throw layout.error(body.placeOf(row, column), "a payoff is missing");
    }
    try {
      double payoff =
          SheetNumber.read("the row player's payoff", CellSyntax.withoutApostrophe(cell), 0, marks);
      metDecimalComma |= cell.indexOf(',') > cell.indexOf('.') && payoff != Math.rint(payoff);
      return payoff;
    } catch (BadInputException e) {
      throw layout.error(body.placeOf(row, column), String.valueOf(e.getMessage()));
    }
  }

  /** The sum is NaN unless both halves are whole numbers. */
  private static double sumAsPair(String cell) {
    return CellSyntax.halves(cell).stream()
        .mapToDouble(half -> CellSyntax.isWhole(half) ? Double.parseDouble(half) : Double.NaN)
        .sum();
  }

  private static ColumnMarks marksIn(CellGrid table) {
    ColumnMarks marks = new ColumnMarks(1, table.separator());
    table.cells().forEach(cell -> marks.observe(List.of(CellSyntax.withoutApostrophe(cell))));
    return marks;
  }
}

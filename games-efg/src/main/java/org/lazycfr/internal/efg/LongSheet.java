package org.lazycfr.internal.efg;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.efg.SheetLayout.Word;

/** A sheet with a line for each pair of strategies: the row, the column, and one payoff or both. */
record LongSheet(CellGrid lines, boolean hasHeader, List<String> rows, List<String> columns) {
  private static final int STRATEGY_COLUMNS = 2;

  /** The table as a long sheet, if the user says that it is one, or its lines show that. */
  static Optional<LongSheet> of(CellGrid sheet, SheetLayout layout) {
    // pandas and R put a column of line numbers first.
    boolean isIndexed =
        sheet.width() > 3
            && (sheet.cell(0, 0).isEmpty() || sheet.hasShortFirstRow())
            && CellSyntax.countUp(sheet.column(0).skip(1));
    boolean hasHeader =
        isIndexed || sheet.row(0).skip(STRATEGY_COLUMNS).noneMatch(CellSyntax::isPayoff);
    CellGrid lines = sheet.from(hasHeader ? 1 : 0, isIndexed ? 1 : 0);
    boolean fits = lines.height() > 0 && (lines.width() == 3 || lines.width() == 4);
    if (layout.has(Word.LONG) && !fits) {
      throw new BadInputException(
          layout.file()
              + ": in the long layout, each line has two strategies, and then one payoff or two");
    }
    if (!fits || (layout.namesShape() && !layout.has(Word.LONG))) {
      return Optional.empty();
    }
    LongSheet candidate =
        new LongSheet(
            lines,
            hasHeader,
            lines.asWritten().column(0).distinct().toList(),
            lines.asWritten().column(1).distinct().toList());
    return layout.has(Word.LONG) || candidate.isLikely(layout)
        ? Optional.of(candidate)
        : Optional.empty();
  }

  /** Builds the game from a reader of the {@link #payoffCells}. Each pair must have one line. */
  MatrixGame matrix(SheetPayoffs payoffs, SheetLayout layout) {
    Map<List<String>, Double> byPair = new HashMap<>();
    for (int line = 0; line < lines.height(); line++) {
      double payoff =
          lines.width() == 3
              ? payoffs.at(line, 0)
              : payoffs.firstOfPair(lines.cell(line, 2), lines.cell(line, 3), line, 0);
      if (byPair.put(pairAt(line), payoff) != null) {
        throw layout.error(
            "line " + lines.numberInFile(line), describe(pairAt(line)) + " have an earlier line");
      }
    }
    for (String row : rows) {
      for (String column : columns) {
        if (!byPair.containsKey(List.of(row, column))) {
          throw layout.error(
              "has a line for each pair of strategies, but "
                  + describe(List.of(row, column))
                  + " have none");
        }
      }
    }
    return new MatrixGame(
        MatrixGame.SHEET_PLAYERS,
        rows,
        columns,
        (row, column) ->
            Objects.requireNonNull(byPair.get(List.of(rows.get(row), columns.get(column)))));
  }

  CellGrid payoffCells() {
    return lines.from(0, STRATEGY_COLUMNS);
  }

  private boolean isLikely(SheetLayout layout) {
    if (lines.height() > 1 && lines.column(1).noneMatch(CellSyntax::isPayoff)) {
      // No matrix has words in its second column.
      return payoffCells().cells().anyMatch(CellSyntax::isPayoff);
    }
    long pairs = IntStream.range(0, lines.height()).mapToObj(this::pairAt).distinct().count();
    long all = (long) rows.size() * columns.size();
    // Most pairs of strategies must have a line, and most lines a pair of their own.
    if (Math.min(rows.size(), columns.size()) < 2
        || pairs < 4
        || pairs < 0.75 * Math.max(all, lines.height())) {
      return false;
    }
    boolean isNamed = lines.column(0).noneMatch(CellSyntax::isPayoff);
    boolean isComplete = pairs == all && lines.height() == all;
    boolean isNumbered = CellSyntax.countUp(rows.stream()) && CellSyntax.countUp(columns.stream());
    Word asMatrix = new SheetLabels(hasHeader, isNamed, false).word();
    if (isNamed || (isComplete && (hasHeader || isNumbered))) {
      layout.warnOfGuess(
          "each line is taken as a pair of strategies with their payoff, and not as a row of a matrix",
          Word.LONG,
          asMatrix);
      return true;
    }
    layout.warnOfGuess(
        "each line is taken as a row of a matrix, though its first two cells could be a pair of strategies",
        asMatrix,
        Word.LONG);
    return false;
  }

  private List<String> pairAt(int line) {
    return lines.asWritten().row(line).limit(STRATEGY_COLUMNS).toList();
  }

  private static String describe(List<String> pair) {
    return "'" + pair.get(0) + "' and '" + pair.get(1) + "'";
  }
}

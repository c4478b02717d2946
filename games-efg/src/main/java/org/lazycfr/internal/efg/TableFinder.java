package org.lazycfr.internal.efg;

import java.util.stream.IntStream;
import org.lazycfr.internal.efg.SheetLayout.Word;

/**
 * Finds the table of labels and payoffs among a sheet's cells. A rule is written for rows, and
 * serves columns on the flipped grid.
 */
final class TableFinder {
  private TableFinder() {}

  static CellGrid find(CellGrid sheet, SheetLayout layout) {
    CellGrid byColumn = withoutHeading(withoutHeading(withoutTitle(sheet, layout)).flipped());
    return firstMatrix(firstMatrix(byColumn, layout).flipped(), layout);
  }

  /** Drops the title, which is text alone on the first lines, and all blank rows and columns. */
  static CellGrid withoutTitle(CellGrid sheet, SheetLayout layout) {
    int firstWide =
        IntStream.range(0, sheet.height())
            .filter(row -> sheet.hasFilled(row, 2))
            .findFirst()
            .orElse(0);
    CellGrid table =
        sheet
            .rows(
                row ->
                    row >= firstWide
                        || sheet.cell(row, 0).isEmpty()
                        || CellSyntax.isNumber(sheet.cell(row, 0)))
            .withoutBlanks();
    if (table.height() == 0) {
      throw layout.error("has no payoff");
    }
    return table;
  }

  /** Drops a heading, such as a player's name, that spans the labels under it. */
  private static CellGrid withoutHeading(CellGrid table) {
    boolean hasHeading =
        table.height() > 2
            && table.width() > 2
            && !hasPayoff(table, 0)
            && table.row(0).skip(1).filter(cell -> !cell.isEmpty()).count() <= 1
            && (table.cell(1, 0).isEmpty() || !hasPayoff(table, 1));
    return hasHeading ? table.from(1, 0).withoutBlanks() : table;
  }

  /** A wider gap than the usual one between rows of payoffs may start a second matrix. */
  private static CellGrid firstMatrix(CellGrid table, SheetLayout layout) {
    int[] paying =
        IntStream.range(0, table.height()).filter(row -> hasPayoff(table, row)).toArray();
    int usualGap =
        IntStream.range(1, paying.length)
            .map(i -> table.numberInFile(paying[i]) - table.numberInFile(paying[i - 1]))
            .min()
            .orElse(0);
    // The places, among the rows of payoffs, after which a wider gap follows.
    int[] ends =
        IntStream.range(1, paying.length - 1)
            .filter(
                i -> table.numberInFile(paying[i] + 1) - table.numberInFile(paying[i]) > usualGap)
            .toArray();
    if (ends.length == 0 || layout.has(Word.JOINED)) {
      return table;
    }
    int lastRow = paying[ends[0]];
    if (layout.has(Word.FIRST)) {
      return table.rows(row -> row <= lastRow);
    }
    String place = table.rowWord() + " " + table.numberInFile(lastRow + 1);
    boolean blocksAreEqual = paying.length == (ends[0] + 1) * (ends.length + 1);
    if (blocksAreEqual) {
      throw layout.error(
          place,
          "a second matrix seems to start here, after a blank %s. For the first alone, %s. If they are one, say layout=joined."
              .formatted(table.rowWord(), layout.advice(Word.FIRST)));
    }
    layout.warnOfGuess(
        "the matrix is taken to go on at " + place + ", after a blank one",
        Word.JOINED,
        Word.FIRST);
    return table;
  }

  private static boolean hasPayoff(CellGrid table, int row) {
    return table.row(row).anyMatch(CellSyntax::isPayoff);
  }
}

package org.lazycfr.internal.efg;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import com.google.common.base.CharMatcher;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Some rows and columns of a sheet's cells. All cells share one buffer, since a string for each
 * would take thirty times the file's size.
 */
final class CellGrid {
  /** Spaces of every kind, and the end-of-file mark of old DOS editors. */
  private static final CharMatcher PADDING =
      CharMatcher.whitespace()
          .or(CharMatcher.anyOf("\u200B\u001A\u001C\u001D\u001E\u001F"))
          .precomputed();

  /**
   * All the cells of a sheet.
   *
   * @param ends where each cell's text starts, and then where the last one ends
   * @param firstCells each row's first cell, and then the number of cells
   * @param lines each row's line in the file
   */
  private record Store(
      char separator,
      StringBuilder text,
      IntArrayList ends,
      IntArrayList firstCells,
      IntArrayList lines) {
    int length(int row) {
      return firstCells.getInt(row + 1) - firstCells.getInt(row);
    }

    String cell(int row, int column) {
      int cell = firstCells.getInt(row) + column;
      return column < length(row) ? text.substring(ends.getInt(cell), ends.getInt(cell + 1)) : "";
    }
  }

  private final Store store;
  private final int[] rows;
  private final int[] columns;
  private final boolean isFlipped;
  private final UnaryOperator<String> spelling;

  private CellGrid(
      Store store, int[] rows, int[] columns, boolean isFlipped, UnaryOperator<String> spelling) {
    this.spelling = spelling;
    this.store = store;
    this.rows = rows;
    this.columns = columns;
    this.isFlipped = isFlipped;
  }

  static CellGrid split(String text, char separator) throws IOException {
    Store store =
        new Store(
            separator,
            new StringBuilder(text.length()),
            IntArrayList.of(0),
            IntArrayList.of(0),
            new IntArrayList());
    try (CsvParser parser = new CsvFactory().createParser(text)) {
      parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        boolean isInRow = store.lines.size() == store.firstCells.size();
        if (token.isScalarValue()) {
          if (!isInRow) {
            store.lines.add(parser.currentTokenLocation().getLineNr());
          }
          store.ends.add(store.text.append(PADDING.trimFrom(parser.getText())).length());
        } else if (isInRow) {
          store.firstCells.add(store.ends.size() - 1);
        }
      }
    }
    int[] rows = IntStream.range(0, store.lines.size()).toArray();
    return new CellGrid(
        store,
        rows,
        IntStream.range(0, Arrays.stream(rows).map(store::length).max().orElse(0)).toArray(),
        false,
        UnaryOperator.identity());
  }

  char separator() {
    return store.separator;
  }

  int height() {
    return rows.length;
  }

  int width() {
    return columns.length;
  }

  String cell(int row, int column) {
    return spelling.apply(
        isFlipped
            ? store.cell(columns[column], rows[row])
            : store.cell(rows[row], columns[column]));
  }

  Stream<String> row(int row) {
    return IntStream.range(0, width()).mapToObj(column -> cell(row, column));
  }

  Stream<String> column(int column) {
    return flipped().row(column);
  }

  Stream<String> cells() {
    return IntStream.range(0, height()).boxed().flatMap(this::row);
  }

  /** A row's number in the file, from 1: its line or, in a flipped grid, its column. */
  int numberInFile(int row) {
    return isFlipped ? rows[row] + 1 : store.lines.getInt(rows[row]);
  }

  /** What the file's rows, or in a flipped grid its columns, are called. */
  String rowWord() {
    return isFlipped ? "column" : "line";
  }

  String placeOf(int row, int column) {
    return isFlipped
        ? flipped().placeOf(column, row)
        : "line " + numberInFile(row) + ", column " + (columns[column] + 1);
  }

  /** This grid with rows and columns swapped, so that a rule for rows serves columns too. */
  CellGrid flipped() {
    return new CellGrid(store, /* rows= */ columns, /* columns= */ rows, !isFlipped, spelling);
  }

  /** This grid with each cell shown in another spelling. */
  CellGrid respelt(UnaryOperator<String> other) {
    return new CellGrid(store, rows, columns, isFlipped, other);
  }

  CellGrid asWritten() {
    return respelt(UnaryOperator.identity());
  }

  CellGrid rows(IntPredicate isKept) {
    return new CellGrid(
        store,
        IntStream.range(0, height()).filter(isKept).map(row -> rows[row]).toArray(),
        columns,
        isFlipped,
        spelling);
  }

  CellGrid from(int firstRow, int firstColumn) {
    return rows(row -> row >= firstRow).flipped().rows(column -> column >= firstColumn).flipped();
  }

  /** This grid without its empty rows and columns. */
  CellGrid withoutBlanks() {
    CellGrid byColumn = rows(row -> hasFilled(row, 1)).flipped();
    return byColumn.rows(column -> byColumn.hasFilled(column, 1)).flipped();
  }

  /** Whether the first row has one cell fewer than every other. */
  boolean hasShortFirstRow() {
    int last = width() - 1;
    return height() > 1
        && last > 0
        && !cell(0, 0).isEmpty()
        && cell(0, last).isEmpty()
        && column(last).skip(1).noneMatch(String::isEmpty);
  }

  /** Whether a row has at least so many cells that are not empty. */
  boolean hasFilled(int row, int least) {
    // A short row is not searched to the end of the longest.
    int end = isFlipped ? width() : Math.min(width(), store.length(rows[row]));
    int count = 0;
    for (int column = 0; column < end && count < least; column++) {
      count += cell(row, column).isEmpty() ? 0 : 1;
    }
    return count == least;
  }
}

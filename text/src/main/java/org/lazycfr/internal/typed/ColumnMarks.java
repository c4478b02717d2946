package org.lazycfr.internal.typed;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The decimal marks that a table's plain cases show, which settle a number such as 9,400. */
public final class ColumnMarks {
  private final char separator;
  private final List<Set<DecimalMark>> shown = new ArrayList<>();
  private final BitSet holdsText = new BitSet();

  public ColumnMarks(int columns, char separator) {
    this.separator = separator;
    for (int column = 0; column < columns; column++) {
      shown.add(EnumSet.noneOf(DecimalMark.class));
    }
  }

  /** Takes cells as they are written, so that text behind an apostrophe shows nothing. */
  public void observe(List<String> cells) {
    for (int column = 0; column < Math.min(cells.size(), shown.size()); column++) {
      String cell = cells.get(column).trim();
      List<DecimalMark> fitting = SheetNumber.marksOf(cell);
      if (fitting.size() == 1) {
        shown.get(column).addAll(fitting);
      } else if (fitting.isEmpty() && !cell.isEmpty()) {
        holdsText.set(column);
      }
    }
  }

  /**
   * The mark of the column, or else of the other columns of numbers. Where none shows any, commas
   * between the cells make a point the decimal mark, as in lazycfr's own files.
   */
  Optional<DecimalMark> settle(int column, String number) {
    Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
    marks.addAll(shown.get(column));
    if (marks.isEmpty()) {
      for (int other = 0; other < shown.size(); other++) {
        marks.addAll(holdsText.get(other) ? Set.of() : shown.get(other));
      }
    }
    if (marks.isEmpty() && separator == ',' && number.contains(".")) {
      return Optional.of(DecimalMark.POINT);
    }
    return marks.size() == 1 ? marks.stream().findAny() : Optional.empty();
  }
}

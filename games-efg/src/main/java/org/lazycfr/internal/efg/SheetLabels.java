package org.lazycfr.internal.efg;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lazycfr.internal.efg.SheetLayout.Word;

/**
 * Where a table has the labels of its strategies.
 *
 * @param above whether the first row labels the columns
 * @param before whether the first column labels the rows
 * @param lacksCorner whether the first row has no cell above the rows' labels, as R writes it
 */
record SheetLabels(boolean above, boolean before, boolean lacksCorner) {
  private static final Pattern INDEX_NAME =
      Pattern.compile("(?i)id|index|idx|row|no\\.?|nr\\.?|#|strategy|action|unnamed: 0|\\.\\.\\.1");

  /** The labels that the layout names. If it names none, they are guessed. */
  static SheetLabels find(CellGrid table, SheetLayout layout) {
    if (layout.namesShape()) {
      boolean both = layout.has(Word.BOTH);
      return new SheetLabels(
          both || layout.has(Word.HEADER),
          both || layout.has(Word.LABELS),
          both && table.hasShortFirstRow());
    }
    boolean wordsAbove = hasWordsAbove(table, CellSyntax::isPayoff);
    boolean wordsBefore = hasWordsAbove(table.flipped(), CellSyntax::isPayoff);
    if (table.hasShortFirstRow()
        && (CellSyntax.isPayoff(table.cell(0, 0)) ? wordsBefore : wordsAbove)) {
      if (!wordsBefore && !CellSyntax.countUp(table.column(0).skip(1))) {
        layout.warnOfGuess(
            "its first column is taken as labels, since the header is one cell short",
            Word.BOTH,
            Word.HEADER);
      }
      return new SheetLabels(true, true, true);
    }
    boolean cornerIsPayoff = CellSyntax.isPayoff(table.cell(0, 0));
    SheetLabels labels =
        table.width() == 1
            ? new SheetLabels(!cornerIsPayoff, false, false)
            : byWords(table, CellSyntax::isPayoff);
    labels.refuseMistypedPayoffs(table, layout);
    if (layout.checksCells()) {
      OddCells.refuseAsLabels(table, labels, layout);
    }
    if (labels.above && labels.before && (cornerIsPayoff || !(wordsAbove || wordsBefore))) {
      layout.warnOfGuess(
          "its first row and column are taken as labels, "
              + (cornerIsPayoff
                  ? "though their corner is a number"
                  : "since their corner is no number"),
          Word.BOTH,
          Word.HEADER);
    }
    if (labels.above) {
      labels.doubtFirstRow(table, labels.before ? Word.LABELS : Word.BARE, layout);
    }
    if (labels.before) {
      labels.doubtFirstRow(table.flipped(), labels.above ? Word.HEADER : Word.BARE, layout);
    }
    return labels.withNumbering(table, layout);
  }

  /** A first row or column of words is labels. Labels that are numbers show only by the corner. */
  static SheetLabels byWords(CellGrid table, Predicate<String> isPayoff) {
    String corner = table.cell(0, 0);
    boolean above = hasWordsAbove(table, isPayoff);
    boolean before = hasWordsAbove(table.flipped(), isPayoff);
    boolean byCorner = corner.isEmpty() || (!isPayoff.test(corner) && !above && !before);
    return new SheetLabels(above || byCorner, before || byCorner, false);
  }

  /** The cells that hold payoffs. */
  CellGrid body(CellGrid table) {
    return table.from(above ? 1 : 0, before ? 1 : 0);
  }

  List<String> ofRows(CellGrid table) {
    return before
        ? table.asWritten().column(0).skip(above ? 1 : 0).toList()
        : numbers(body(table).height());
  }

  List<String> ofColumns(CellGrid table) {
    int width = body(table).width();
    return above
        ? table.asWritten().row(0).skip(before && !lacksCorner ? 1 : 0).limit(width).toList()
        : numbers(width);
  }

  /** The word with which a user would ask for these labels. */
  Word word() {
    if (above) {
      return before ? Word.BOTH : Word.HEADER;
    }
    return before ? Word.LABELS : Word.BARE;
  }

  private static boolean hasWordsAbove(CellGrid table, Predicate<String> isPayoff) {
    return table.width() > 1 && table.row(0).skip(1).noneMatch(isPayoff);
  }

  /** A mistyped payoff must not turn its row or its column into labels. */
  private void refuseMistypedPayoffs(CellGrid table, SheetLayout layout) {
    CellGrid labelsFirst = above ? table : table.flipped();
    boolean cornerIsPayoff = CellSyntax.isPayoff(table.cell(0, 0));
    boolean allLookLikePayoffs = labelsFirst.row(0).allMatch(CellSyntax::looksLikePayoff);
    boolean isMistyped = cornerIsPayoff ? above != before : (above || before) && allLookLikePayoffs;
    if (isMistyped) {
      throw layout.notANumber(labelsFirst, cornerIsPayoff ? 1 : 0, word());
    }
  }

  /** Warns if the labels in a grid's first row may be payoffs that cannot be read. */
  private void doubtFirstRow(CellGrid table, Word asPayoffs, SheetLayout layout) {
    List<String> labels = table.row(0).skip(above && before ? 1 : 0).toList();
    boolean areAlike = labels.size() > 1 && labels.stream().allMatch(labels.get(0)::equals);
    boolean lookLikeNumbers =
        labels.stream()
            .allMatch(cell -> !CellSyntax.isPayoff(cell) && CellSyntax.looksLikePayoff(cell));
    if (!table.cell(0, 0).isEmpty() && (areAlike || lookLikeNumbers)) {
      layout.warnOfGuess(
          "its first %s is taken as labels, though they %s"
              .formatted(table.rowWord(), areAlike ? "are all the same" : "look like numbers"),
          word(),
          asPayoffs);
    }
  }

  /** A first row or column of payoffs that count up may be the strategies' numbers. */
  private SheetLabels withNumbering(CellGrid table, SheetLayout layout) {
    CellGrid body = body(table);
    SheetLabels numberedRows = new SheetLabels(above, true, false);
    boolean rowsCount =
        !before && body.height() > 1 && body.width() > 1 && CellSyntax.countUp(body.column(0));
    if (rowsCount && above && INDEX_NAME.matcher(table.cell(0, 0)).matches()) {
      layout.warnOfGuess(
          "the column '" + table.cell(0, 0) + "' is taken as the rows' numbers",
          numberedRows.word(),
          word());
      return numberedRows;
    }
    // Too many games of 2 × 2 start with 0 and 1 to warn of them all.
    boolean isLarger = Math.max(body.height(), body.width()) > 2;
    if (rowsCount && (above || isLarger)) {
      layout.warnOfGuess(
          "its first column is taken as payoffs, though it could number the rows",
          word(),
          numberedRows.word());
    }
    if (!above && isLarger && body.height() > 1 && CellSyntax.countUp(body.row(0))) {
      layout.warnOfGuess(
          "its first row is taken as payoffs, though it could number the columns",
          word(),
          before ? Word.BOTH : Word.HEADER);
    }
    return this;
  }

  private static List<String> numbers(int strategies) {
    return IntStream.rangeClosed(1, strategies).mapToObj(Integer::toString).toList();
  }
}

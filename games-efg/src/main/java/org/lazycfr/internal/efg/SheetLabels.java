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
    SheetLabels labels = byWords(table, CellSyntax::isPayoff);
    labels.refuseMistypedPayoffs(table, layout);
    if (labels.above && !wordsAbove && !wordsBefore) {
      layout.warnOfGuess(
          "its first row and column are taken as labels, since their corner is no number",
          Word.BOTH,
          Word.HEADER);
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
    return before ? table.column(0).skip(above ? 1 : 0).toList() : numbers(body(table).height());
  }

  List<String> ofColumns(CellGrid table) {
    int width = body(table).width();
    return above
        ? table.row(0).skip(before && !lacksCorner ? 1 : 0).limit(width).toList()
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
      int column = cornerIsPayoff ? 1 : 0;
      throw layout.error(
          labelsFirst.placeOf(0, column),
          "the row player's payoff must be a number, not '%s'. If this %s has labels, %s."
              .formatted(
                  labelsFirst.cell(0, column), labelsFirst.rowWord(), layout.advice(word())));
    }
    if (above
        && before
        && !table.cell(0, 0).isEmpty()
        && table
            .row(0)
            .skip(1)
            .allMatch(cell -> !CellSyntax.isPayoff(cell) && CellSyntax.looksLikePayoff(cell))) {
      layout.warnOfGuess(
          "its first row is taken as labels, though they look like numbers",
          Word.BOTH,
          Word.LABELS);
    }
  }

  /** A first row or column of payoffs that count up may be the strategies' numbers. */
  private SheetLabels withNumbering(CellGrid table, SheetLayout layout) {
    CellGrid body = body(table);
    SheetLabels numberedRows = new SheetLabels(above, true, false);
    if (!before && body.height() > 1 && body.width() > 1 && CellSyntax.countUp(body.column(0))) {
      if (above && INDEX_NAME.matcher(table.cell(0, 0)).matches()) {
        layout.warnOfGuess(
            "the column '" + table.cell(0, 0) + "' is taken as the rows' numbers",
            numberedRows.word(),
            word());
        return numberedRows;
      }
      if (above || body.height() > 2) {
        layout.warnOfGuess(
            "its first column is taken as payoffs, though it could number the rows",
            word(),
            numberedRows.word());
      }
    } else if (!above && body.width() > 2 && body.height() > 1 && CellSyntax.countUp(body.row(0))) {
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

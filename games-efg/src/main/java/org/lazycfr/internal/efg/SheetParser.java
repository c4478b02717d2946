package org.lazycfr.internal.efg;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads a matrix game as a spreadsheet or a script saves it, and says what it has read.
 *
 * <ol>
 *   <li>{@link SheetText} splits the text into cells, and {@link OddCells} respells their numbers.
 *   <li>{@link TableFinder} drops all that stands around the table.
 *   <li>{@link LongSheet} or {@link SheetLabels} tells the labels from the payoffs.
 *   <li>{@link SheetPayoffs} reads the payoffs.
 * </ol>
 */
final class SheetParser {
  private static final int MOST_LABELS_SHOWN = 6;
  private static final int LONGEST_LABEL_SHOWN = 20;
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(grand )?(total|sum|mean|average|min|max|maximin|minimax)(imum)?:?");

  private SheetParser() {}

  static FileTree parse(Reader reader, SheetLayout layout) throws IOException {
    String text = SheetText.read(reader, layout);
    if (layout.has(SheetLayout.Word.AS_BEFORE)) {
      return EarlySheetParser.parse(text, layout);
    }
    CellGrid table =
        TableFinder.find(
            layout.checksCells()
                ? OddCells.split(text, layout)
                : SheetText.split(text, UnaryOperator.identity(), layout),
            layout);
    Optional<LongSheet> lines = LongSheet.of(table, layout);
    if (lines.isEmpty()) {
      return readMatrix(table, SheetLabels.find(table, layout), layout);
    }
    if (layout.checksCells()) {
      OddCells.refuseAsLabels(lines.get(), layout);
    }
    SheetPayoffs payoffs = new SheetPayoffs(table, lines.get().payoffCells(), layout);
    return build(lines.get().matrix(payoffs, layout), payoffs, ", a line for each pair", layout);
  }

  /** Reads a table that has a row for each of the first player's strategies. */
  static FileTree readMatrix(CellGrid table, SheetLabels labels, SheetLayout layout) {
    CellGrid body = labels.body(table);
    if (body.height() == 0 || body.width() == 0) {
      throw layout.error(
          "has no payoff. A matrix has a number for each row and column, and perhaps labels above and before them.");
    }
    if (Math.max(body.height(), body.width()) > InfosetMoves.MAX_ACTIONS) {
      throw layout.error(
          "gives a player more than the limit of " + InfosetMoves.MAX_ACTIONS + " actions");
    }
    SheetPayoffs payoffs = new SheetPayoffs(table, body, layout);
    MatrixGame matrix =
        new MatrixGame(
            MatrixGame.SHEET_PLAYERS, labels.ofRows(table), labels.ofColumns(table), payoffs::at);
    return build(matrix, payoffs, "", layout);
  }

  /** Builds the tree, which reads every payoff, and then says how the sheet was read. */
  private static FileTree build(
      MatrixGame matrix, SheetPayoffs payoffs, String shape, SheetLayout layout) {
    FileTree tree = matrix.tree();
    for (List<String> labels : List.of(matrix.rows(), matrix.columns())) {
      String last = labels.get(labels.size() - 1);
      if (SUMMARY.matcher(last).matches()) {
        layout.warn("'" + last + "' is taken as a strategy. If it sums up the others, delete it.");
      }
    }
    String size = matrix.rows().size() + " × " + matrix.columns().size();
    String labels = "rows " + listed(matrix.rows()) + ", columns " + listed(matrix.columns());
    layout
        .user()
        .note(
            "read %s as %s, %s%s%s"
                .formatted(layout.file(), size, labels, shape, payoffs.describe()));
    return tree;
  }

  private static String listed(List<String> labels) {
    return labels.stream()
        .limit(MOST_LABELS_SHOWN)
        .map(label -> label.substring(0, Math.min(label.length(), LONGEST_LABEL_SHOWN)))
        .map(label -> label.isEmpty() || label.contains(" ") ? "'" + label + "'" : label)
        .collect(Collectors.joining(" ", "", labels.size() > MOST_LABELS_SHOWN ? " …" : ""));
  }
}

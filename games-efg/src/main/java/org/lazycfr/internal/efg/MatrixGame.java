package org.lazycfr.internal.efg;

import java.util.List;
import java.util.function.ToDoubleBiFunction;

/** A matrix game: both players' names and strategies, and what the first wins. */
record MatrixGame(
    List<String> players,
    List<String> rows,
    List<String> columns,
    ToDoubleBiFunction<Integer, Integer> payoffs) {
  static final List<String> SHEET_PLAYERS = List.of("Row", "Column");

  /** A tree in which the second player does not see the first move. */
  FileTree tree() {
    FileInfosets infosets = new FileInfosets();
    FileTree tree = new FileTree(infosets);
    tree.reserve(1 + rows.size() * (1L + columns.size()));
    int firstRow =
        tree.setInner(0, infosets.add(0, 1, players.get(0), InfosetMoves.ofPlayer(rows)));
    int reply = infosets.add(1, 1, players.get(1), InfosetMoves.ofPlayer(columns));
    for (int row = 0; row < rows.size(); row++) {
      int firstLeaf = tree.setInner(firstRow + row, reply);
      for (int column = 0; column < columns.size(); column++) {
        tree.setLeaf(firstLeaf + column, payoffs.applyAsDouble(row, column));
      }
    }
    return tree;
  }
}

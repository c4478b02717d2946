package org.lazycfr.internal.classic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.lazycfr.api.Board;

/** Draws what a player knows of a {@link PhantomBoard}. */
record PhantomPicture(int rows, int columns, boolean hexagonal, boolean abrupt) {
  private static final List<String> STONES = List.of("X", "O");

  /** The player's board after all these tries. The goal completes "Player 0 plays X, and must". */
  Board after(List<String> tries, int player, String goal) {
    Set<String> taken = new HashSet<>();
    Map<String, String> marks = new HashMap<>();
    List<String> notes = new ArrayList<>();
    int mover = 0;
    for (String cell : tries) {
      boolean failed = !taken.add(cell);
      if (mover == player) {
        marks.put(cell, STONES.get(failed ? 1 - player : player));
        notes.add(failed ? "failed" : "");
      } else {
        notes.add((failed ? "failed, " : "") + "hidden from player " + player);
      }
      mover = failed && !abrupt ? mover : 1 - mover;
    }
    String caption =
        "Player %s plays %s, and must %s. It sees an %s only where one of its own tries has failed."
            .formatted(player, STONES.get(player), goal, STONES.get(1 - player));
    return new Board(
        IntStream.range(0, rows).mapToObj(this::cellsOf).toList(),
        hexagonal,
        marks,
        caption,
        notes);
  }

  private List<String> cellsOf(int row) {
    return IntStream.range(0, columns)
        .mapToObj(column -> PhantomBoard.cellName(row, column))
        .toList();
  }
}

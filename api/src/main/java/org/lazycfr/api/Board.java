package org.lazycfr.api;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a player knows at a decision, as a small board for the strategy's page. See {@link
 * Game#board}. All of it is shown as plain text.
 *
 * @param rows the names of the cells, from the top left. A cell whose name is an action's label
 *     shows that action's probability.
 * @param hexagonal whether the cells are hexagons, with each row half a cell to the right of the
 *     row above it
 * @param marks a letter or two for each cell in which the player knows of something, by the cell's
 *     name
 * @param caption a sentence or two that explain the marks
 * @param moveNotes for each move so far, a remark such as "hidden", or else an empty string. The
 *     list may end early.
 */
@Stable(since = "0.5.0", audience = Stable.Audience.GAME_AUTHORS)
public record Board(
    List<List<String>> rows,
    boolean hexagonal,
    Map<String, String> marks,
    String caption,
    List<String> moveNotes) {
  /** Copies the lists and the map, and refuses a mark that is in no cell. */
  public Board {
    rows = rows.stream().map(List::copyOf).toList();
    marks = Collections.unmodifiableMap(new TreeMap<>(marks));
    moveNotes = List.copyOf(moveNotes);
    for (String cell : marks.keySet()) {
      if (rows.stream().noneMatch(row -> row.contains(cell))) {
        throw new BadInputException("a board has a mark in '" + cell + "', but no such cell");
      }
    }
  }
}

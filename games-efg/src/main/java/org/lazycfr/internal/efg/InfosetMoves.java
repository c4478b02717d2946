package org.lazycfr.internal.efg;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The labels of an infoset's moves and, for chance, their probabilities. Many infosets share one.
 */
record InfosetMoves(List<String> labels, DoubleList probabilities) {
  static final int MAX_ACTIONS = 1_000_000;

  InfosetMoves {
    labels = List.copyOf(labels);
  }

  static InfosetMoves ofPlayer(List<String> labels) {
    return new InfosetMoves(labels, DoubleList.of());
  }

  /**
   * Position decides which action is which. Other labels are harmless, but a label in another place
   * looks like a slip.
   */
  void warnIfReordered(InfosetMoves earlier, Lexer lexer, Lexer.Token start) {
    if (labels.equals(earlier.labels)) {
      return;
    }
    Set<String> known = Set.copyOf(earlier.labels);
    if (IntStream.range(0, labels.size())
        .anyMatch(
            move ->
                !labels.get(move).isEmpty()
                    && !labels.get(move).equals(earlier.labels.get(move))
                    && known.contains(labels.get(move)))) {
      lexer.warn(
          start,
          "this node lists its infoset's actions in another order than the first did. They go by position, whatever their labels.");
    }
  }

  static void checkCount(long actions, Lexer lexer, Lexer.Token start) {
    if (actions > MAX_ACTIONS) {
      throw lexer.error(start, "a node has more than the limit of " + MAX_ACTIONS + " actions");
    }
  }
}

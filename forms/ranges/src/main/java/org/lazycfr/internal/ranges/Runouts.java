package org.lazycfr.internal.ranges;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lazycfr.api.PublicState;

/**
 * Public trees in which all remaining cards are dealt and the hands are shown for one chip. Walking
 * one gives equities.
 */
final class Runouts {
  private final Map<DealtBoard, Optional<RangeNode>> byBoard = new HashMap<>();

  /**
   * The runout from a board. There is none if the game has a last board on which it never ranks the
   * hands.
   */
  Optional<RangeNode> from(DealtBoard board) {
    if (!byBoard.containsKey(board)) {
      byBoard.put(board, build(board));
    }
    return byBoard.getOrDefault(board, Optional.empty());
  }

  private Optional<RangeNode> build(DealtBoard board) {
    RangeNode[] next =
        board.later().stream().flatMap(later -> from(later).stream()).toArray(RangeNode[]::new);
    boolean isLast = board.later().isEmpty();
    if (isLast ? !board.hasShowdown() : next.length < board.later().size()) {
      return Optional.empty();
    }
    PublicState.Kind kind = isLast ? PublicState.Kind.SHOWDOWN : PublicState.Kind.DEAL;
    return Optional.of(new RangeNode(kind, -1, 1, board, List.of(), next, 0, 0, 0));
  }
}

package org.lazycfr.internal.ranges;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.lazycfr.api.PublicState;

/** The paper's ξ in a range game: the most infosets of a player that one strategy reaches. */
final class RangeXi {
  private RangeXi() {}

  static long of(RangeNode root, int player) {
    return Arrays.stream(byHand(root, player)).sum();
  }

  private static long[] byHand(RangeNode node, int player) {
    BoardHands hands = node.hands(player);
    long[] most = new long[hands.size()];
    if (node.kind() == PublicState.Kind.DEAL) {
      List<long[]> byMove = Stream.of(node.children()).map(child -> byHand(child, player)).toList();
      for (DealtBoard.Draw draw : node.board().draws()) {
        long[] below = byMove.get(draw.move());
        for (int hand = 0; hand < below.length; hand++) {
          most[hands.find(draw.symmetry().ofMask(draw.board().side(player).hand(hand).mask()))] +=
              below[hand];
        }
      }
      return most;
    }
    for (RangeNode child : node.children()) {
      long[] below = byHand(child, player);
      for (int hand = 0; hand < below.length; hand++) {
        most[hand] =
            node.player() == player
                ? Math.max(most[hand], 1 + below[hand])
                : most[hand] + below[hand];
      }
    }
    return most;
  }
}

package org.lazycfr.internal.compact;

import org.jspecify.annotations.Nullable;
import org.lazycfr.api.PublicTree.Hands;
import org.lazycfr.api.PublicTree.Node;
import org.lazycfr.internal.ranges.RangeTree;

/**
 * A player's hands on one board, with one place in a row for all that its symmetries make alike.
 */
final class HandClasses {
  /** By hand. */
  final char[] classOf;

  // By class.
  final char[] leaders;
  final float[] sizes;

  /** By class, the class that its hands had on the previous board. */
  final char[] earlier;

  HandClasses(RangeTree game, Node node, int player, @Nullable HandClasses before) {
    Hands hands = node.hands(player);
    int[] leaderOf = game.orbits(node, player).leadersOf(hands.size());
    classOf = new char[hands.size()];
    leaders = new char[game.classes(node, player)];
    sizes = new float[leaders.length];
    earlier = new char[leaders.length];
    char count = 0;
    for (char hand = 0; hand < classOf.length; hand++) {
      if (leaderOf[hand] == hand) {
        leaders[count] = hand;
        earlier[count] = before == null ? count : before.classOf[hands.before(hand)];
        classOf[hand] = count++;
      } else {
        classOf[hand] = classOf[leaderOf[hand]];
      }
      sizes[classOf[hand]]++;
    }
  }

  int count() {
    return leaders.length;
  }
}

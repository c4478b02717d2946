package org.lazycfr.internal.ranges;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.HashSet;
import java.util.Set;
import org.lazycfr.api.PublicState;

/** Digests all that decides the play of a range game. */
final class RangeDigest {
  private final RangeTree game;
  private final Hasher hasher = Hashing.murmur3_128().newHasher();
  private final Set<DealtBoard> seen = new HashSet<>();

  private RangeDigest(RangeTree game) {
    this.game = game;
  }

  static String of(RangeTree game) {
    RangeDigest digest = new RangeDigest(game);
    digest.add(game.root());
    return digest.hasher.hash().toString();
  }

  private void add(RangeNode node) {
    hasher
        .putUnencodedChars(node.kind().name())
        .putInt(node.player())
        .putInt(node.moves())
        .putDouble(node.payoff());
    if (seen.add(node.board())) {
      for (int player = 0; player < 2; player++) {
        BoardHands hands = node.hands(player);
        for (int hand = 0; hand < hands.size(); hand++) {
          hasher
              .putLong(hands.hand(hand).mask())
              .putDouble(hands.weight(hand))
              .putInt(hands.rank(hand));
        }
      }
    }
    if (node.kind() == PublicState.Kind.DECISION) {
      game.locksAt(node).digest(hasher);
    }
    for (RangeNode child : node.children()) {
      add(child);
    }
  }
}

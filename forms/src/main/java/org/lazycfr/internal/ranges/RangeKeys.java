package org.lazycfr.internal.ranges;

import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.lazycfr.api.CardTable;
import org.lazycfr.api.Hand;
import org.lazycfr.internal.form.Labelled;

/** A range game's infosets by their keys: a hand's label, and the public moves. */
final class RangeKeys {
  private static final Splitter PARTS = Splitter.on(CardTable.SEPARATOR);

  private final RangeNode root;
  private final int player;
  private final Map<String, Hand> hands;

  RangeKeys(RangeNode root, int player) {
    this.root = root;
    this.player = player;
    hands = Maps.uniqueIndex(root.board().hands(player), Hand::label);
  }

  Optional<Labelled> find(String key) {
    Iterator<String> parts = PARTS.split(key).iterator();
    Hand hand = hands.get(parts.next());
    RangeNode node = root;
    while (parts.hasNext()) {
      int move = node.labels().indexOf(parts.next());
      if (move < 0) {
        return Optional.empty();
      }
      node = node.child(move);
    }
    return hand == null || node.player() != player || node.hands(player).find(hand) < 0
        ? Optional.empty()
        : Optional.of(labelled(node, hand, key));
  }

  /**
   * Streams the player's infosets at and below a state, with each state's hands in the game's
   * order.
   */
  static void forEach(RangeNode node, String path, int player, Consumer<Labelled> consumer) {
    if (node.player() == player) {
      forEachAt(node, path, consumer);
    }
    for (int move = 0; move < node.moves(); move++) {
      forEach(node.child(move), after(path, node, move), player, consumer);
    }
  }

  /** Streams the infosets of one decision. */
  static void forEachAt(RangeNode decision, String path, Consumer<Labelled> consumer) {
    for (Hand hand : decision.board().hands(decision.player())) {
      consumer.accept(labelled(decision, hand, hand.label() + path));
    }
  }

  /** The public part of a key, one move on. */
  static String after(String path, RangeNode node, int move) {
    return path + CardTable.SEPARATOR + node.labels().get(move);
  }

  private static Labelled labelled(RangeNode decision, Hand hand, String key) {
    int player = decision.player();
    return new Labelled(
        player,
        decision.firstInfoset() + decision.hands(player).find(hand),
        key,
        decision.labels());
  }
}

package org.lazycfr.internal.ranges;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lazycfr.api.CardTable;
import org.lazycfr.api.Hand;
import org.lazycfr.api.PublicState;
import org.lazycfr.internal.form.LabelledInfoset;

/**
 * A public state of the whole game, with the labels that users know it by.
 *
 * @param node the compiled state that stands for this state
 * @param symmetry takes the cards of that state to this one's
 * @param key the part of its infosets' keys that follows the hand
 */
record PublicLine(RangeNode node, Permutation symmetry, String key) {

  static PublicLine start(RangeNode root) {
    return new PublicLine(root, root.board().symmetries().get(0), "");
  }

  /** A decision's actions, or all of a deal's cards. */
  List<String> moves() {
    return isDeal() ? renamed().labels() : node.labels();
  }

  PublicLine after(int move) {
    if (!isDeal()) {
      return new PublicLine(
          node.child(move), symmetry, key + CardTable.SEPARATOR + node.labels().get(move));
    }
    DealtBoard.RenamedDraws renamed = renamed();
    DealtBoard.Draw draw = renamed.draws().get(move);
    return new PublicLine(
        node.child(draw.move()),
        symmetry.after(draw.symmetry()),
        key + CardTable.SEPARATOR + renamed.labels().get(move));
  }

  /** Streams the player's infosets here and below. */
  void forEachInfoset(int player, List<Hand> hands, Consumer<LabelledInfoset> consumer) {
    if (node.player() == player) {
      forEachInfosetHere(hands, consumer);
    }
    for (int move = 0, moves = moves().size(); move < moves; move++) {
      after(move).forEachInfoset(player, hands, consumer);
    }
  }

  /** Streams a decision's infosets, for those of the given hands that are still possible. */
  void forEachInfosetHere(List<Hand> hands, Consumer<LabelledInfoset> consumer) {
    hands.forEach(hand -> infosetOf(hand).ifPresent(consumer));
  }

  /** The number that a hand has at the compiled state, or -1 if the board rules it out. */
  int numberOf(int player, Hand hand) {
    return node.hands(player).find(symmetry.originOfMask(hand.mask()));
  }

  Optional<LabelledInfoset> infosetOf(Hand hand) {
    int number = numberOf(node.player(), hand);
    return number < 0
        ? Optional.empty()
        : Optional.of(
            new LabelledInfoset(
                node.player(), node.firstInfoset() + number, hand.label() + key, node.labels()));
  }

  /** The line that the moves with these labels lead to, if they are all possible. */
  Optional<PublicLine> follow(List<String> labels) {
    PublicLine line = this;
    for (String label : labels) {
      int move = line.moveOf(label);
      if (move < 0) {
        return Optional.empty();
      }
      line = line.after(move);
    }
    return Optional.of(line);
  }

  private boolean isDeal() {
    return node.kind() == PublicState.Kind.DEAL;
  }

  private DealtBoard.RenamedDraws renamed() {
    return node.board().renamedBy(symmetry);
  }

  /**
   * The number of the move with this label, or a negative number. A deal's cards may come in any
   * order.
   */
  private int moveOf(String label) {
    return isDeal()
        ? LongArrays.binarySearch(
            renamed().cards(), node.board().table().cardsIn(label), Long::compareUnsigned)
        : node.labels().indexOf(label);
  }
}

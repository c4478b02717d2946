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
 * @param node the compiled state that stands for it
 * @param symmetry takes the cards of that state to this one's
 * @param key the part of its infosets' keys that follows the hand
 */
record Line(RangeNode node, Permutation symmetry, String key) {

  static Line start(RangeNode root) {
    return new Line(root, root.board().symmetries().get(0), "");
  }

  /** A decision's actions, or all of a deal's cards. */
  List<String> moves() {
    return isDeal() ? shown().labels() : node.labels();
  }

  Line after(int move) {
    if (!isDeal()) {
      return new Line(
          node.child(move), symmetry, key + CardTable.SEPARATOR + node.labels().get(move));
    }
    Board.Shown shown = shown();
    Board.Draw draw = shown.draws().get(move);
    return new Line(
        node.child(draw.move()),
        symmetry.after(draw.symmetry()),
        key + CardTable.SEPARATOR + shown.labels().get(move));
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

  /** The line that so many moves lead to, if they are all possible. */
  Optional<Line> follow(List<String> labels) {
    Line line = this;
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

  private Board.Shown shown() {
    return node.board().shownBy(symmetry);
  }

  /** Negative if there is none. A deal's cards may come in any order. */
  private int moveOf(String label) {
    return isDeal()
        ? LongArrays.binarySearch(
            shown().cards(), node.board().table().cardsIn(label), Long::compareUnsigned)
        : node.labels().indexOf(label);
  }
}

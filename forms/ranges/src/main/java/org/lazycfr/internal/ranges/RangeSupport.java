package org.lazycfr.internal.ranges;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.lazycfr.api.PublicState;
import org.lazycfr.internal.numbered.Behaviour;

/** Finds the infosets that a profile reaches, by following which hands play to each state. */
final class RangeSupport {
  private final Behaviour.Rows profile;
  private final int streets;
  private final int player;
  private final BitSet reached = new BitSet();

  private RangeSupport(Behaviour profile, int player, int streets) {
    this.profile = profile.newRows();
    this.streets = streets;
    this.player = player;
  }

  /** The player's infosets that have a positive probability when both play the profile. */
  static BitSet reached(RangeNode root, Behaviour profile, int player, int streets) {
    RangeSupport support = new RangeSupport(profile, player, streets);
    int[][] all = new int[2][];
    Arrays.setAll(all, whose -> IntStream.range(0, root.hands(whose).size()).toArray());
    support.visit(root, all);
    return support.reached;
  }

  private void visit(RangeNode node, int[][] playing) {
    if (node.player() == player) {
      for (int hand : playing[player]) {
        long cards = node.hands(player).hand(hand).mask();
        BoardHands others = node.hands(1 - player);
        reached.set(
            node.firstInfoset() + hand,
            Arrays.stream(playing[1 - player])
                .anyMatch(other -> (others.hand(other).mask() & cards) == 0));
      }
    }
    for (int move = 0; move < node.moves(); move++) {
      if (!node.child(move).isLeaf() && node.child(move).board().street() < streets) {
        visit(
            node.child(move),
            new int[][] {after(node, move, 0, playing[0]), after(node, move, 1, playing[1])});
      }
    }
  }

  private int[] after(RangeNode node, int move, int whose, int[] hands) {
    if (node.kind() == PublicState.Kind.DEAL) {
      BoardHands later = node.child(move).hands(whose);
      return Arrays.stream(hands).map(later::after).filter(hand -> hand >= 0).toArray();
    }
    if (node.player() != whose) {
      return hands;
    }
    double[] probabilities = profile.of(node, move);
    return Arrays.stream(hands).filter(hand -> probabilities[hand] > 0).toArray();
  }
}

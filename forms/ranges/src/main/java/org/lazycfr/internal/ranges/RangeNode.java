package org.lazycfr.internal.ranges;

import java.util.List;
import org.lazycfr.api.PublicState;
import org.lazycfr.api.PublicTree.Node;

/**
 * A compiled public state.
 *
 * @param labels a decision's actions, or a deal's cards
 * @param children filled in by the compiler, and then never changed
 * @param firstSequence the number of the sequence of a decision's action 0 and hand 0
 */
@SuppressWarnings("ArrayRecordComponent") // The array is for the walk, and never compared.
record RangeNode(
    PublicState.Kind kind,
    int player,
    double payoff,
    DealtBoard board,
    List<String> labels,
    RangeNode[] children,
    int index,
    int firstInfoset,
    int firstSequence)
    implements Node {
  @Override
  public int moves() {
    return children.length;
  }

  @Override
  public RangeNode child(int move) {
    return children[move];
  }

  @Override
  public double probability() {
    return board.dealProbability();
  }

  @Override
  public BoardHands hands(int whose) {
    return board.side(whose);
  }

  @Override
  public int firstSequence(int action) {
    return firstSequence + action * hands(player).size();
  }

  boolean isLeaf() {
    return children.length == 0;
  }
}

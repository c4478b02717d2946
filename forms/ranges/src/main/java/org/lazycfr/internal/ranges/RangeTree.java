package org.lazycfr.internal.ranges;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Hand;
import org.lazycfr.api.PublicTree;
import org.lazycfr.api.PublicTree.Node;
import org.lazycfr.api.PublicTree.Visitor;
import org.lazycfr.api.PublicTree.Walk;
import org.lazycfr.api.Workers;

/**
 * A range game's public states. In compact form, one subtree stands for all cards that are alike.
 */
public final class RangeTree implements PublicTree {
  private static final double LEAST_POSSIBLE_PAIRS = 1e-6;

  private final RangeNode root;
  private final List<List<Hand>> hands;
  private final List<Node> decisions;
  private final List<List<RangeNode>> byPlayer;
  private final int[][] firstInfosets = new int[2][];

  /** By decision. The array ends after the last decision that has locks. */
  private final LockedHands[] locks;

  private final TreeSize size;
  private final TreeSize whole;
  private final double compileSeconds;

  RangeTree(
      RangeNode root,
      List<RangeNode> decisions,
      LockedHands[] locks,
      TreeSize size,
      TreeSize whole,
      double compileSeconds) {

    this.whole = whole;
    this.locks = locks;
    hands = root.board().table().handsBeside(0);
    this.root = root;
    this.decisions = List.copyOf(decisions);
    this.size = size;
    this.compileSeconds = compileSeconds;
    byPlayer =
        IntStream.of(0, 1)
            .mapToObj(player -> decisions.stream().filter(node -> node.player() == player).toList())
            .toList();
    for (int player = 0; player < 2; player++) {
      firstInfosets[player] =
          byPlayer.get(player).stream().mapToInt(RangeNode::firstInfoset).toArray();
    }
  }

  /** The size of the compiled tree. */
  public TreeSize size() {
    return size;
  }

  /** The size of the whole game, with every board counted. */
  TreeSize wholeSize() {
    return whole;
  }

  double compileSeconds() {
    return compileSeconds;
  }

  List<RangeNode> decisionsOf(int player) {
    return byPlayer.get(player);
  }

  /** How many of the whole game's states a compiled state stands for. */
  public long copies(Node node) {
    return ((RangeNode) node).board().copies();
  }

  /** The number of the player's hands at a state, if hands that are alike count as one. */
  public int classes(Node node, int player) {
    return ((RangeNode) node).board().classes(player);
  }

  public HandOrbits orbits(Node node, int player) {
    return ((RangeNode) node).board().orbits(player);
  }

  /** The first of the hands that a decision's symmetries take this one to. */
  public int firstAlike(Node decision, int hand) {
    DealtBoard board = ((RangeNode) decision).board();
    BoardHands side = board.side(decision.player());
    int first = hand;
    for (int i = 1; i < board.symmetries().size(); i++) {
      first = Math.min(first, side.find(board.symmetries().get(i).ofMask(side.hand(hand).mask())));
    }
    return first;
  }

  public LeafSumPlan sumPlan(Node node, int player) {
    return ((RangeNode) node).board().sumPlan(player);
  }

  /** The player's hands at the start, in the game's own order. */
  List<Hand> hands(int player) {
    return hands.get(player);
  }

  @Override
  public RangeNode root() {
    return root;
  }

  @Override
  public List<Node> decisions() {
    return decisions;
  }

  @Override
  public long nodes() {
    return size.nodes();
  }

  @Override
  public int maxActions() {
    return size.maxActions();
  }

  @Override
  public Walk newWalk(Workers workers, Supplier<Visitor> visitors) {
    return new DenseWalk(
        this,
        workers,
        locks.length == 0 ? visitors : () -> new LockedVisitor(this, visitors.get()));
  }

  LockedHands locksAt(Node decision) {
    return decision.index() < locks.length ? locks[decision.index()] : LockedHands.NONE;
  }

  @Override
  public boolean hasLocks(Node decision) {
    return locksAt(decision).count() > 0;
  }

  @Override
  public void applyLocks(Node decision, int action, double[] byHand) {
    locksAt(decision).apply(action, byHand);
  }

  /**
   * Leaves subtract the pairs that share a card from all pairs, which leaves too few digits if that
   * is nearly all.
   *
   * @throws BadInputException if nearly all of the ranges' weight is in pairs that share a card
   */
  RangeTree requireResolvable(String name) {
    if (!(possiblePairs() >= LEAST_POSSIBLE_PAIRS)) {
      throw new BadInputException(
          name
              + ": all but a millionth of the ranges' weight is in pairs that share a card, which range form cannot resolve. Leave out the hands that block, or add --form histories.");
    }
    return this;
  }

  /** The share of the ranges' weight that is in pairs with no common card. */
  double possiblePairs() {
    return root.hands(0).possiblePairs();
  }

  public Node decisionOf(int player, int infoset) {
    int found = Arrays.binarySearch(firstInfosets[player], infoset);
    return byPlayer.get(player).get(found >= 0 ? found : -found - 2);
  }
}

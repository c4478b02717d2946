package org.lazycfr.internal.ranges;

import com.google.common.collect.ImmutableMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import org.lazycfr.api.PublicState;
import org.lazycfr.internal.form.GameShape;
import org.lazycfr.internal.form.HeapGuard;

/** Counts a range game's public states, infosets and sequences, and the memory that they need. */
public final class TreeSize {
  /** What the evaluator alone needs in range form, and all that compact form needs. */
  static final int LEAST_BYTES_PER_SEQUENCE = Double.BYTES;

  static final int BYTES_PER_STATE = 80;
  private static final int BYTES_PER_HAND_ON_A_BOARD = 64;
  static final long MOST_NUMBERED = Integer.MAX_VALUE - 64;

  private final long[] infosets = new long[2];
  private final long[] sequences = new long[2];
  private final LongArrayList sequencesByStreet = new LongArrayList();

  /** The number of sequences, if those of hands that are alike count as one. */
  private long classSequences;

  private long states;
  private long decisions;
  private long leaves;
  private long nodes;
  private long handsOnBoards;
  private long histories;
  private long terminals;
  private int depth;
  private int maxActions;
  private double largestPayoff;

  TreeSize() {}

  /** Counts a state so many times. */
  void add(PublicState state, DealtBoard board, int moves, int stateDepth, long copies) {
    states += copies;
    nodes += copies * (board.side(0).size() + board.side(1).size());
    // In history form, the two hands are dealt above the first public state.
    histories += copies * board.pairs() + (stateDepth == 0 ? 1 + board.side(0).size() : 0);
    depth = Math.max(depth, stateDepth + 2);
    largestPayoff = Math.max(largestPayoff, Math.abs(state.payoff()));
    if (state.kind() == PublicState.Kind.DECISION) {
      long hands = copies * board.side(state.player()).size();
      decisions += copies;
      infosets[state.player()] += hands;
      sequences[state.player()] += moves * hands;
      classSequences += moves * copies * board.classes(state.player());
      sequencesByStreet.size(Math.max(sequencesByStreet.size(), board.street() + 1));
      sequencesByStreet.set(
          board.street(), sequencesByStreet.getLong(board.street()) + moves * hands);
      maxActions = Math.max(maxActions, moves);
    } else if (moves == 0) {
      leaves += copies;
      terminals += copies * board.pairs();
    }
  }

  long sequencesWithin(int streets) {
    return sequencesByStreet.longStream().limit(streets).sum();
  }

  void addBoard(DealtBoard board) {
    handsOnBoards += board.side(0).size() + (board.isShared() ? 0 : board.side(1).size());
  }

  /** The memory that the compiled tree takes. */
  long bytes() {
    return BYTES_PER_STATE * states + BYTES_PER_HAND_ON_A_BOARD * handsOnBoards;
  }

  /** Whether the leanest solver would have room for a tree of this size. */
  boolean fits(BoardSelection built) {
    return canBeNumbered(built)
        && LEAST_BYTES_PER_SEQUENCE * classSequences + bytes() <= HeapGuard.capacity();
  }

  /** Compact form numbers no sequence. */
  boolean canBeNumbered(BoardSelection built) {
    long[] numbered = built == BoardSelection.DISTINCT ? infosets : sequences;
    return Math.max(numbered[0], numbered[1]) <= MOST_NUMBERED;
  }

  public long states() {
    return states;
  }

  boolean hasDeals() {
    return states > decisions + leaves;
  }

  public long infosets(int player) {
    return infosets[player];
  }

  /** The number of the player's sequences, without the empty sequence. */
  public long sequences(int player) {
    return sequences[player];
  }

  long classSequences() {
    return classSequences;
  }

  long nodes() {
    return nodes;
  }

  /** The counts that users are shown, of the game with this root. */
  GameShape shape(RangeNode root) {
    return new GameShape(
        histories,
        terminals,
        List.of(infosets[0], infosets[1]),
        List.of(1 + sequences[0], 1 + sequences[1]),
        depth,
        maxActions,
        List.of(RangeXi.of(root, 0), RangeXi.of(root, 1)),
        ImmutableMap.of(
            "hands", List.of(root.hands(0).size(), root.hands(1).size()),
            "public_decisions", decisions,
            "public_leaves", leaves),
        PublicActionLister.of(root));
  }

  /** The number of the same game's histories in history form. */
  public long histories() {
    return histories;
  }

  public int maxActions() {
    return maxActions;
  }

  public double largestPayoff() {
    return largestPayoff;
  }
}

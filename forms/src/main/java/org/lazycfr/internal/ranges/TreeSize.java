package org.lazycfr.internal.ranges;

import org.lazycfr.api.PublicState;
import org.lazycfr.internal.form.Heap;

/** What a range game's public states add up to. */
public final class TreeSize {
  /** What the evaluator alone needs. */
  static final int LEAST_BYTES_PER_SEQUENCE = Double.BYTES;

  static final int BYTES_PER_STATE = 100;
  private static final int BYTES_PER_HAND_ON_A_BOARD = 100;
  static final long MAX_SEQUENCES = Integer.MAX_VALUE - 64;

  private final long[] infosets = new long[2];
  private final long[] sequences = new long[2];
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

  void add(PublicState state, Board board, int moves, int stateDepth) {
    states++;
    nodes += board.side(0).size() + board.side(1).size();
    // In history form, the two hands are dealt above the first public state.
    histories += board.pairs() + (stateDepth == 0 ? 1 + board.side(0).size() : 0);
    depth = Math.max(depth, stateDepth + 2);
    largestPayoff = Math.max(largestPayoff, Math.abs(state.payoff()));
    if (state.kind() == PublicState.Kind.DECISION) {
      decisions++;
      infosets[state.player()] += board.side(state.player()).size();
      sequences[state.player()] += (long) moves * board.side(state.player()).size();
      maxActions = Math.max(maxActions, moves);
    } else if (moves == 0) {
      leaves++;
      terminals += board.pairs();
    }
  }

  void addBoard(Board board) {
    handsOnBoards += board.side(0).size() + board.side(1).size();
  }

  /** What the compiled game takes. */
  long bytes() {
    return BYTES_PER_STATE * states + BYTES_PER_HAND_ON_A_BOARD * handsOnBoards;
  }

  /** Whether any solver could have room for so much. */
  boolean fits() {
    return Math.max(sequences[0], sequences[1]) <= MAX_SEQUENCES
        && LEAST_BYTES_PER_SEQUENCE * (sequences[0] + sequences[1]) + bytes() <= Heap.capacity();
  }

  public long states() {
    return states;
  }

  public long decisions() {
    return decisions;
  }

  public long leaves() {
    return leaves;
  }

  public long infosets(int player) {
    return infosets[player];
  }

  /** Without the empty one. */
  public long sequences(int player) {
    return sequences[player];
  }

  long nodes() {
    return nodes;
  }

  /** The size of the same game in history form, as are the next two. */
  public long histories() {
    return histories;
  }

  public long terminals() {
    return terminals;
  }

  public int depth() {
    return depth;
  }

  public int maxActions() {
    return maxActions;
  }

  double largestPayoff() {
    return largestPayoff;
  }
}

package org.lazycfr.internal.ranges;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.lazycfr.api.PublicState;
import org.lazycfr.internal.form.HeapGuard;

/** What a range game's public states add up to. */
public final class TreeSize {
  /** What the evaluator alone needs in range form, and all that compact form needs. */
  static final int LEAST_BYTES_PER_SEQUENCE = Double.BYTES;

  static final int BYTES_PER_STATE = 80;
  private static final int BYTES_PER_HAND_ON_A_BOARD = 64;
  static final long MOST_NUMBERED = Integer.MAX_VALUE - 64;

  private final long[] infosets = new long[2];
  private final long[] sequences = new long[2];
  private final LongArrayList sequencesByStreet = new LongArrayList();

  /** The sequences of which none is like another. */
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
  void add(PublicState state, Board board, int moves, int stateDepth, long copies) {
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

  void addBoard(Board board) {
    handsOnBoards += board.side(0).size() + (board.isShared() ? 0 : board.side(1).size());
  }

  /** What the compiled game takes. */
  long bytes() {
    return BYTES_PER_STATE * states + BYTES_PER_HAND_ON_A_BOARD * handsOnBoards;
  }

  /** Whether any solver could have room for so much. */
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

  long classSequences() {
    return classSequences;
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

  public double largestPayoff() {
    return largestPayoff;
  }
}

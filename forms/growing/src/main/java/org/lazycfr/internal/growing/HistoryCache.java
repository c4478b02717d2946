package org.lazycfr.internal.growing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.FormRun;

/**
 * The part of a game that walks have met. Phase after phase they meet nearly the same histories,
 * and reading one from here is ten times quicker than having the game make its state and its key.
 * The cache only saves time: no result depends on what it holds. Threads share it.
 *
 * <p>A node is an int. A negative one is a leaf, with its payoff as a float in the other bits. A
 * positive one is the address of a record: a page's number, and a place in that page.
 */
final class HistoryCache {
  /** No node: a child that has not been met, or the root's parent. */
  static final int NONE = 0;

  // A record's fields. A chance node's children are followed by their probabilities, two ints each.
  // A leaf whose payoff is no float has it in the place of children.
  static final int INFOSET_AND_ACTOR = 0;
  static final int PARENT = 1;
  static final int MOVE = 2;
  static final int MOVES = 3;
  static final int FALLBACK = 4;
  static final int CHILDREN = 5;

  /** Set in the move of a node that will not stay: see {@link CacheWriter}. */
  static final int TEMPORARY = Integer.MIN_VALUE;

  /** The infoset of a decision that the table of infosets has no room for. */
  static final int UNKNOWN_INFOSET = -1;

  static final int PAGE_BITS = 16;
  static final int PAGE_LENGTH = 1 << PAGE_BITS;
  private static final int MOST_PAGES = 1 << (Integer.SIZE - 1 - PAGE_BITS);

  /** Page 0 has only the actor of the leaves without a record. */
  private final int[][] pages = new int[MOST_PAGES][];

  /**
   * The states of temporary nodes, by page. A record has over four ints, so a quarter of its place
   * is its own index.
   */
  private final State[][] states = new State[MOST_PAGES][];

  private final long mostInts;
  private int pageCount = 1;
  private volatile long ints;

  /** A cache whose records take about so many bytes at most. */
  HistoryCache(long bytes) {
    mostInts = Math.min(bytes / Integer.BYTES, (long) PAGE_LENGTH * MOST_PAGES / 2);
    pages[0] = new int[] {HistoryTree.TERMINAL};
  }

  boolean isFull() {
    return ints >= mostInts;
  }

  /** Returns the number of a new page. It is longer than others if one record needs that. */
  synchronized int addPage(int leastLength, boolean isTemporary) {
    if (pageCount == MOST_PAGES) {
      throw new FormRun.Outgrown();
    }
    pages[pageCount] = new int[Math.max(PAGE_LENGTH, leastLength)];
    states[pageCount] = new State[isTemporary ? PAGE_LENGTH / 4 : 0];
    ints = ints + pages[pageCount].length;
    return pageCount++;
  }

  int pageLength(int page) {
    return pages[page].length;
  }

  int get(int node, int field) {
    return pages[node >>> PAGE_BITS][(node & (PAGE_LENGTH - 1)) + field];
  }

  void set(int node, int field, int value) {
    pages[node >>> PAGE_BITS][(node & (PAGE_LENGTH - 1)) + field] = value;
  }

  State stateOfTemporary(int node) {
    return states[node >>> PAGE_BITS][(node & (PAGE_LENGTH - 1)) / 4];
  }

  void setStateOfTemporary(int node, State state) {
    states[node >>> PAGE_BITS][(node & (PAGE_LENGTH - 1)) / 4] = state;
  }

  /**
   * Spares the collector from copying a temporary node's state that no walk needs. Walks share the
   * root.
   */
  void forgetState(int node) {
    if (isTemporary(node) && get(node, PARENT) != NONE) {
      states[node >>> PAGE_BITS][(node & (PAGE_LENGTH - 1)) / 4] = null;
    }
  }

  void setDouble(int node, int field, double value) {
    long bits = Double.doubleToRawLongBits(value);
    set(node, field, (int) (bits >> Integer.SIZE));
    set(node, field + 1, (int) bits);
  }

  private double getDouble(int node, int field) {
    return Double.longBitsToDouble(
        (long) get(node, field) << Integer.SIZE | Integer.toUnsignedLong(get(node, field + 1)));
  }

  /** The leaf with that payoff, or {@link #NONE} if it needs a record. */
  static int leaf(double payoff) {
    int leaf = Float.floatToRawIntBits((float) payoff) >>> 1 | Integer.MIN_VALUE;
    return Float.intBitsToFloat(leaf << 1) == payoff ? leaf : NONE;
  }

  /** Player 0, player 1, {@link HistoryTree#CHANCE} or {@link HistoryTree#TERMINAL}. */
  int actor(int node) {
    // A leaf reads page 0, which spares the processor a branch that it could not foresee.
    return get(Math.max(node, 0), INFOSET_AND_ACTOR) & 3;
  }

  /** A decision's number among the {@link KnownInfosets}, or {@link #UNKNOWN_INFOSET}. */
  int infoset(int node) {
    return get(node, INFOSET_AND_ACTOR) >> 2;
  }

  /** The move that leads to the node from its parent. */
  int move(int node) {
    return get(node, MOVE) & ~TEMPORARY;
  }

  boolean isTemporary(int node) {
    return get(node, MOVE) < 0;
  }

  int moves(int node) {
    return get(node, MOVES);
  }

  double payoff(int leaf) {
    return leaf < 0 ? Float.intBitsToFloat(leaf << 1) : getDouble(leaf, CHILDREN);
  }

  double probability(int node, int move) {
    return getDouble(node, CHILDREN + moves(node) + 2 * move);
  }

  MoveDistribution chanceAt(int node) {
    double[] probabilities = new double[moves(node)];
    Arrays.setAll(probabilities, move -> probability(node, move));
    return MoveDistribution.of(probabilities);
  }

  /** The moves from the root. */
  IntList pathTo(int node) {
    IntArrayList path = new IntArrayList();
    for (int at = node; get(at, PARENT) != NONE; at = get(at, PARENT)) {
      path.add(move(at));
    }
    IntArrays.reverse(path.elements(), 0, path.size());
    return path;
  }
}

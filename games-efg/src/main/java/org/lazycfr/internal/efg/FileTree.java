package org.lazycfr.internal.efg;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.State;

/** A file's tree in arrays, from which states are made on demand. Children are adjacent. */
final class FileTree {
  static final int MAX_NODES = 1_000_000_000;
  static final String TOO_LARGE = "the tree has more than the limit of " + MAX_NODES + " nodes";

  private static final int LEAF = -1;

  private final FileInfosets infosets;
  private final IntArrayList infosetOf = IntArrayList.of(LEAF);

  /** An inner node's first child, or the place of a leaf's payoff. */
  private final IntArrayList links = IntArrayList.of(0);

  private final DoubleArrayList payoffs = new DoubleArrayList();

  FileTree(FileInfosets infosets) {
    this.infosets = infosets;
  }

  int size() {
    return links.size();
  }

  /** Takes the memory at once, so that a tree which does not fit fails before it is read. */
  void reserve(long nodes) {
    int room = (int) Math.min(nodes, MAX_NODES);
    infosetOf.ensureCapacity(room);
    links.ensureCapacity(room);
    payoffs.ensureCapacity(room);
  }

  void setLeaf(int node, double payoff) {
    links.set(node, payoffs.size());
    payoffs.add(payoff);
  }

  /** Gives a node its infoset, and returns its first child. */
  int setInner(int node, int infoset) {
    int first = size();
    infosetOf.set(node, infoset);
    links.set(node, first);
    for (int move = 0; move < infosets.actions(infoset); move++) {
      infosetOf.add(LEAF);
      links.add(0);
    }
    return first;
  }

  State root() {
    infosets.finish();
    infosetOf.trim();
    links.trim();
    payoffs.trim();
    return state(0);
  }

  private State state(int node) {
    int infoset = infosetOf.getInt(node);
    int link = links.getInt(node);
    if (infoset == LEAF) {
      return State.terminal(payoffs.getDouble(link));
    }
    List<Move> moves = new ArrayList<>(infosets.actions(infoset));
    for (int move = 0; move < infosets.actions(infoset); move++) {
      moves.add(new Move(move, infosets.label(infoset, move)));
    }
    Function<Move, State> next = move -> state(link + move.position());
    return infosets.actor(infoset) == HistoryTree.CHANCE
        ? State.chance(moves, move -> infosets.probability(infoset, move.position()), next)
        : State.decision(infosets.actor(infoset), infosets.key(infoset), moves, next);
  }

  private record Move(int position, String label) {
    @Override
    public String toString() {
      return label.isEmpty() ? "#" + (position + 1) : label;
    }
  }
}

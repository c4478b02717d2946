package org.lazycfr.internal.histories;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.lazycfr.api.HistoryTree;

/** The history tree while it grows, in the encoding that {@link FlatHistoryTree} describes. */
final class HistoryDraft {
  private static final int RECENT_PAYOFFS = 1 << 12;

  private final IntArrayList entries;
  private final IntArrayList firstChild = IntArrayList.of(1);
  private final IntArrayList details = new IntArrayList();
  private final DoubleArrayList probabilities = new DoubleArrayList();
  private final DoubleArrayList payoffs = DoubleArrayList.of(0);

  /** Most games have few distinct payoffs. A small cache shares them, and cannot grow if not. */
  private final int[] recentPayoffs = new int[RECENT_PAYOFFS];

  HistoryDraft(int expectedSize) {
    entries = new IntArrayList(expectedSize);
    entries.add(0);
  }

  int size() {
    return entries.size();
  }

  void setLeaf(int history, double payoff) {
    int slot = (int) HashCommon.murmurHash3(Double.doubleToLongBits(payoff)) & (RECENT_PAYOFFS - 1);
    if (payoffs.getDouble(recentPayoffs[slot]) != payoff) {
      recentPayoffs[slot] = payoffs.size();
      payoffs.add(payoff);
    }
    entries.set(history, ~recentPayoffs[slot]);
  }

  void setChance(int history, int moves, IntToDoubleFunction probability) {
    int start = probabilities.size();
    for (int move = 0; move < moves; move++) {
      probabilities.add(probability.applyAsDouble(move));
    }
    setInner(history, FlatHistoryTree.detail(HistoryTree.CHANCE, start), moves);
  }

  void setDecision(int history, int player, int infoset, int actions) {
    setInner(history, FlatHistoryTree.detail(player, infoset), actions);
  }

  private void setInner(int history, int detail, int moves) {
    entries.set(history, details.size());
    details.add(detail);
    // Adding one at a time lets the list grow geometrically, which setting its size does not.
    for (int move = 0; move < moves; move++) {
      entries.add(0);
    }
    firstChild.add(size());
  }

  /** The moves that lead to the first history of an infoset. It is slow, and meant for errors. */
  IntArrayList pathToFirst(int player, int infoset) {
    IntArrayList path = new IntArrayList();
    int inner = details.indexOf(FlatHistoryTree.detail(player, infoset));
    while (inner > 0) {
      int history = entries.indexOf(inner);
      int found = Arrays.binarySearch(firstChild.elements(), 0, firstChild.size(), history);
      inner = found >= 0 ? found : -found - 2;
      path.add(0, history - firstChild.getInt(inner));
    }
    return path;
  }

  /** The finished tree, given each player's new infoset numbers. The draft is spent. */
  FlatHistoryTree finish(int[][] newNumbers, List<FlatInfosetTree> infosets, int depth) {
    int[] renumbered = trimmed(details);
    for (int inner = 0; inner < renumbered.length; inner++) {
      int actor = FlatHistoryTree.actorIn(renumbered[inner]);
      if (actor != HistoryTree.CHANCE) {
        int infoset = newNumbers[actor][FlatHistoryTree.numberIn(renumbered[inner])];
        renumbered[inner] = FlatHistoryTree.detail(actor, infoset);
      }
    }
    probabilities.trim();
    payoffs.trim();
    return new FlatHistoryTree(
        trimmed(entries),
        trimmed(firstChild),
        renumbered,
        probabilities.elements(),
        payoffs.elements(),
        infosets,
        depth);
  }

  private static int[] trimmed(IntArrayList list) {
    list.trim();
    return list.elements();
  }
}

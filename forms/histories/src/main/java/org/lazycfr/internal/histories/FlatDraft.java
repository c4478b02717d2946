package org.lazycfr.internal.histories;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.InfosetTree;

/** A game's history tree and both players' infoset trees while a walk fills them, parents first. */
public final class FlatDraft {
  /** The finished trees. */
  public record Trees(
      FlatHistoryTree histories, List<FlatInfosetTree> byPlayer, FlatPayoffMatrix payoffs)
      implements CompiledGame {
    @Override
    public InfosetTree infosets(int player) {
      return byPlayer.get(player);
    }

    long bytes() {
      return histories.bytes()
          + byPlayer.get(0).bytes()
          + byPlayer.get(1).bytes()
          + payoffs.bytes();
    }
  }

  final HistoryDraft histories;
  final InfosetDraft[] infosets = {new InfosetDraft(), new InfosetDraft()};
  private final int[][] newNumbers = new int[2][];
  private int greatestDepth;
  private int nonZeroLeaves;

  public FlatDraft(int expectedSize) {
    histories = new HistoryDraft(expectedSize);
  }

  /** The number of histories so far. The next inner history's first child gets this number. */
  public int size() {
    return histories.size();
  }

  public void setLeaf(int history, int depth, double payoff) {
    histories.setLeaf(history, payoff);
    greatestDepth = Math.max(greatestDepth, depth);
    nonZeroLeaves += payoff == 0 ? 0 : 1;
  }

  public void setChance(int history, int moves, IntToDoubleFunction probability) {
    histories.setChance(history, moves, probability);
  }

  /** Returns the sequence of the infoset's first action. */
  public int setDecision(int history, int player, int infoset) {
    histories.setDecision(history, player, infoset, infosets[player].actions(infoset));
    return infosets[player].firstSequence(infoset);
  }

  /** Returns the new infoset's number in this draft. They count from 0. */
  public int addInfoset(int player, int parentSequence, int actions) {
    return infosets[player].add(parentSequence, actions);
  }

  /** Numbers the infosets anew, and lets go of the drafts before the payoff matrix is allocated. */
  public Trees finish() {
    Arrays.setAll(newNumbers, player -> new int[infosets[player].size()]);
    List<FlatInfosetTree> trees =
        List.of(
            new FlatInfosetTree(infosets[0], newNumbers[0]),
            new FlatInfosetTree(infosets[1], newNumbers[1]));
    Arrays.setAll(infosets, player -> new InfosetDraft());
    FlatHistoryTree tree = histories.finish(newNumbers, trees, greatestDepth);
    return new Trees(tree, trees, new FlatPayoffMatrix(tree, nonZeroLeaves));
  }

  /** The number that an infoset of this draft has in the finished trees. */
  public int finalNumber(int player, int infoset) {
    return newNumbers[player][infoset];
  }
}

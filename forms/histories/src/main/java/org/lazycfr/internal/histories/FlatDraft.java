package org.lazycfr.internal.histories;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.PayoffMatrix;
import org.lazycfr.api.Workers;
import org.lazycfr.internal.form.HeapGuard;
import org.lazycfr.internal.parallel.ThreadTeam;

/** A game's history tree and both players' infoset trees while a walk fills them, parents first. */
public final class FlatDraft {
  /** The finished trees. Their payoff matrix is made when it is first needed. */
  public static final class Trees implements CompiledGame {
    private final FlatHistoryTree histories;
    private final List<FlatInfosetTree> byPlayer;
    private final int nonZeroLeaves;
    private final Supplier<FlatPayoffMatrix> payoffs;

    Trees(FlatHistoryTree histories, List<FlatInfosetTree> byPlayer, int nonZeroLeaves) {
      this.histories = histories;
      this.byPlayer = byPlayer;
      this.nonZeroLeaves = nonZeroLeaves;
      payoffs =
          Suppliers.memoize(
              () ->
                  HeapGuard.guard(
                      "the game's payoff matrix",
                      () -> new FlatPayoffMatrix(this, nonZeroLeaves, 0)));
    }

    @Override
    public FlatHistoryTree histories() {
      return histories;
    }

    @Override
    public InfosetTree infosets(int player) {
      return byPlayer.get(player);
    }

    @Override
    public PayoffMatrix payoffs() {
      return payoffs.get();
    }

    List<FlatInfosetTree> byPlayer() {
      return byPlayer;
    }

    int nonZeroLeaves() {
      return nonZeroLeaves;
    }

    long bytes() {
      return histories.bytes()
          + byPlayer.get(0).bytes()
          + byPlayer.get(1).bytes()
          + FlatPayoffMatrix.BYTES_PER_ENTRY * nonZeroLeaves
          + BlockFinder.estimateBytes(
              nonZeroLeaves, infosets(0).sequences(), infosets(1).sequences());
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

  public Trees finish() {
    return finish(ThreadTeam.ALONE);
  }

  /** Numbers the infosets anew, and lets go of the drafts. */
  Trees finish(Workers workers) {
    FlatInfosetTree[] trees = new FlatInfosetTree[2];
    workers.run(
        2,
        (player, worker) -> {
          newNumbers[player] = new int[infosets[player].size()];
          trees[player] = new FlatInfosetTree(infosets[player], newNumbers[player]);
          infosets[player] = new InfosetDraft();
        });
    FlatHistoryTree tree = histories.finish(newNumbers, List.of(trees), greatestDepth);
    return new Trees(tree, List.of(trees), nonZeroLeaves);
  }

  /** The number that an infoset of this draft has in the finished trees. */
  public int finalNumber(int player, int infoset) {
    return newNumbers[player][infoset];
  }
}

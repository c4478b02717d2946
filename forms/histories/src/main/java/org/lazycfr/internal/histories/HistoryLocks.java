package org.lazycfr.internal.histories;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.internal.numbered.SequenceWeights;

/**
 * The infosets whose strategies the user has fixed, and the <i>free game</i>, in which chance plays
 * them.
 */
final class HistoryLocks {
  private final CompiledGame whole;
  private final List<Map<Integer, double[]>> locked;

  /** By player and infoset that is not locked, its number in the free game. */
  private final int[][] freeNumbers = new int[2][];

  private final FlatDraft.Trees free;

  /** The probabilities are by player, infoset and action. */
  HistoryLocks(FlatDraft.Trees whole, List<Map<Integer, double[]>> locked) {
    this.whole = whole;
    this.locked = locked;
    List<FlatInfosetTree> trees = List.of(freeInfosets(0), freeInfosets(1));
    FlatHistoryTree tree = whole.histories().withChanceAt(locked, freeNumbers, trees);
    free = new FlatDraft.Trees(tree, trees, whole.nonZeroLeaves());
  }

  CompiledGame free() {
    return free;
  }

  boolean has(int player, int infoset) {
    return locked.get(player).containsKey(infoset);
  }

  /** An infoset's number in the free game, or -1 if it is locked. */
  int freeNumber(int player, int infoset) {
    return freeNumbers[player][infoset];
  }

  long count() {
    return (long) locked.get(0).size() + locked.get(1).size();
  }

  /** Overwrites the weights of the locked infosets. */
  void apply(int player, double[] weights) {
    locked
        .get(player)
        .forEach(
            (infoset, mix) ->
                System.arraycopy(
                    mix, 0, weights, whole.infosets(player).firstSequence(infoset), mix.length));
  }

  /** Weights of the whole game, from the weights of the free game. */
  SequenceWeights expand(SequenceWeights ofFree) {
    return (player, weights) -> {
      double[] given = new double[free.infosets(player).sequences()];
      ofFree.write(player, given);
      forEachFree(player, (inWhole, inFree) -> weights[inWhole] = given[inFree]);
      apply(player, weights);
    };
  }

  SequenceWeights contract(SequenceWeights ofWhole) {
    return (player, weights) -> {
      double[] given = new double[whole.infosets(player).sequences()];
      ofWhole.write(player, given);
      forEachFree(player, (inWhole, inFree) -> weights[inFree] = given[inWhole]);
    };
  }

  private interface SequencePair {
    void accept(int inWhole, int inFree);
  }

  private void forEachFree(int player, SequencePair visitor) {
    InfosetTree tree = whole.infosets(player);
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      int number = freeNumbers[player][infoset];
      for (int action = 0; number >= 0 && action < tree.actions(infoset); action++) {
        visitor.accept(
            tree.firstSequence(infoset) + action,
            free.infosets(player).firstSequence(number) + action);
      }
    }
  }

  /** What follows a locked infoset then follows the player's last free move before it. */
  private FlatInfosetTree freeInfosets(int player) {
    InfosetTree tree = whole.infosets(player);
    InfosetDraft draft = new InfosetDraft();
    int[] drafted = new int[tree.size()];
    int[] lastFreeSequence = new int[tree.sequences()];
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      int parent = lastFreeSequence[tree.parentSequence(infoset)];
      drafted[infoset] = has(player, infoset) ? -1 : draft.add(parent, tree.actions(infoset));
      for (int action = 0; action < tree.actions(infoset); action++) {
        lastFreeSequence[tree.firstSequence(infoset) + action] =
            drafted[infoset] < 0 ? parent : draft.firstSequence(drafted[infoset]) + action;
      }
    }
    int[] newNumbers = new int[draft.size()];
    FlatInfosetTree renumbered = new FlatInfosetTree(draft, newNumbers);
    freeNumbers[player] =
        Arrays.stream(drafted).map(number -> number < 0 ? -1 : newNumbers[number]).toArray();
    return renumbered;
  }
}

package org.lazycfr.internal.histories;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.lazycfr.api.HistoryTree;

/**
 * A history tree at 4 bytes for each leaf and 12 for each inner history.
 *
 * <p>A history's entry is its number among the inner histories or, for a leaf, the complement of
 * its payoff's place. An inner history's detail is its actor together with its infoset, or with the
 * place of its probabilities.
 */
final class FlatHistoryTree implements HistoryTree {
  private final int[] entries;
  private final int[] firstChild;
  private final int[] details;
  private final double[] probabilities;
  private final double[] payoffs;
  private final FlatInfosetTree[] infosets;
  private final int depth;

  FlatHistoryTree(
      int[] entries,
      int[] firstChild,
      int[] details,
      double[] probabilities,
      double[] payoffs,
      List<FlatInfosetTree> infosets,
      int depth) {
    this.entries = entries;
    this.firstChild = firstChild;
    this.details = details;
    this.probabilities = probabilities;
    this.payoffs = payoffs;
    this.infosets = infosets.toArray(new FlatInfosetTree[0]);
    this.depth = depth;
  }

  static int detail(int actor, int number) {
    return number << 2 | actor;
  }

  static int actorIn(int detail) {
    return detail & 3;
  }

  static int numberIn(int detail) {
    return detail >>> 2;
  }

  /**
   * This tree with chance in the place of some infosets.
   *
   * @param mixes by player, those infosets with their probabilities
   * @param newNumbers by player, the others' numbers in the new infoset trees
   */
  FlatHistoryTree withChanceAt(
      List<Map<Integer, double[]>> mixes, int[][] newNumbers, List<FlatInfosetTree> newInfosets) {
    DoubleArrayList allProbabilities = new DoubleArrayList(probabilities);
    int[][] newDetails = new int[2][];
    for (int player = 0; player < 2; player++) {
      newDetails[player] = new int[newNumbers[player].length];
      for (int infoset = 0; infoset < newDetails[player].length; infoset++) {
        double[] mix = mixes.get(player).get(infoset);
        if (mix == null) {
          newDetails[player][infoset] = detail(player, newNumbers[player][infoset]);
        } else {
          newDetails[player][infoset] = detail(CHANCE, allProbabilities.size());
          allProbabilities.addElements(allProbabilities.size(), mix);
        }
      }
    }
    int[] replaced =
        Arrays.stream(details)
            .map(old -> actorIn(old) == CHANCE ? old : newDetails[actorIn(old)][numberIn(old)])
            .toArray();
    return new FlatHistoryTree(
        entries,
        firstChild,
        replaced,
        allProbabilities.toDoubleArray(),
        payoffs,
        newInfosets,
        depth);
  }

  long bytes() {
    return 4L * entries.length
        + 8L * details.length
        + 8L * probabilities.length
        + 8L * payoffs.length;
  }

  double payoffRange() {
    DoubleSummaryStatistics all = Arrays.stream(payoffs).summaryStatistics();
    return all.getMax() - all.getMin();
  }

  double largestPayoff() {
    return Arrays.stream(payoffs).map(Math::abs).max().orElse(0);
  }

  @Override
  public int size() {
    return entries.length;
  }

  @Override
  public int terminals() {
    return entries.length - details.length;
  }

  @Override
  public int depth() {
    return depth;
  }

  @Override
  public int actor(int history) {
    return entries[history] < 0 ? TERMINAL : actorIn(details[entries[history]]);
  }

  @Override
  public int moves(int history) {
    int inner = entries[history];
    return inner < 0 ? 0 : firstChild[inner + 1] - firstChild[inner];
  }

  @Override
  public int firstChild(int history) {
    return firstChild[entries[history]];
  }

  @Override
  public int infoset(int history) {
    return numberIn(details[entries[history]]);
  }

  @Override
  public double probability(int history, int move) {
    return probabilities[numberIn(details[entries[history]]) + move];
  }

  @Override
  public double payoff(int history) {
    return payoffs[~entries[history]];
  }

  @Override
  public void walk(Visitor visitor) {
    // A stack of inner histories to expand, each with both sequences and chance's reach.
    IntArrayList pending = new IntArrayList();
    DoubleArrayList pendingReach = new DoubleArrayList();
    visitor.visit(0, 0, 0, 1);
    if (entries[0] >= 0) {
      pending.addElements(0, new int[] {entries[0], 0, 0});
      pendingReach.push(1);
    }
    while (!pending.isEmpty()) {
      int sequence1 = pending.popInt();
      int sequence0 = pending.popInt();
      int inner = pending.popInt();
      double reach = pendingReach.popDouble();
      int actor = actorIn(details[inner]);
      int number = numberIn(details[inner]);
      int firstMove = actor == CHANCE ? number : infosets[actor].firstSequence(number);
      for (int child = firstChild[inner], end = firstChild[inner + 1]; child < end; child++) {
        int move = firstMove + child - firstChild[inner];
        int after0 = actor == 0 ? move : sequence0;
        int after1 = actor == 1 ? move : sequence1;
        double reachAfter = actor == CHANCE ? reach * probabilities[move] : reach;
        visitor.visit(child, after0, after1, reachAfter);
        if (entries[child] >= 0) {
          pending.push(entries[child]);
          pending.push(after0);
          pending.push(after1);
          pendingReach.push(reachAfter);
        }
      }
    }
  }
}

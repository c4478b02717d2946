package org.lazycfr.internal.pruning;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.InfosetTree;

/** One player's strategy, and the sums of its realisation plans. Arrays are by sequence. */
final class Plans {
  final double[] strategy;

  /** What the opponent's passes have faced so far. */
  final double[] sum;

  final double[] average;

  private final InfosetTree tree;
  private final IntArrayList pending = new IntArrayList();
  private final DoubleArrayList pendingReach = new DoubleArrayList();

  Plans(InfosetTree tree) {
    this.tree = tree;
    strategy = new double[tree.sequences()];
    sum = new double[tree.sequences()];
    average = new double[tree.sequences()];
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      int first = tree.firstSequence(infoset);
      Arrays.fill(strategy, first, first + tree.actions(infoset), 1.0 / tree.actions(infoset));
    }
  }

  /** Adds the current plan, in time that follows the sequences that it plays. */
  void addTo(double[] total, double weight) {
    pending.push(0);
    pendingReach.push(weight);
    while (!pending.isEmpty()) {
      int parent = pending.popInt();
      double reach = pendingReach.popDouble();
      total[parent] += reach;
      for (int infoset = tree.firstChild(parent), end = tree.firstChild(parent + 1);
          infoset < end;
          infoset++) {
        for (int sequence = tree.firstSequence(infoset), last = sequence + tree.actions(infoset);
            sequence < last;
            sequence++) {
          if (strategy[sequence] > 0) {
            pending.push(sequence);
            pendingReach.push(reach * strategy[sequence]);
          }
        }
      }
    }
  }

  void transfer(Checkpoint checkpoint) {
    for (double[] values : List.of(strategy, sum, average)) {
      checkpoint.transfer(values, 0, values.length);
    }
  }
}

package org.lazycfr.internal.pruning;

import java.util.Arrays;
import java.util.List;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.InfosetTree;

/**
 * One player's strategy, and two sums of its realisation plans. A round is added at the root alone,
 * and passed on by each infoset when a walk comes there, so that unwalked infosets cost nothing.
 */
final class PlanSums {
  final double[] strategy;

  /** The sum of the plans that the opponent's passes have faced. */
  final Sum faced;

  final Sum average;

  private final InfosetTree tree;

  PlanSums(InfosetTree tree) {
    this.tree = tree;
    strategy = new double[tree.sequences()];
    faced = new Sum();
    average = new Sum();
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      int first = tree.firstSequence(infoset);
      Arrays.fill(strategy, first, first + tree.actions(infoset), 1.0 / tree.actions(infoset));
    }
  }

  /**
   * Hands the sums on to an infoset's actions. Call it after its parent's, and before its strategy
   * changes.
   */
  void passOn(int infoset) {
    faced.passOn(infoset);
    average.passOn(infoset);
  }

  void transfer(Checkpoint checkpoint) {
    for (double[] values :
        List.of(strategy, faced.bySequence, faced.passed, average.bySequence, average.passed)) {
      checkpoint.transfer(values, 0, values.length);
    }
  }

  final class Sum {
    final double[] bySequence = new double[tree.sequences()];

    /** By infoset, how much of its parent's sum its actions have had. */
    private final double[] passed = new double[tree.size()];

    void addCurrentPlan(double weight) {
      bySequence[0] += weight;
    }

    void passOn(int infoset) {
      passed[infoset] = share(infoset, bySequence);
    }

    /** Writes the whole sum, and leaves the run as it is. */
    void writeTo(double[] totals) {
      System.arraycopy(bySequence, 0, totals, 0, totals.length);
      for (int infoset = 0; infoset < tree.size(); infoset++) {
        share(infoset, totals);
      }
    }

    void scale(double factor) {
      Arrays.setAll(bySequence, sequence -> bySequence[sequence] * factor);
      Arrays.setAll(passed, infoset -> passed[infoset] * factor);
    }

    /** Shares out what has waited at an infoset, and returns its parent's total. */
    private double share(int infoset, double[] totals) {
      double arrived = totals[tree.parentSequence(infoset)];
      double waiting = arrived - passed[infoset];
      if (waiting != 0) {
        for (int sequence = tree.firstSequence(infoset), end = sequence + tree.actions(infoset);
            sequence < end;
            sequence++) {
          totals[sequence] += waiting * strategy[sequence];
        }
      }
      return arrived;
    }
  }
}

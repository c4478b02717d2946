package org.lazycfr.internal.lazy;

import java.util.Arrays;

/**
 * The steps of one pass. A step is a selected infoset or one of its open actions, and steps form a
 * tree. Each flushed history belongs to one, and its value can change only if a strategy changed at
 * or below that step.
 */
final class PassSteps {
  static final int NO_STEP = -1;

  private int[] parents = new int[64];
  private int[] infosetsOrSequences = new int[64];
  private double[] ownReaches = new double[64];
  private double[] weights = new double[64];
  private boolean[] changed = new boolean[64];
  private int steps;

  /**
   * Adds the step of an open action.
   *
   * @param ownReach the player's own probability of getting there
   * @param weight the average weight that has ever been sent there
   */
  int addActionStep(int parent, int sequence, double ownReach, double weight) {
    return add(parent, sequence, ownReach, weight);
  }

  /** Adds the step of a selected infoset, below that of the action which leads to it. */
  int addInfosetStep(int parent, int infoset) {
    return add(parent, infoset, ownReaches[parent], weights[parent]);
  }

  int steps() {
    return steps;
  }

  int parent(int step) {
    return parents[step];
  }

  int infoset(int step) {
    return infosetsOrSequences[step];
  }

  int sequence(int step) {
    return infosetsOrSequences[step];
  }

  double ownReach(int step) {
    return ownReaches[step];
  }

  double weight(int step) {
    return weights[step];
  }

  void strategyChangedAt(int step) {
    for (int above = step; above != NO_STEP && !changed[above]; above = parents[above]) {
      changed[above] = true;
    }
  }

  boolean changedAtOrBelow(int step) {
    return changed[step];
  }

  void clear() {
    steps = 0;
  }

  private int add(int parent, int infosetOrSequence, double ownReach, double weight) {
    if (steps == parents.length) {
      grow();
    }
    parents[steps] = parent;
    infosetsOrSequences[steps] = infosetOrSequence;
    ownReaches[steps] = ownReach;
    weights[steps] = weight;
    changed[steps] = false;
    return steps++;
  }

  private void grow() {
    parents = Arrays.copyOf(parents, 2 * steps);
    infosetsOrSequences = Arrays.copyOf(infosetsOrSequences, 2 * steps);
    ownReaches = Arrays.copyOf(ownReaches, 2 * steps);
    weights = Arrays.copyOf(weights, 2 * steps);
    changed = Arrays.copyOf(changed, 2 * steps);
  }
}

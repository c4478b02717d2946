package org.lazycfr.internal.lazy;

import java.util.Arrays;

/**
 * What one thread does on one level of a pass. A <i>step</i> is an infoset that it updates or one
 * of that infoset's open actions, and the steps of all levels form a tree. Each flushed history
 * belongs to a step, and its value can change only if a strategy changed at or below that step.
 */
final class PassLevel {
  static final int NO_STEP = -1;

  /** Stands for the thread of an action's step, whose parent is in this very object. */
  private static final short HERE = -1;

  /** The entries of the histories that were flushed here, parents first. */
  final StepList flushed = new StepList();

  /** The infosets that the next level is to update, each with the action that leads to it. */
  final StepList due = new StepList();

  /** The children of those infosets' histories: a measure of the next level's work. */
  long dueNodes;

  long nodesTouched;

  private int[] parents = new int[16];
  private short[] parentThreads = new short[16];
  private int[] sequences = new int[16];
  private double[] ownReaches = new double[16];
  private double[] weights = new double[16];
  private boolean[] changed = new boolean[16];
  private int steps;

  /** Adds the step of an infoset, below an action's step in some thread's level above. */
  int addInfosetStep(int thread, int parent) {
    return addStep(thread, parent);
  }

  private int addStep(int thread, int parent) {
    if (steps == parents.length) {
      grow();
    }
    parents[steps] = parent;
    parentThreads[steps] = (short) thread;
    changed[steps] = false;
    return steps++;
  }

  /**
   * Adds the step of an open action.
   *
   * @param ownReach the player's own probability of getting there
   * @param weight the average weight that has ever been sent there
   */
  int addActionStep(int parent, int sequence, double ownReach, double weight) {
    int step = addStep(HERE, parent);
    sequences[step] = sequence;
    ownReaches[step] = ownReach;
    weights[step] = weight;
    return step;
  }

  int steps() {
    return steps;
  }

  boolean isAction(int step) {
    return parentThreads[step] == HERE;
  }

  int sequence(int step) {
    return sequences[step];
  }

  double ownReach(int step) {
    return ownReaches[step];
  }

  double weight(int step) {
    return weights[step];
  }

  void strategyChangedAt(int step) {
    changed[step] = true;
  }

  /** It is known once this level has been refreshed. */
  boolean changedAtOrBelow(int step) {
    return changed[step];
  }

  /**
   * Recomputes the values of the flushed histories, children first, wherever a strategy changed
   * below. Every deeper level must have been refreshed.
   *
   * @param above each thread's share of the level above, which is told of the changes
   */
  void refresh(Arena arena, PassLevel[] above) {
    for (int step = steps - 1; step >= 0; step--) {
      if (changed[step] && parents[step] != NO_STEP) {
        (isAction(step) ? this : above[parentThreads[step]]).changed[parents[step]] = true;
      }
    }
    for (int i = flushed.size() - 1; i >= 0; i--) {
      if (changed[flushed.step(i)]) {
        arena.refreshValue(flushed.get(i));
      }
    }
  }

  void clearCounted(Arena arena) {
    for (int i = 0; i < flushed.size(); i++) {
      arena.clearCounted(flushed.get(i));
    }
  }

  void clear() {
    steps = 0;
    dueNodes = 0;
    nodesTouched = 0;
    flushed.clear();
    due.clear();
  }

  private void grow() {
    parents = Arrays.copyOf(parents, 2 * steps);
    parentThreads = Arrays.copyOf(parentThreads, 2 * steps);
    sequences = Arrays.copyOf(sequences, 2 * steps);
    ownReaches = Arrays.copyOf(ownReaches, 2 * steps);
    weights = Arrays.copyOf(weights, 2 * steps);
    changed = Arrays.copyOf(changed, 2 * steps);
  }
}

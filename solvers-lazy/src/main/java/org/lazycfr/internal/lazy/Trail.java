package org.lazycfr.internal.lazy;

import java.util.Arrays;
import org.lazycfr.api.Checkpoint;

/**
 * What a pass has done, so that afterwards only the values that may have changed are recomputed.
 *
 * <p>A step is a selected infoset or one of its open actions, and steps form a tree. Each flushed
 * history belongs to one. Its value can change only if a strategy changed at or below its step.
 */
final class Trail {
  static final int NO_STEP = -1;

  private final Arena arena;
  private final boolean sharedPass;

  private int[] parents = new int[64];
  private int[] subjects = new int[64];
  private double[] reaches = new double[64];
  private double[] weights = new double[64];
  private boolean[] changed = new boolean[64];
  private int steps;

  /** Pairs of a history and its step, parents first. */
  private int[] flushed = new int[128];

  private int flushedLength;
  private long nodesTouched;

  /** A trail for passes in which one player descends, or both do. */
  Trail(Arena arena, boolean sharedPass) {
    this.arena = arena;
    this.sharedPass = sharedPass;
  }

  /**
   * Adds a step.
   *
   * @param subject an infoset or a sequence
   * @param ownReach the player's own probability of getting there
   * @param weight the average weight that has ever been sent there
   */
  int addStep(int parent, int subject, double ownReach, double weight) {
    if (steps == parents.length) {
      growSteps();
    }
    parents[steps] = parent;
    subjects[steps] = subject;
    reaches[steps] = ownReach;
    weights[steps] = weight;
    changed[steps] = false;
    return steps++;
  }

  int steps() {
    return steps;
  }

  int subject(int step) {
    return subjects[step];
  }

  double ownReach(int step) {
    return reaches[step];
  }

  double weight(int step) {
    return weights[step];
  }

  /**
   * Flushes a history, whose parent must have been flushed, and counts its children once a pass.
   */
  void flush(int history, int step) {
    arena.flush(history);
    if (!sharedPass || arena.markCounted(history)) {
      nodesTouched += arena.actions(arena.record(arena.block(history)));
    }
    if (flushedLength == flushed.length) {
      flushed = Arrays.copyOf(flushed, 2 * flushedLength);
    }
    flushed[flushedLength++] = history;
    flushed[flushedLength++] = step;
  }

  void strategyChangedAt(int step) {
    for (int above = step; above != NO_STEP && !changed[above]; above = parents[above]) {
      changed[above] = true;
    }
  }

  /** Ends the pass: recomputes values, children first. */
  void finish() {
    for (int i = flushedLength - 2; i >= 0; i -= 2) {
      if (changed[flushed[i + 1]]) {
        arena.refresh(flushed[i]);
      }
      if (sharedPass) {
        arena.clearCounted(flushed[i]);
      }
    }
    flushedLength = 0;
    steps = 0;
  }

  long nodesTouched() {
    return nodesTouched;
  }

  void transfer(Checkpoint checkpoint) {
    nodesTouched = checkpoint.transfer(nodesTouched);
  }

  private void growSteps() {
    parents = Arrays.copyOf(parents, 2 * steps);
    subjects = Arrays.copyOf(subjects, 2 * steps);
    reaches = Arrays.copyOf(reaches, 2 * steps);
    weights = Arrays.copyOf(weights, 2 * steps);
    changed = Arrays.copyOf(changed, 2 * steps);
  }
}

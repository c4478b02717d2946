package org.lazycfr.internal.growing;

import java.util.Arrays;

/** A queue of histories with their reach, which one thread uses again and again. */
final class HistoryQueue {
  int[] nodes = new int[64];
  int[] actors = new int[64];
  double[] reach = new double[64];
  int size;

  void add(int node, double itsReach) {
    if (size == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * size);
      actors = Arrays.copyOf(actors, 2 * size);
      reach = Arrays.copyOf(reach, 2 * size);
    }
    nodes[size] = node;
    reach[size++] = itsReach;
  }

  /**
   * Reads the actors from a place on. Records lie all over memory, and in so plain a loop the
   * processor waits for many at once.
   */
  void fetch(HistoryCache cache, int from) {
    for (int i = from; i < size; i++) {
      actors[i] = cache.actor(nodes[i]);
    }
  }
}

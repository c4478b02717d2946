package org.lazycfr.internal.growing;

import java.util.Arrays;

/** A list of histories, each with its reach, which one thread empties and fills again and again. */
class WeightedNodes {
  int[] nodes = new int[4];
  double[] reach = new double[4];
  int size;

  final void add(int node, double itsReach) {
    if (size == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * size);
      reach = Arrays.copyOf(reach, 2 * size);
    }
    nodes[size] = node;
    reach[size++] = itsReach;
  }
}

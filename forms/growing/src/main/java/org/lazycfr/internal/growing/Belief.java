package org.lazycfr.internal.growing;

import java.util.Arrays;

/** The histories of one infoset that chance and the opponent lead to, each with that reach. */
final class Belief {
  int infoset;

  /** No more than that of any of its histories. */
  int depth;

  int[] nodes = new int[4];
  double[] reach = new double[4];
  int size;

  /** The sum of the reach. */
  double mass;

  /** That of the beliefs after it in its frontier. */
  double laterMass;

  /** Makes it the empty belief of another infoset. */
  void reset(int otherInfoset, int otherDepth) {
    infoset = otherInfoset;
    depth = otherDepth;
    size = 0;
    mass = 0;
  }

  int any() {
    return nodes[0];
  }

  void add(int node, double itsReach) {
    if (size == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * size);
      reach = Arrays.copyOf(reach, 2 * size);
    }
    nodes[size] = node;
    reach[size++] = itsReach;
    mass += itsReach;
  }
}

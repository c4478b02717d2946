package org.lazycfr.internal.growing;

/** The histories of one infoset that chance and the opponent lead to, each with that reach. */
final class Belief extends WeightedNodes {
  int infoset;

  /** None of its histories is nearer to the root. */
  int depth;

  /** The sum of the reach. */
  double mass;

  /** The total mass of the beliefs after this one in its frontier. */
  double laterMass;

  /** Makes it the empty belief of another infoset. */
  void reset(int otherInfoset, int otherDepth) {
    infoset = otherInfoset;
    depth = otherDepth;
    size = 0;
    mass = 0;
  }

  int anyNode() {
    return nodes[0];
  }

  void addHistory(int node, double itsReach) {
    add(node, itsReach);
    mass += itsReach;
  }
}

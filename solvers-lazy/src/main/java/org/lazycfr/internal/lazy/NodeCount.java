package org.lazycfr.internal.lazy;

/** Counts the work that the passes have done so far. */
final class NodeCount {
  long nodesTouched;
  long infosetUpdates;
}

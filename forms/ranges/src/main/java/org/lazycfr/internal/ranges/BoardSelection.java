package org.lazycfr.internal.ranges;

/** Which of the boards that a deal can bring get a subtree of their own. */
public enum BoardSelection {
  ALL,
  /** One of each set that the game's symmetries make alike. Such a tree numbers no sequence. */
  DISTINCT
}

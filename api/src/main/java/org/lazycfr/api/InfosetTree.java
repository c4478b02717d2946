package org.lazycfr.api;

/**
 * One player's infosets and sequences. A sequence is an infoset with one of its actions, and
 * sequence 0 is the empty one, before the player has moved. Both are numbered breadth first, so
 * parents come before their children and siblings are adjacent.
 */
@Stable(since = "0.1.0", audience = Stable.Audience.SOLVER_AUTHORS)
public interface InfosetTree {
  /** The number of infosets. */
  int size();

  /** The number of sequences, the empty one included. */
  int sequences();

  int maxActions();

  int actions(int infoset);

  /** The sequence of the infoset's first action. The others follow it. */
  int firstSequence(int infoset);

  /** The player's last sequence before the infoset. */
  int parentSequence(int infoset);

  /**
   * The first infoset that directly follows the sequence. They end at the next sequence's first.
   */
  int firstChild(int sequence);

  /** The number of the player's own infosets above this one. */
  int depth(int infoset);
}

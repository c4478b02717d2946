package org.lazycfr.internal.lazyranges;

/**
 * Thins out a list of hands by asking the policy about each hand, at the decision that its view
 * shows.
 */
interface HandFilter {
  /** Lists the player's hands that take an action, and marks in the buffers those that leave it. */
  void choose(int action, HandList own, DepthBuffers buffers);

  /** Lets the opponent's reach that takes an action wait there, and lists what is released. */
  void release(HandRows handRows, int action, HandList arriving, HandList released);
}

package org.lazycfr.internal.compact;

/** What all threads know of the pass under way. */
final class CompactPass {
  final SequenceFloats regrets;
  final SequenceFloats averages;
  Kernels kernels = Kernels.PLAIN;

  /** The player whose regrets this pass updates. */
  int player;

  /** The regrets that the opponent plays by. */
  SequenceFloats played;

  /** The weight with which the opponent's strategy enters its average. */
  float weight;

  // The shares of the player's regrets that are kept.
  float keepPositive;
  float keepNegative;

  CompactPass(SequenceFloats regrets, SequenceFloats averages) {
    this.regrets = regrets;
    this.averages = averages;
    played = regrets;
  }
}

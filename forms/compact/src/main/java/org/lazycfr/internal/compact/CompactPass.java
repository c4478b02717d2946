package org.lazycfr.internal.compact;

/** What all threads know of the pass under way. */
final class CompactPass {
  final Slabs regrets;
  final Slabs averages;
  Kernels kernels = Kernels.PLAIN;

  /** The one who learns. */
  int player;

  /** The regrets that the opponent plays by. */
  Slabs played;

  /** With which the opponent's strategy enters its average. */
  float weight;

  // The shares of the player's regrets that are kept.
  float keepPositive;
  float keepNegative;

  CompactPass(Slabs regrets, Slabs averages) {
    this.regrets = regrets;
    this.averages = averages;
    played = regrets;
  }
}

package org.lazycfr.internal.form;

import java.util.Optional;

/**
 * The infosets that a profile never reaches, and where it still has a solver's uniform start.
 * NashConv says nothing of the play there. An average keeps a trace of every move, so a move counts
 * as never made if it has under a hundredth of the likeliest one's probability.
 */
public interface UnsolvedPlay {
  /** For a profile that cannot tell. */
  UnsolvedPlay UNKNOWN = infoset -> false;

  boolean has(InfosetValues infoset);

  /**
   * The profile with other play at every unsolved infoset, if there is room for it. What differs
   * under it rests on unsolved play.
   */
  default Optional<StrategyProfile> playedOtherwise() {
    return Optional.empty();
  }

  /** The least probability of a move that is made. */
  static double traceIn(double[] probabilities) {
    double likeliest = 0;
    for (double probability : probabilities) {
      likeliest = Math.max(likeliest, probability);
    }
    return likeliest / 100;
  }
}

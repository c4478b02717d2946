package org.lazycfr.internal.growing;

import org.lazycfr.api.State;
import org.lazycfr.internal.form.GameHints;

/** Which action a decision plays where nothing else is known. Checkpoints hold the ordinals. */
enum Fallback {
  /** The game's own or, if it names none, the last. */
  USUAL,
  FIRST,
  // So far into the list of actions.
  QUARTER,
  HALF,
  THREE_QUARTERS,
  LAST;

  int at(HistoryCache cache, int decision) {
    return this == USUAL
        ? cache.get(decision, HistoryCache.FALLBACK)
        : among(cache.moves(decision));
  }

  int at(GameHints hints, State decision) {
    return this == USUAL ? hints.fallbackAt(decision) : among(decision.moves());
  }

  private int among(int moves) {
    return Math.min(moves - 1, moves * (ordinal() - FIRST.ordinal()) / 4);
  }
}

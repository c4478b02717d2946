package org.lazycfr.internal.growing;

import java.util.List;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.GameHints;

/** Which action a decision plays where nothing else is known. */
enum Fallback {
  /** The game's own or, if it names none, the last. */
  USUAL,
  FIRST;

  /** Without a hint there are two, which a trial chooses between. */
  static List<Fallback> candidates(GameHints hints) {
    return hints.fallback().isPresent() ? List.of(USUAL) : List.of(USUAL, FIRST);
  }

  int at(HistoryCache cache, int decision) {
    return this == FIRST ? 0 : cache.get(decision, HistoryCache.FALLBACK);
  }

  int at(GameHints hints, State decision) {
    return this == FIRST ? 0 : hints.fallbackAt(decision);
  }
}

package org.lazycfr.internal.growing;

import com.google.common.collect.ImmutableList;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.GameHints;

/**
 * Which action a decision plays where nothing else is known. Checkpoints hold its place in {@link
 * #ALL}.
 */
enum Fallback {
  /** The game's own or, if it names none, the last. */
  USUAL,
  FIRST,
  // So far into the list of actions.
  QUARTER,
  HALF,
  THREE_QUARTERS,
  LAST;

  static final ImmutableList<Fallback> ALL = ImmutableList.copyOf(values());

  int at(HistoryCache cache, int decision) {
    return this == USUAL
        ? cache.get(decision, HistoryCache.FALLBACK)
        : among(cache.moves(decision));
  }

  int at(GameHints hints, State decision) {
    return this == USUAL ? hints.fallbackAt(decision) : among(decision.moves());
  }

  private int among(int moves) {
    return switch (this) {
      case FIRST -> 0;
      case QUARTER -> moves / 4;
      case HALF -> moves / 2;
      case THREE_QUARTERS -> 3 * moves / 4;
      case USUAL, LAST -> moves - 1;
    };
  }
}

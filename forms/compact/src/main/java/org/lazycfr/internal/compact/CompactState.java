package org.lazycfr.internal.compact;

/** A public state as a pass walks it. Payoffs are player 0's, and scaled to about 1. */
sealed interface CompactState {
  /** A deal, with its place among those of its board. */
  record Deal(int number) implements CompactState {}

  record Fold(float payoff) implements CompactState {}

  record Showdown(float stake) implements CompactState {}

  /**
   * A decision. Its first fold and its first showdown are valued together, in one lane.
   *
   * @param at where its numbers start in the player's array. Each vector of hands has one vector of
   *     numbers for each action.
   * @param fold the action that leads to that fold, or {@link #NONE}
   */
  @SuppressWarnings("ArrayRecordComponent") // The array is for the walk, and never compared.
  record Choice(
      int player,
      int at,
      CompactState[] next,
      int fold,
      float payoff,
      int showdown,
      float stake,
      LockedRegrets locked)
      implements CompactState {
    static final int NONE = -1;

    int actions() {
      return next.length;
    }

    /** Whether it has both a fold and a showdown. */
    boolean isPaired() {
      return fold != NONE && showdown != NONE;
    }

    /** Whether the action is one of such a pair. */
    boolean pairs(int action) {
      return isPaired() && (action == fold || action == showdown);
    }
  }
}

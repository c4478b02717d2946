package org.lazycfr.api;

import java.util.List;

/**
 * A card game in which every move is public. It is solved on its public states, with one vector of
 * hands for each player, so memory follows infosets and not histories. It registers as a {@link
 * Game}, and is one: its states are derived, with the same keys and labels.
 */
@Stable(since = "0.2.0", audience = Stable.Audience.GAME_AUTHORS)
public interface RangeGame extends Game {
  /**
   * The game for these arguments. Its public states must be the same each time that they are
   * walked.
   *
   * @throws BadInputException if the arguments do not fit together
   */
  CardTable table(Arguments arguments);

  /**
   * The hands that a text such as {@code QQ+} stands for, in a lock's key. Only their cards and
   * weights are read.
   *
   * @throws BadInputException if the text is miswritten
   */
  default List<Hand> handsIn(String range) {
    return List.of();
  }

  /** The hands that a text stands for, in a game whose deck depends on its arguments. */
  default List<Hand> handsIn(String range, Arguments arguments) {
    return handsIn(range);
  }

  /**
   * Whether {@link #root} gives smaller states of the game's own, with keys of their own, as
   * dealing by rank does. They must have the table's value.
   */
  default boolean hasOwnStates(Arguments arguments) {
    return false;
  }

  /** Which parameters make the tree smaller, as a sentence for a user whose game does not fit. */
  default String adviceOnShrinking() {
    return "";
  }

  @Override
  default State root(Arguments arguments) {
    return DealtHands.root(table(arguments));
  }
}

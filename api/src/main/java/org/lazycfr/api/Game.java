package org.lazycfr.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;

/** A family of finite two-player zero-sum games with perfect recall. */
@Stable(since = "0.1.0", audience = Stable.Audience.GAME_AUTHORS)
public interface Game extends Plugin {
  /**
   * The state before any move. The tree below it may be walked several times, by several threads at
   * once, and must be the same each time.
   *
   * @throws BadInputException if the arguments do not fit together
   */
  State root(Arguments arguments);

  /**
   * The number of histories, or a lower bound, where that is quick to tell. It shows that a game is
   * too large to build before any of it is.
   */
  default double historiesAtLeast(Arguments arguments) {
    return 0;
  }

  /**
   * The amount that payoffs are naturally measured in, such as the starting pot. A target can then
   * be a share of it, and by default is 0.2%.
   */
  default OptionalDouble payoffUnit(Arguments arguments) {
    return OptionalDouble.empty();
  }

  /**
   * The big blind of a poker game that is played from the deal. Results then also give NashConv in
   * thousandths of it, and the default target is two of those.
   */
  default OptionalDouble bigBlind(Arguments arguments) {
    return OptionalDouble.empty();
  }

  /**
   * A hint for a game that is too large to build. With it, a best response leaves out what cannot
   * beat the best action so far, and so the tighter the quicker. A payoff outside it is an error.
   */
  default Optional<PayoffBounds> payoffBounds(Arguments arguments) {
    return Optional.empty();
  }

  /**
   * A hint for a game that is too large to build: for each decision, the number of the action to
   * play where nothing better is known yet. A safe one that ends the game soon is best. It may
   * depend only on what the player knows: the key, and the actions.
   */
  default Optional<ToIntFunction<State>> fallback(Arguments arguments) {
    return Optional.empty();
  }

  /**
   * A picture of a decision for the strategy's page, which otherwise shows only the infoset's key.
   * Solving never calls this. Histories of one infoset should differ only in their move notes.
   *
   * @param player the one who is to act
   * @param moves the labels of all moves from the root to the decision, chance's included
   */
  default Optional<Board> board(Arguments arguments, int player, List<String> moves) {
    return Optional.empty();
  }

  /** The arguments that a short form stands for, if it is this game's, as {@code leduc-5} is. */
  default Optional<Map<String, String>> recognize(String shortForm) {
    return Optional.empty();
  }
}

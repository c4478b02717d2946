package org.lazycfr.api;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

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
   * The number of histories, or a lower bound, where that is quick to tell. It lets a game that is
   * too large be refused before any of it is built.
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

  /** The arguments that a short form stands for, if it is this game's, as {@code leduc-5} is. */
  default Optional<Map<String, String>> recognize(String shortForm) {
    return Optional.empty();
  }
}

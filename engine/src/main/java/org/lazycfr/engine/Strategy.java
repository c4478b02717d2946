package org.lazycfr.engine;

import java.util.List;
import java.util.Map;
import org.lazycfr.api.Stable;

/** A strategy for both players, as {@link LazyCfr#evaluate} takes it. */
@FunctionalInterface
@Stable(since = "0.2.0", audience = Stable.Audience.PROGRAMS)
public interface Strategy {
  /**
   * The probabilities at an infoset of player 0 or 1, by label. They add up to 1. An action that is
   * left out has probability 0, and an empty map means uniform play.
   *
   * @param actions the labels of the infoset's actions
   */
  Map<String, Double> at(int player, String infoset, List<String> actions);
}

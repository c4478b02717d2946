package org.lazycfr.engine;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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

  /**
   * The probabilities at several infosets of one player, in their order. Override it where many
   * answers at once are cheaper, as a network's are. One thread at a time calls it.
   */
  default List<Map<String, Double>> atAll(
      int player, List<String> infosets, List<List<String>> actions) {
    return IntStream.range(0, infosets.size())
        .mapToObj(i -> at(player, infosets.get(i), actions.get(i)))
        .toList();
  }

  /** The most infosets in one call of {@link #atAll}. A time limit is checked between calls. */
  default int largestBatch() {
    return 16;
  }
}

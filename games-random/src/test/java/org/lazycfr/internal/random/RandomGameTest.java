package org.lazycfr.internal.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lazycfr.api.State;

/** Property tests are only as good as the games that they get. */
class RandomGameTest {
  @Test
  void theGamesHaveEveryIrregularity() {
    Set<String> found = new HashSet<>();
    for (long seed = 0; seed < 40; seed++) {
      Map<String, Integer> depths = new HashMap<>();
      inspect(new RandomGame(seed).root(null), 0, depths, found);
      if (depths.keySet().stream().map(key -> key.charAt(0)).distinct().count() < 2) {
        found.add("a player who never moves");
      }
    }
    assertThat(found)
        .containsExactlyInAnyOrder(
            "a player who never moves",
            "one action",
            "probability 0",
            "two moves in a row",
            "hidden moves",
            "spans depths");
  }

  private static void inspect(
      State state, int depth, Map<String, Integer> depths, Set<String> found) {
    boolean decision = state.kind() == State.Kind.DECISION;
    Integer earlier = decision ? depths.put(state.player() + state.infoset(), depth) : null;
    if (earlier != null) {
      found.add(earlier == depth ? "hidden moves" : "spans depths");
    }
    for (int move = 0; move < state.moves(); move++) {
      if (decision && state.moves() == 1) {
        found.add("one action");
      }
      if (!decision && state.probability(move) == 0) {
        found.add("probability 0");
      }
      if (decision && state.next(move).player() == state.player()) {
        found.add("two moves in a row");
      }
      inspect(state.next(move), depth + 1, depths, found);
    }
  }
}

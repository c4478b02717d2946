package org.lazycfr.internal.wholeruns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunObserver;

/** What a lazy run books its nodes and its questions to. */
class WorkCountsTest {

  /**
   * Kuhn has 9 nodes below chance, and each of its four kinds of decision has 12. In the first
   * round, player 0's pass updates one kind and player 1's two, and all their strategies change.
   * Player 0 also flushes the turn after its check, to ask about the fourth kind.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      threshold(reach=9) | alternating  | [0, 12] | [30]    | [36]    | [0]
      always             | alternating  |        | [30, 12] | [36, 12] | [0, 3]
      threshold(reach=9) | simultaneous |        | [9]     | [36]    | [0]
      """)
  void kuhnsFirstRoundHasTheCountsOfItsTree(
      String policy,
      String updates,
      String asking,
      String refreshing,
      String updating,
      String due) {
    Map<String, List<Long>> profile =
        Runs.solve("game=kuhn rounds=1 profile=true segmentation=" + policy + " updates=" + updates)
            .last()
            .profile();
    assertThat(
            Stream.of(
                    "nodes_asking",
                    "nodes_refreshing",
                    "nodes_updating",
                    "yes_due",
                    "asked_due",
                    "yes_open")
                .map(name -> Objects.toString(profile.get(name), null)))
        .containsExactly(asking, refreshing, updating, due, "[0, 3]", "[3]");
  }

  @Test
  void threadsChangeNoCountInRangeForm() {
    assertThat(countsOnThreads(1))
        .containsKeys("nodes_deals", "yes_release")
        .doesNotContainKey("nodes_undivided")
        .isEqualTo(countsOnThreads(3));
  }

  private static Map<String, List<Long>> countsOnThreads(int threads) {
    String turn = "game=holdem(board=Td9d6hQc,oop=JJ+,ip=AK,bets=1,raises=1) rounds=5 profile=true";
    try (Run run = Runs.start(Runs.spec(Runs.CATALOG, turn), threads)) {
      return run.solve(RunObserver.NONE).last().profile();
    }
  }
}

package org.lazycfr.internal.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lazycfr.api.Tally;

/** What a plugin's solver can do with its tallies. */
class WorkCounterTest {
  private final WorkCounter workCounter = new WorkCounter();
  private final Tally tally = workCounter.newTally();

  @Test
  void talliesAddUpAndTheRestIsUndivided() {
    tally.nodes("sweeping", 1, 3);
    workCounter.newTally().nodes("sweeping", 1, 4);
    assertThat(workCounter.snapshot(10))
        .isEqualTo(Map.of("nodes_sweeping", List.of(0L, 7L), "nodes_undivided", List.of(3L)));
  }

  @Test
  void theLastDepthIncludesAllDeeperOnes() {
    tally.nodes("deep", 31, 1);
    tally.nodes("deep", 1000, 1);
    assertThat(workCounter.snapshot(2).get("nodes_deep")).hasSize(32).endsWith(2L);
  }

  @Test
  void countsThatCannotBeRightAreRefused() {
    tally.nodes("twice", 0, 11);
    assertThatThrownBy(() -> workCounter.snapshot(10)).hasMessageContaining("booked 11 nodes");
    assertThatThrownBy(() -> tally.nodes("part", -1, 1)).hasMessageContaining("negative");
    assertThatThrownBy(() -> tally.nodes("undivided", 0, 1)).hasMessageContaining("'undivided'");
    assertThatThrownBy(() -> tally.answers("=A1", 0, 1, 1)).hasMessageContaining("'=A1'");
  }
}

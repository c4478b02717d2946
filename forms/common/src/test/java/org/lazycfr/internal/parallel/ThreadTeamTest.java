package org.lazycfr.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ThreadTeamTest {
  @Test
  void runsEveryTaskOfEveryJobOnce() {
    int[] counts = new int[50];
    try (ThreadTeam team = new ThreadTeam(3)) {
      for (int job = 0; job < 200; job++) {
        team.run(counts.length, (task, worker) -> counts[task]++);
      }
    }
    assertThat(counts).containsOnly(200);
  }

  @Test
  void handsAFailureToTheCallerAndGoesOn() {
    try (ThreadTeam team = new ThreadTeam(2)) {
      assertThatThrownBy(() -> team.run(8, (task, worker) -> Objects.checkIndex(task, 7)))
          .isInstanceOf(IndexOutOfBoundsException.class);
      AtomicInteger sum = new AtomicInteger();
      team.run(4, (task, worker) -> sum.addAndGet(task));
      assertThat(sum).hasValue(6);
    }
  }

  /**
   * A closed team's helper leaves, and so stands in for one that a busy machine keeps off its core.
   */
  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aJobDoesNotWaitForAHelperThatNeverJoins() {
    ThreadTeam team = new ThreadTeam(2);
    team.close();
    AtomicInteger sum = new AtomicInteger();
    for (int job = 0; job < 1000; job++) {
      team.run(4, (task, worker) -> sum.addAndGet(task));
    }
    assertThat(sum).hasValue(6000);
  }
}

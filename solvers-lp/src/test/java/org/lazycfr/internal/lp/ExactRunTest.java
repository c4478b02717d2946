package org.lazycfr.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.lazycfr.engine.LazyCfr;
import org.lazycfr.engine.Solution;
import org.lazycfr.engine.StopReason;

/** Exact runs and the solver lp, as a program sees them. */
class ExactRunTest {
  @Test
  void anExactRunGivesFractionsAndSaysWhatTheyRestOn() {
    List<String> messages = new ArrayList<>();
    Solution solution =
        LazyCfr.game("kuhn").solver("mccfr").exact().onMessage(messages::add).solve();
    assertThat(solution.stopReason()).isEqualTo(StopReason.EXACT);
    assertThat(solution.exactValue()).contains("-1/18");
    assertThat(solution.nashConv()).isZero();
    assertThat(solution.exactProbabilities(1))
        .hasSameSizeAs(solution.strategy(1).actions())
        .containsOnly("0", "1", "1/3", "2/3");
    assertThat(solution.strategy(1, "card 2 bet").get("call")).isCloseTo(1.0 / 3, within(1e-15));
    assertThat(String.join("\n", messages)).contains("denominators up to", "perfect recall");
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  @Test
  void aRunThatALimitStopsHasNoExactValue() {
    Solution solution = LazyCfr.game("leduc").exact().rounds(3).solve();
    assertThat(solution.stopReason()).isEqualTo(StopReason.ROUNDS);
    assertThat(solution.exactValue()).isEmpty();
    assertThat(solution.exactProbabilities(0)).isEmpty();
  }

  private static void onceTheLibraryRuns(Consumer<ProcessHandle> action) {
    Thread watcher =
        new Thread(
            () -> {
              while (ProcessHandle.current().children().findAny().isEmpty()) {
                Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(20));
              }
              // By now the child is the library, and no longer the helper that starts it.
              Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(100));
              ProcessHandle.current().children().forEach(action);
            });
    watcher.setDaemon(true);
    watcher.start();
  }

  @Test
  void aCrashOfTheLibraryCostsOnlyTheProof() {
    List<String> messages = new ArrayList<>();
    onceTheLibraryRuns(ProcessHandle::destroyForcibly);
    Solution solution = LazyCfr.game("leduc").exact().target(0.01).onMessage(messages::add).solve();
    assertThat(solution.stopReason()).isEqualTo(StopReason.NOT_PROVED);
    assertThat(solution.exactValue()).isEmpty();
    assertThat(solution.nashConv()).isLessThanOrEqualTo(0.01);
    assertThat(messages)
        .singleElement()
        .asString()
        .contains("no value was proved", "native code failed");
  }

  @Test
  void cancellingEndsTheLibrary() {
    LazyCfr task = LazyCfr.game("leduc").exact().target(0.01);
    onceTheLibraryRuns(process -> task.cancel());
    Solution solution = task.solve();
    assertThat(solution.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(solution.nashConv()).isLessThanOrEqualTo(0.01);
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  @Test
  void theLinearProgramNeedsOneRound() {
    Solution solution = LazyCfr.game("leduc").solver("lp").target(1e-9).solve();
    assertThat(solution.rounds()).isEqualTo(1);
    assertThat(solution.value()).isCloseTo(-0.0856064240780005, within(1e-9));
  }
}

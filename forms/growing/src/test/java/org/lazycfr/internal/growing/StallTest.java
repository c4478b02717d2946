package org.lazycfr.internal.growing;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.longs.LongArrayFIFOQueue;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.Game;
import org.lazycfr.api.PayoffBounds;
import org.lazycfr.api.State;

/** Runs whose first fallbacks lead nowhere. */
class StallTest {
  private static final int ACTIONS = 8;
  private static final int DOORS = 2000;

  /**
   * The second player picks a door, and the first then loses unless it plays the safe action. Best
   * responses to a strategy show only one of its bad doors a phase.
   */
  private static Game doors(int safe, ToIntFunction<State> fallback) {
    List<Integer> actions = IntStream.range(0, ACTIONS).boxed().toList();
    State root =
        State.decision(
            1,
            "door",
            IntStream.range(0, DOORS).boxed().toList(),
            door ->
                State.decision(
                    0, "at " + door, actions, action -> State.terminal(action == safe ? 1 : -1)));
    return new HintedGame(
        State.decision(0, "start", List.of("go"), go -> root), new PayoffBounds(-1, 1), fallback);
  }

  @ParameterizedTest
  @CsvSource({"2, false", "4, false", "6, false", "0, true", "7, true"})
  void anotherFallbackEndsAStallAndTheUserIsTold(int safe, boolean hasBadHint) {
    StandInRun run =
        new StandInRun(doors(safe, hasBadHint ? decision -> decision.moves() / 3 : null), 1e-3)
            .solve();
    assertThat(run.play.evaluate().nashConv()).isLessThanOrEqualTo(1e-3);
    assertThat(run.curve).hasSizeLessThan(DOORS / 4);
    assertThat(run.warnings)
        .singleElement()
        .asString()
        .contains("stopped closing", "-1.0000 to 1.0000", "fallback()");
  }

  @Test
  void aRunThatMakesProgressIsNotWarned() {
    assertThat(new StandInRun(doors(7, null), 1e-3).solve().warnings).isEmpty();
  }

  @Test
  void aRunThatIsResumedInAStallTakesTheSameCourse() {
    Game game = doors(6, null);
    StandInRun whole = new StandInRun(game, 1e-3).solve();
    StandInRun stopped = new StandInRun(game, 1e-3).playUntil(whole.round - 1);
    assertThat(stopped.play.status().orElseThrow()).contains("stalled");

    LongArrayFIFOQueue words = new LongArrayFIFOQueue();
    stopped.play.transfer(new InMemory(words, false));
    StandInRun resumed = new StandInRun(game, 1e-3);
    resumed.play.transfer(new InMemory(words, true));
    assertThat(words.size()).isZero();
    assertThat(resumed.solve().round).isOne();
    assertThat(resumed.play.nodesTouched()).isEqualTo(whole.play.nodesTouched());
    assertThat(resumed.play.measures()).isEqualTo(whole.play.measures());
  }

  private record InMemory(LongArrayFIFOQueue words, boolean restoring) implements Checkpoint {
    @Override
    public void transfer(double[] values, int from, int length) {
      for (int i = from; i < from + length; i++) {
        values[i] = Double.longBitsToDouble(transfer(Double.doubleToRawLongBits(values[i])));
      }
    }

    @Override
    public long transfer(long value) {
      if (restoring) {
        return words.dequeueLong();
      }
      words.enqueue(value);
      return value;
    }
  }
}

package org.lazycfr.internal.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lazycfr.api.State;
import org.lazycfr.engine.Laboratory;
import org.lazycfr.engine.LazyCfr;
import org.lazycfr.engine.Solution;
import org.lazycfr.engine.StopReason;
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.plugin.Installed;
import org.lazycfr.internal.plugin.Kind;

/** With its defaults, a preset plays alike when the payoffs are shifted or scaled. */
class ShiftAndScaleTest {
  private static final Laboratory LAB = new Laboratory(List.of());

  /**
   * The rounding errors of a shift change these presets' course, so they get exact scales alone.
   */
  private static final List<String> STEERED_BY_ROUNDING =
      List.of("wary-cfr", "lazy-pdcfr+", "rbp-cfr", "lcfr");

  /** Each payoff gets some noise, since rounding decides how an exact tie is played. */
  private static LazyCfr changed(String game, double noise, double scale, double shift) {
    State root = Runs.game(Runs.CATALOG.game(game)).root();
    return LAB.tree(() -> changed(root, 0, noise, scale, shift));
  }

  private static State changed(State state, long path, double noise, double scale, double shift) {
    List<Integer> moves = IntStream.range(0, state.moves()).boxed().toList();
    IntFunction<State> next =
        move -> changed(state.next(move), 31 * path + move + 1, noise, scale, shift);
    return switch (state.kind()) {
      case TERMINAL ->
          State.terminal(
              (state.payoff() + noise * new SplittableRandom(path).nextDouble()) * scale + shift);
      case CHANCE -> State.chance(moves, state::probability, next::apply);
      case DECISION -> State.decision(state.player(), state.infoset(), moves, next::apply);
    };
  }

  static Stream<String> presets() {
    return Stream.concat(
            Runs.CATALOG.ofKind(Kind.SOLVER).stream(), Runs.CATALOG.ofKind(Kind.PRESET).stream())
        .map(Installed::name);
  }

  @ParameterizedTest
  @MethodSource("presets")
  void theCourseStaysTheSame(String preset) {
    Solution plain = changed("leduc", 0.5, 1, 0).solver(preset).rounds(40).solve();
    double[][] changes =
        STEERED_BY_ROUNDING.contains(preset)
            ? new double[][] {{128, 0}, {0x1p-20, 0}}
            : new double[][] {{1, 100}, {100, 0}, {1e-6, 0}, {3, -1e5}};
    for (double[] change : changes) {
      Solution other =
          changed("leduc", 0.5, change[0], change[1]).solver(preset).rounds(40).solve();
      String name = preset + " times " + change[0] + " plus " + change[1];
      assertThat(other.nashConv() / change[0])
          .as(name)
          .isCloseTo(plain.nashConv(), withinPercentage(0.01));
      assertThat(other.nodesTouched()).as(name).isEqualTo(plain.nodesTouched());
    }
  }

  @Test
  void aHugeShiftDoesNotHideTheNashConv() {
    Solution shifted = changed("kuhn", 0, 1, 1e9).solver("wary-cfr").target(1e-9).solve();
    double exact =
        changed("kuhn", 0, 1, 0)
            .evaluate((player, infoset, actions) -> shifted.strategy(player, infoset))
            .nashConv();
    assertThat(shifted.nashConv()).isCloseTo(exact, within(1e-14));
    assertThat(shifted.value()).isCloseTo(1e9 - 1.0 / 18, within(1e-6));
    assertThat(shifted.stopReason() == StopReason.TARGET).isEqualTo(exact <= 1e-9);
  }
}

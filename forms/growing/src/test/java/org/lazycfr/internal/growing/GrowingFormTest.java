package org.lazycfr.internal.growing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.api.PayoffBounds;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.Evaluation;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.histories.GameCompiler;
import org.lazycfr.internal.histories.SizeEstimator;
import org.lazycfr.internal.random.RandomGame;

/** Growing form against history form. */
class GrowingFormTest {
  private static final PayoffBounds UNIT = new PayoffBounds(-1, 1);

  static Stream<Game> randomGames() {
    return IntStream.range(0, 48)
        .mapToObj(
            seed ->
                new HintedGame(
                    new RandomGame(seed / 2).root(null),
                    seed % 2 == 0 ? UNIT : null,
                    seed % 3 == 0 ? null : decision -> decision.moves() / 2));
  }

  /** What history form says of the infosets that a profile lists. */
  private static Evaluation inHistoryForm(Game game, StrategyProfile profile) {
    return GameCompiler.compile(NamedGame.of(game))
        .profiles()
        .of(
            infoset ->
                profile.find(infoset.player(), infoset.key()).map(profile::mixAt).orElse(Map.of()))
        .evaluate();
  }

  @ParameterizedTest
  @MethodSource("randomGames")
  void itsResultIsThatOfTheWholeGameAlsoWhenStoppedEarly(Game game) {
    StandInRun solved = new StandInRun(game, 1e-4).solve();
    Evaluation close = inHistoryForm(game, solved.play.profile());
    assertThat(close.nashConv()).isLessThanOrEqualTo(1e-4);
    for (StandInRun run : List.of(solved, new StandInRun(game, 0).playUntil(40))) {
      Evaluation claimed = run.play.evaluate();
      Evaluation whole = inHistoryForm(game, run.play.profile());
      assertThat(claimed.nashConv()).isCloseTo(whole.nashConv(), within(1e-12));
      assertThat(claimed.value()).isCloseTo(whole.value(), within(1e-12));
      assertThat(run.play.measures().get("value_low")).isCloseTo(whole.guarantee(0), within(1e-12));
      assertThat(run.play.measures().get("value_high"))
          .isCloseTo(-whole.guarantee(1), within(1e-12));
    }
    assertThat(solved.curve).isSortedAccordingTo(Comparator.reverseOrder());
  }

  private static State matrix(double[][] payoffs) {
    List<Integer> both = List.of(0, 1);
    return State.decision(
        0,
        "row",
        both,
        row -> State.decision(1, "column", both, column -> State.terminal(payoffs[row][column])));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 1e9})
  void itEndsWhereARareActionMattersAtAnyScale(double scale) {
    Game game =
        new HintedGame(matrix(new double[][] {{-2000 * scale, 2000 * scale}, {scale, -scale}}));
    StandInRun run = new StandInRun(game, 1e-3 * scale).solve();
    assertThat(run.play.evaluate().nashConv()).isLessThanOrEqualTo(1e-3 * scale);
    StrategyProfile profile = run.play.profile();
    assertThat(profile.probability(profile.find(0, "row").orElseThrow(), 0))
        .isCloseTo(1.0 / 2001, within(1e-6));
  }

  /** A choice among so many that a sample misses the one that leads to the given state. */
  private static State hiding(State hidden) {
    return State.decision(
        0,
        "door",
        IntStream.range(0, 40_000).boxed().toList(),
        door -> door == 4321 ? hidden : State.terminal(0));
  }

  private static State endless(int depth) {
    return State.decision(depth % 2, "at " + depth, List.of("on"), move -> endless(depth + 1));
  }

  static Stream<Object[]> faults() {
    State forgetful =
        State.decision(
            0,
            "first",
            List.of("a", "b"),
            first ->
                State.decision(
                    0, "second", List.of(0, -1), second -> State.terminal(second - 0.5)));
    return Stream.of(
        new Object[] {forgetful, null, "recall"},
        new Object[] {State.terminal(3), UNIT, "the payoff 3.0 is outside the game's own bounds"},
        new Object[] {State.terminal(Double.NaN), null, "NaN"},
        new Object[] {endless(0), null, "end"});
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultIsReportedWhereverItIsMet(State faulty, PayoffBounds bounds, String fault) {
    assertThatThrownBy(() -> new StandInRun(new HintedGame(faulty, bounds, null), 1e-3).solve())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(fault);
    assertThatThrownBy(
            () -> new StandInRun(new HintedGame(hiding(faulty), bounds, null), 1e-3).solve())
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(fault, "4321");
  }

  @Test
  void aListingEndsAtItsLimitEvenIfTheEstimateMissesItsSize() {
    assertThat(uniformIn(coinTosses(10)).canListWithin(10_000)).isTrue();
    assertThat(uniformIn(coinTosses(14)).canListWithin(10_000)).isFalse();
    State needle =
        State.chance(
            IntStream.range(0, 4000).boxed().toList(), door -> coinTosses(door == 1234 ? 50 : 0));
    assertThat(SizeEstimator.estimate(needle).histories()).isLessThan(5000);
    assertThat(uniformIn(needle).canListWithin(10_000)).isFalse();
  }

  private static StrategyProfile uniformIn(State root) {
    return new StandInRun(new HintedGame(root), 0).game.profiles().uniform();
  }

  private static State coinTosses(int depth) {
    return depth == 0
        ? State.terminal(0)
        : State.chance(List.of(0, 1), coin -> coinTosses(depth - 1));
  }

  @Test
  void aFallbackMustBeAnAction() {
    assertThatThrownBy(
            () ->
                new StandInRun(new HintedGame(matrix(new double[2][2]), null, decision -> 2), 1e-3)
                    .solve())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("the fallback is action 2, but the actions are 0 to 1");
  }
}

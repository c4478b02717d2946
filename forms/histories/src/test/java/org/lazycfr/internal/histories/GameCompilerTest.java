package org.lazycfr.internal.histories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.NamedGame;

class GameCompilerTest {
  private static final List<String> SIDES = List.of("left", "right");

  private static State end(String move) {
    return State.terminal(move.length());
  }

  /** Puts a state behind the path heads > right. */
  private static State behindPath(State state) {
    return State.chance(
        List.of("heads"),
        coin -> State.decision(1, "gate", SIDES, side -> side.equals("left") ? end(side) : state));
  }

  private static State endless(int depth) {
    return State.decision(0, "at " + depth, List.of("on"), move -> endless(depth + 1));
  }

  private static void assertRefused(State root, String... parts) {
    assertThatThrownBy(() -> new TestGame(() -> root).compile())
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(parts);
  }

  /** Over a million histories, in subtrees of very different sizes. The deal is hidden. */
  private static State bidding(int deal, int last, String bids, Function<String, State> leaf) {
    List<Integer> higher = IntStream.rangeClosed(last + 1, 17).boxed().toList();
    return higher.isEmpty()
        ? leaf.apply(deal + bids)
        : State.decision(
            bids.length() % 2,
            bids,
            higher,
            bid -> bidding(deal, bid, bids + (char) ('a' + bid), leaf));
  }

  private static FlatGame compileBidding(int threads, Function<String, State> leaf) {
    List<Integer> deals = IntStream.range(0, 9).boxed().toList();
    TestGame game = new TestGame(() -> State.chance(deals, deal -> bidding(deal, 0, "", leaf)));
    return GameCompiler.compile(NamedGame.of(game), 0, threads, histories -> {});
  }

  @Test
  void threadsCompileTheTreeThatOneWalkMeets() {
    Function<String, State> leaf = line -> State.terminal(line.hashCode() % 100);
    FlatGame shared = compileBidding(3, leaf);
    assertThat(shared.nodes()).isEqualTo(1 + 9 * (1 << 17));
    assertThat(shared.infosetCount()).isEqualTo(1 << 16);
    for (StateWalk walk = new StateWalk(shared.root()); walk.advance(); ) {
      walk.requireSameAs(shared.histories(), "the game");
    }
    assertThat(shared.fingerprint()).isEqualTo(compileBidding(1, leaf).fingerprint());
  }

  @Test
  void threadsReportTheFaultThatOneWalkMeetsFirst() {
    Function<String, State> leaf =
        line -> line.compareTo("6p") < 0 ? State.terminal(1) : State.terminal(Double.NaN);
    assertThatThrownBy(() -> compileBidding(3, leaf)).hasMessageEndingWith("[6 > 15 > 16 > 17]");
  }

  @Test
  void showsBothPathsOfImperfectRecall() {
    assertRefused(
        State.decision(
            0, "start", SIDES, side -> State.decision(0, "forgot", SIDES, GameCompilerTest::end)),
        "imperfect recall",
        "'forgot'",
        "[left]",
        "[right]");
  }

  @Test
  void anInfosetMetTwiceOnAPathIsImperfectRecall() {
    assertRefused(
        State.decision(
            0, "road", SIDES, side -> State.decision(0, "road", SIDES, GameCompilerTest::end)),
        "imperfect recall",
        "[the root]",
        "[left]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"left", "right left", "left up"})
  void showsBothPathsWhereActionsDisagree(String others) {
    List<String> other = List.of(others.split(" "));
    assertRefused(
        State.chance(
            List.of(1, 2),
            die ->
                behindPath(
                    State.decision(0, "blind", die == 1 ? SIDES : other, GameCompilerTest::end))),
        "disagree",
        "[1 > heads > right] offers [left, right]",
        "[2 > heads > right] offers " + other);
  }

  @ParameterizedTest
  @CsvSource({"-0.5, 1.5, negative", "0.5, 0.4, add up to 0.9", "NaN, 1, not a number"})
  void checksProbabilities(double left, double right, String cause) {
    State event =
        State.chance(SIDES, side -> side.equals("left") ? left : right, GameCompilerTest::end);
    assertRefused(behindPath(event), cause, "[heads > right]");
  }

  @ParameterizedTest
  @CsvSource({"NaN, not finite", "-Infinity, not finite", "1e200, past the limit"})
  void checksPayoffs(double payoff, String cause) {
    assertRefused(behindPath(State.terminal(payoff)), cause, "[heads > right]");
  }

  @Test
  void checksDecisions() {
    assertRefused(
        behindPath(State.decision(0, "stuck", List.<String>of(), GameCompilerTest::end)),
        "no action",
        "[heads > right]");
    assertRefused(
        behindPath(State.decision(2, "third", SIDES, GameCompilerTest::end)), "numbered 0 and 1");
    assertRefused(behindPath(null), "null", "[heads > right]");
  }

  @Test
  void refusesAGameWhoseStatesShareSomethingMutable() {
    List<String> log = new ArrayList<>();
    assertRefused(
        State.decision(0, "", SIDES, side -> State.terminal(log.add(side) ? log.size() : 0)),
        "second walk",
        "[left]");
  }

  @Test
  void refusesAGameThatNeverEnds() {
    assertRefused(endless(0), "never ends", "20000", "on > on", "more)");
  }

  @ParameterizedTest
  @CsvSource({"9e8, JAVA_OPTS=-Xmx101g", "2e9, billion"})
  void refusesAGameThatIsTooLargeBeforeWalkingIt(double size, String advice) {
    assertThatThrownBy(() -> new TestGame(() -> end("never asked"), size).compile())
        .hasMessageContaining(advice);
  }

  @Test
  void theFingerprintSeesOnePayoff() {
    assertThat(new TestGame(() -> behindPath(State.terminal(1))).compile().fingerprint())
        .isEqualTo(new TestGame(() -> behindPath(State.terminal(1))).compile().fingerprint())
        .isNotEqualTo(new TestGame(() -> behindPath(State.terminal(2))).compile().fingerprint());
  }
}

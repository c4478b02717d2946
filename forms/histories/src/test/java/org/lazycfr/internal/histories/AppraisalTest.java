package org.lazycfr.internal.histories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.internal.form.Continuation;
import org.lazycfr.internal.form.Evaluation;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.form.Position;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.numbered.Behaviour;
import org.lazycfr.internal.numbered.Evaluator;
import org.lazycfr.internal.numbered.NumberedGame;
import org.lazycfr.internal.random.RandomRangeGame;
import org.lazycfr.internal.ranges.RangeForm;

/** Reach, values and gains, in both forms. */
class AppraisalTest {
  static IntStream seeds() {
    return IntStream.range(0, 24);
  }

  static NumberedGame game(int seed, String form) {
    Form chosen = form.equals("ranges") ? new RangeForm() : new HistoryForm();
    return (NumberedGame)
        chosen.compile(NamedGame.of(new RandomRangeGame(seed)), Locks.NONE, nodes -> {});
  }

  /** It depends on the keys alone, and never plays one action in four. */
  static Behaviour profile(NumberedGame game) {
    return profile(game, 0);
  }

  private static Behaviour profile(NumberedGame game, double leastWeight) {
    return game.behaviour(
        (player, weights) ->
            game.forEachInfoset(
                player,
                infoset -> {
                  SplittableRandom random = new SplittableRandom(infoset.key().hashCode());
                  for (int action = 0; action < infoset.actions().size(); action++) {
                    weights[game.sequence(player, infoset.infoset(), action)] =
                        Math.max(leastWeight, random.nextInt(4));
                  }
                }));
  }

  private static Map<String, InfosetValues> byKey(NumberedGame game, Continuation continuation) {
    return byKey(game, continuation, 0);
  }

  private static Map<String, InfosetValues> byKey(
      NumberedGame game, Continuation continuation, double leastWeight) {
    Map<String, InfosetValues> all = new HashMap<>();
    Behaviour profile = profile(game, leastWeight);
    for (int player = 0; player < 2; player++) {
      game.appraise(
          profile,
          player,
          continuation,
          StrategyProfile.ALL_STREETS,
          each -> all.put(each.infoset().player() + each.infoset().key(), each));
    }
    return all;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void bothFormsAgree(int seed) {
    for (Continuation continuation : Continuation.values()) {
      Map<String, InfosetValues> ranges = byKey(game(seed, "ranges"), continuation);
      Map<String, InfosetValues> histories = byKey(game(seed, "histories"), continuation);
      assertThat(ranges.keySet()).isNotEmpty().isEqualTo(histories.keySet());
      histories.forEach(
          (key, expected) -> {
            InfosetValues found = ranges.get(key);
            assertThat(found.reach()).as(key).isCloseTo(expected.reach(), within(1e-12));
            assertThat(found.probabilities())
                .containsExactly(expected.probabilities(), within(1e-15));
            for (int action = 0; action < found.values().length; action++) {
              assertThat(found.values()[action])
                  .as(key)
                  .isCloseTo(expected.values()[action], within(1e-9));
            }
          });
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void reachTooSmallForRangeFormGivesNoValue(int seed) {
    NumberedGame game = game(seed, "ranges");
    Map<String, InfosetValues> barelyPlayed = byKey(game, Continuation.PROFILE, 1e-250);
    byKey(game, Continuation.PROFILE)
        .forEach(
            (key, unplayed) ->
                assertThat(Double.isNaN(barelyPlayed.get(key).values()[0]))
                    .as(key)
                    .isEqualTo(Double.isNaN(unplayed.values()[0])));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theInfosetsGainsAddUpToTheBestResponses(int seed) {
    for (String form : List.of("ranges", "histories")) {
      NumberedGame game = game(seed, form);
      double[] gains = new double[2];
      byKey(game, Continuation.BEST)
          .values()
          .forEach(each -> gains[each.infoset().player()] += each.gain());
      Evaluation expected = Evaluator.once(game, profile(game));
      assertThat(gains)
          .containsExactly(new double[] {expected.gain0(), expected.gain1()}, within(1e-11));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void rarelyPlayedActionsCountInBothForms(int seed) {
    NumberedGame ranges = game(seed, "ranges");
    NumberedGame histories = game(seed, "histories");
    assertThat(Evaluator.once(ranges, profile(ranges, 1e-7)).nashConv())
        .isCloseTo(Evaluator.once(histories, profile(histories, 1e-7)).nashConv(), within(1e-11));
    Map<String, InfosetValues> expected = byKey(histories, Continuation.PROFILE, 1e-20);
    byKey(ranges, Continuation.PROFILE, 1e-20)
        .forEach(
            (key, found) -> {
              if (!Double.isNaN(found.values()[0])) {
                assertThat(found.values()[0])
                    .as(key)
                    .isCloseTo(expected.get(key).values()[0], within(1e-3));
              }
            });
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1e-9, Double.NaN, Double.POSITIVE_INFINITY})
  void aWeightThatIsNoneIsRefused(double weight) {
    for (String form : List.of("ranges", "histories")) {
      assertThatThrownBy(
              () ->
                  Evaluator.once(
                      game(2, form),
                      (player, weights) -> {
                        Arrays.fill(weights, 1);
                        weights[weights.length - 1] = weight;
                      }))
          .hasMessageContaining("negative or non-finite");
    }
  }

  /** The oracle plays out every history. */
  @ParameterizedTest
  @MethodSource("seeds")
  void valuesAreExpectedPayoffsGivenTheInfoset(int seed) {
    NumberedGame game = game(seed, "histories");
    Map<String, Double> reaches = new HashMap<>();
    Map<String, Double> payoffs = new HashMap<>();
    playOut(game.root(profile(game)), reaches, payoffs);
    byKey(game, Continuation.PROFILE)
        .forEach(
            (key, found) -> {
              assertThat(found.reach()).isCloseTo(reaches.get(key), within(1e-14));
              for (int action = 0; found.reach() > 0 && action < found.values().length; action++) {
                assertThat(found.values()[action])
                    .isCloseTo(payoffs.get(key + " " + action) / reaches.get(key), within(1e-12));
              }
            });
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aPublicStateIsReachedAsOftenAsItsHands(int seed) {
    NumberedGame game = game(seed, "ranges");
    Position root = game.root(profile(game));
    assertThat(root.reach()).isCloseTo(1, within(1e-12));
    checkReach(root, byKey(game(seed, "histories"), Continuation.PROFILE));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aPublicStatesOutlookIsTheMeanOfWhatFollows(int seed) {
    NumberedGame game = game(seed, "ranges");
    Position root = game.root(profile(game));
    assertThat(root.outlook().orElseThrow().value())
        .isCloseTo(Evaluator.once(game, profile(game)).value(), within(1e-12));
    checkOutlook(root);
  }

  private static void checkOutlook(Position position) {
    Position.Outlook outlook = position.outlook().orElseThrow();
    double mean = 0;
    for (int move = 0; move < position.moves().size(); move++) {
      Position child = position.after(move);
      if (position.actor() != HistoryTree.CHANCE) {
        assertThat(outlook.shares().get(move)).isCloseTo(child.probability(), within(1e-9));
      }
      if (child.reach() > 1e-9) {
        mean += child.probability() * child.outlook().orElseThrow().value();
        checkOutlook(child);
      }
    }
    if (position.actor() != HistoryTree.TERMINAL) {
      assertThat(outlook.value()).isCloseTo(mean, within(1e-6));
    }
  }

  private static void checkReach(Position position, Map<String, InfosetValues> infosets) {
    double children = 0;
    for (int move = 0; move < position.moves().size(); move++) {
      children += position.after(move).reach();
      checkReach(position.after(move), infosets);
    }
    if (position.actor() != HistoryTree.TERMINAL) {
      assertThat(children).isCloseTo(position.reach(), within(1e-12));
    }
    if (position.actor() < HistoryTree.CHANCE) {
      assertThat(
              position.infosets().stream()
                  .mapToDouble(
                      held ->
                          infosets.get(position.actor() + held.appraised().infoset().key()).reach())
                  .sum())
          .isCloseTo(position.reach(), within(1e-12));
    }
  }

  /** Returns player 0's expected payoff. */
  private static double playOut(
      Position position, Map<String, Double> reaches, Map<String, Double> payoffs) {
    double expected = position.payoff();
    for (int move = 0; move < position.moves().size(); move++) {
      Position child = position.after(move);
      double payoff = playOut(child, reaches, payoffs);
      expected += child.probability() * payoff;
      for (Position.Held held : position.infosets()) {
        String key = position.actor() + held.appraised().infoset().key();
        reaches.merge(key, child.reach(), Double::sum);
        payoffs.merge(
            key + " " + move,
            position.reach() * (position.actor() == 0 ? payoff : -payoff),
            Double::sum);
      }
    }
    return expected;
  }
}

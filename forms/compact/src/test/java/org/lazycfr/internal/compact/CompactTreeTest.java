package org.lazycfr.internal.compact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lazycfr.api.PublicTree;
import org.lazycfr.internal.form.Continuation;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.numbered.Behaviour;
import org.lazycfr.internal.numbered.Evaluator;
import org.lazycfr.internal.numbered.NumberedGame;
import org.lazycfr.internal.numbered.SequenceWeights;
import org.lazycfr.internal.random.RandomSuitedGame;
import org.lazycfr.internal.random.RandomSuitedGame.Flaw;
import org.lazycfr.internal.ranges.PublicStateGame;
import org.lazycfr.internal.ranges.RangeForm;
import org.lazycfr.internal.ranges.RangeTree;

/** Compact form's tree against range form's, which is the whole game. */
class CompactTreeTest {
  static Stream<RandomSuitedGame> games() {
    return LongStream.range(0, 12)
        .mapToObj(seed -> new RandomSuitedGame(seed, seed < 8 ? Flaw.NONE : Flaw.WEIGHT));
  }

  private static NumberedGame compile(RandomSuitedGame game, Form form) {
    return (NumberedGame) form.compile(NamedGame.of(game), Locks.NONE, states -> {});
  }

  /** They tell hands apart that are alike, as a solver's rounding does. */
  private record RandomWeights(RangeTree game) implements SequenceWeights.InPlace {
    @Override
    public void read(PublicTree.Node decision, double[][] rows) {
      SplittableRandom random = new SplittableRandom(decision.index());
      for (int action = 0; action < decision.moves(); action++) {
        Arrays.setAll(rows[action], hand -> random.nextInt(3));
        game.orbits(decision, decision.player()).average(rows[action]);
      }
    }

    @Override
    public void write(int player, double[] weights) {
      throw new AssertionError("compact form copies no strategy");
    }

    @Override
    public InPlace copy() {
      return this;
    }
  }

  /** The same strategy for the whole game, by the infosets' keys. */
  private static Behaviour expand(NumberedGame compact, Behaviour profile, NumberedGame whole) {
    return whole.behaviour(
        (player, weights) -> {
          Function<String, Optional<LabelledInfoset>> finder = compact.finder(player);
          whole.forEachInfoset(
              player,
              infoset -> {
                int stored = finder.apply(infoset.key()).orElseThrow().infoset();
                for (int action = 0; action < infoset.actions().size(); action++) {
                  weights[whole.sequence(player, infoset.infoset(), action)] =
                      profile.probability(player, stored, action);
                }
              });
        });
  }

  private static List<InfosetValues> appraise(NumberedGame game, Behaviour profile, int player) {
    List<InfosetValues> all = new ArrayList<>();
    game.appraise(profile, player, Continuation.BEST, StrategyProfile.ALL_STREETS, all::add);
    return all;
  }

  @ParameterizedTest
  @MethodSource("games")
  void standsForTheWholeGame(RandomSuitedGame game) {
    NumberedGame compact = compile(game, new CompactForm());
    NumberedGame whole = compile(game, new RangeForm());
    assertThat(compact.shape()).isEqualTo(whole.shape());
    assertThat(compact.sequencesWithin(2)).isEqualTo(whole.sequencesWithin(2));

    Behaviour profile = compact.behaviour(new RandomWeights(((PublicStateGame) compact).tree()));
    Behaviour expanded = expand(compact, profile, whole);
    assertThat(Evaluator.once(compact, profile))
        .usingRecursiveComparison()
        .withEqualsForType(
            (Double one, Double other) -> Math.abs(one - other) < 1e-11, Double.class)
        .isEqualTo(Evaluator.once(whole, expanded));

    int player = (int) game.seed() / 4 % 2;
    List<InfosetValues> actual = appraise(compact, profile, player);
    List<InfosetValues> expected = appraise(whole, expanded, player);
    assertThat(actual.stream().map(each -> each.infoset().key()).toList())
        .isEqualTo(expected.stream().map(each -> each.infoset().key()).toList());
    BitSet reached = compact.reached(profile, player, StrategyProfile.ALL_STREETS);
    BitSet reachedInWhole = whole.reached(expanded, player, StrategyProfile.ALL_STREETS);
    for (int i = 0; i < actual.size(); i++) {
      assertThat(reached.get(actual.get(i).infoset().infoset()))
          .isEqualTo(reachedInWhole.get(expected.get(i).infoset().infoset()));
      assertThat(actual.get(i).reach()).isCloseTo(expected.get(i).reach(), within(1e-12));
      assertThat(actual.get(i).values()[0]).isCloseTo(expected.get(i).values()[0], within(1e-8));
    }
  }
}

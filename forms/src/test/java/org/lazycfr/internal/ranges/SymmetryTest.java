package org.lazycfr.internal.ranges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.CardTable;
import org.lazycfr.api.PublicTree;
import org.lazycfr.internal.form.Appraised;
import org.lazycfr.internal.form.Continuation;
import org.lazycfr.internal.form.Evaluator;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.Labelled;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.form.Profile;
import org.lazycfr.internal.form.Weights;
import org.lazycfr.internal.random.RandomSuitedGame;
import org.lazycfr.internal.random.RandomSuitedGame.Flaw;

/** Compact form's tree against range form's, which is the whole game. */
class SymmetryTest {
  static Stream<RandomSuitedGame> games() {
    return LongStream.range(0, 12)
        .mapToObj(seed -> new RandomSuitedGame(seed, seed < 8 ? Flaw.NONE : Flaw.WEIGHT));
  }

  private static RangeForm compile(RandomSuitedGame game, Form form) {
    return RangeCompiler.compile(NamedGame.of(game), form, states -> {});
  }

  /** They tell hands apart that are alike, as a solver's rounding does. */
  private record RandomWeights() implements Weights.InPlace {
    @Override
    public void read(PublicTree.Node decision, double[][] rows) {
      SplittableRandom random = new SplittableRandom(decision.index());
      for (int action = 0; action < decision.moves(); action++) {
        Arrays.setAll(rows[action], hand -> random.nextInt(3));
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
  private static Profile expand(RangeForm compact, Profile profile, RangeForm whole) {
    return Profile.of(
        whole,
        (player, weights) -> {
          Function<String, Optional<Labelled>> finder = compact.finder(player);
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

  private static List<Appraised> appraise(RangeForm game, Profile profile, int player) {
    List<Appraised> all = new ArrayList<>();
    game.appraise(profile, player, Continuation.BEST, all::add);
    return all;
  }

  @ParameterizedTest
  @MethodSource("games")
  void standsForTheWholeGame(RandomSuitedGame game) {
    RangeForm compact = compile(game, Form.COMPACT);
    RangeForm whole = compile(game, Form.RANGES);
    assertThat(compact.shape()).isEqualTo(whole.shape());
    assertThat(compact.sequencesWithin(2)).isEqualTo(whole.sequencesWithin(2));

    Profile profile = Profile.of(compact, new RandomWeights());
    Profile expanded = expand(compact, profile, whole);
    assertThat(Evaluator.once(compact, profile))
        .usingRecursiveComparison()
        .withEqualsForType(
            (Double one, Double other) -> Math.abs(one - other) < 1e-11, Double.class)
        .isEqualTo(Evaluator.once(whole, expanded));

    int player = (int) game.seed() / 4 % 2;
    List<Appraised> actual = appraise(compact, profile, player);
    List<Appraised> expected = appraise(whole, expanded, player);
    assertThat(actual.stream().map(each -> each.infoset().key()).toList())
        .isEqualTo(expected.stream().map(each -> each.infoset().key()).toList());
    BitSet reached = compact.reached(profile, player, GameForm.ALL_STREETS);
    BitSet reachedInWhole = whole.reached(expanded, player, GameForm.ALL_STREETS);
    for (int i = 0; i < actual.size(); i++) {
      assertThat(reached.get(actual.get(i).infoset().infoset()))
          .isEqualTo(reachedInWhole.get(expected.get(i).infoset().infoset()));
      assertThat(actual.get(i).reach()).isCloseTo(expected.get(i).reach(), within(1e-12));
      assertThat(actual.get(i).values()[0]).isCloseTo(expected.get(i).values()[0], within(1e-8));
    }
  }

  /** Of four suits, a board's card tells one apart, a pair two from two, and a weight one more. */
  @ParameterizedTest
  @CsvSource({
    "0, NONE, 24",
    "1, NONE, 6",
    "2, NONE, 4",
    "3, NONE, 6",
    "0, WEIGHT, 6",
    "2, WEIGHT, 2"
  })
  void keepsWhatTheBoardAndTheRangesLeave(long seed, Flaw flaw, int symmetries) {
    assertThat(compile(new RandomSuitedGame(seed, flaw), Form.COMPACT).root().board().symmetries())
        .hasSize(symmetries);
  }

  @Test
  void theTestGamesHaveDealsToSave() {
    assertThat(
            games()
                .filter(
                    game ->
                        2 * compile(game, Form.COMPACT).nodes()
                            < compile(game, Form.RANGES).nodes()))
        .hasSizeGreaterThan(5);
  }

  @ParameterizedTest
  @CsvSource({"STRENGTH, order of strengths", "PAYOFF, play after Kc is unlike that after K"})
  void aFalseSymmetryIsRefused(Flaw flaw, String message) {
    assertThatThrownBy(() -> compile(new RandomSuitedGame(0, flaw), Form.COMPACT))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("false symmetry", message);
  }

  @Test
  void whatIsNoSmallGroupOfPermutationsIsRefused() {
    CardTable table = new RandomSuitedGame(0, Flaw.NONE).table(null);
    assertThatThrownBy(
            () ->
                Symmetries.usable(
                    "it", table.withSymmetries(List.of(card -> card + 1)), RangeLocks.NONE))
        .hasMessageContaining("no permutation");
    assertThatThrownBy(
            () ->
                Symmetries.usable(
                    "it",
                    table.withSymmetries(
                        List.of(card -> (card + 1) % 12, card -> card < 2 ? 1 - card : card)),
                    RangeLocks.NONE))
        .hasMessageContaining("limit of 5040");
  }
}

package org.lazycfr.internal.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.BiPredicate;
import java.util.function.LongToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Averaging;
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.numbered.Behaviour;
import org.lazycfr.internal.numbered.NumberedGame;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunObserver;

class AveragingTest {

  private static Behaviour solve(Catalog catalog, String settings) {
    Run run = Runs.start(Runs.spec(catalog, "game=leduc " + settings), 1);
    run.solve(RunObserver.NONE);
    return Runs.behaviour(run);
  }

  private static void assertClose(
      Behaviour actual, Behaviour expected, BiPredicate<Integer, Integer> counts) {
    NumberedGame game = Runs.game(Runs.CATALOG.game("leduc"));
    int compared = 0;
    for (int player = 0; player < 2; player++) {
      for (int infoset = 0; infoset < game.infosetCount(player); infoset++) {
        if (counts.test(player, infoset)) {
          compared++;
          assertThat(actual.probability(player, infoset, 0))
              .isCloseTo(expected.probability(player, infoset, 0), within(1e-9));
        }
      }
    }
    assertThat(compared).isPositive();
  }

  /** An averaging that is given by two functions of the round. */
  private record Given(LongToDoubleFunction weight, LongToDoubleFunction discount)
      implements Averaging {
    @Override
    public String name() {
      return "given";
    }

    @Override
    public String description() {
      return "A test averaging";
    }

    @Override
    public Rule create(Arguments arguments) {
      return new Rule() {
        @Override
        public double weight(long round) {
          return weight.applyAsDouble(round);
        }

        @Override
        public double discount(long round) {
          return discount.applyAsDouble(round);
        }
      };
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"dcfr form=ranges", "lazy-dcfr form=ranges", "dcfr form=compact"})
  void inARangeGameTooDiscountingIsRaisingTheWeights(String solver) {
    Catalog catalog = Runs.CATALOG.with(new Given(round -> 1, round -> round == 1 ? 1 : 0.5));
    Catalog doubling =
        Runs.CATALOG.with(new Given(round -> Math.scalb(1.0, (int) round), round -> 1));
    String settings = "game=holdem(oop=QQ+,ip=JJ+) rounds=20 averaging=given solver=" + solver;
    assertThat(
            Runs.start(Runs.spec(catalog, settings), 1).solve(RunObserver.NONE).last().nashConv())
        .isCloseTo(
            Runs.start(Runs.spec(doubling, settings), 1).solve(RunObserver.NONE).last().nashConv(),
            within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cfr+", "lazy-dcfr", "lazy-cfr", "mccfr"})
  void discountingTheAverageIsTheSameAsRaisingTheWeights(String solver) {
    Catalog catalog = Runs.CATALOG.with(new Given(round -> 1, round -> (round - 1.0) / round));
    assertClose(
        solve(catalog, "rounds=40 averaging=given solver=" + solver),
        solve(catalog, "rounds=40 averaging=1 solver=" + solver),
        (player, infoset) -> true);
  }

  /** Round 41 is played with the strategy that round 40 leaves. */
  @ParameterizedTest
  @ValueSource(strings = {"cfr+", "lazy-dcfr", "mccfr updates=simultaneous"})
  void theLastIterateIsWhatTheNextRoundPlays(String solver) {
    Catalog catalog = Runs.CATALOG.with(new Given(round -> round == 41 ? 1 : 0, round -> 1));
    Behaviour next = solve(catalog, "rounds=41 averaging=given solver=" + solver);
    NumberedGame game = Runs.game(Runs.CATALOG.game("leduc"));
    // An infoset that got no weight in that round is uniform in the average.
    assertClose(
        solve(catalog, "rounds=40 averaging=last solver=" + solver),
        next,
        (player, infoset) ->
            next.probability(player, infoset, 0) != 1.0 / game.actions(player, infoset));
  }

  @ParameterizedTest
  @CsvSource({"dcfr, 100", "lazy-dcfr, 100", "dcfr, schedule", "lazy-dcfr, 30", "pcfr+, last"})
  void steepAveragingConverges(String solver, String averaging) {
    assertThat(
            Runs.solve("game=kuhn rounds=30000 solver=" + solver + " averaging=" + averaging)
                .last()
                .nashConv())
        .isLessThan(2e-3);
  }

  @Test
  void aNegativeWeightIsRefusedWithItsRound() {

    Catalog negative = Runs.CATALOG.with(new Given(round -> 3.0 - round, round -> 1));
    assertThatThrownBy(() -> solve(negative, "rounds=9 averaging=given"))
        .hasMessageContaining("averaging 'given' gives round 4 the weight -1.0");
  }
}

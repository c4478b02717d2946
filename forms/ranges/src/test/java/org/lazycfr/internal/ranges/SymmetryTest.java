package org.lazycfr.internal.ranges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.CardTable;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.random.RandomSuitedGame;
import org.lazycfr.internal.random.RandomSuitedGame.Flaw;

/** Which boards a game's symmetries make alike. */
class SymmetryTest {
  static Stream<RandomSuitedGame> games() {
    return LongStream.range(0, 12)
        .mapToObj(seed -> new RandomSuitedGame(seed, seed < 8 ? Flaw.NONE : Flaw.WEIGHT));
  }

  private static RangeTree compile(RandomSuitedGame game, BoardSelection boards) {
    return RangeCompiler.compile(NamedGame.of(game), boards, Locks.NONE, states -> {});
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
    assertThat(
            compile(new RandomSuitedGame(seed, flaw), BoardSelection.DISTINCT)
                .root()
                .board()
                .symmetries())
        .hasSize(symmetries);
  }

  @Test
  void theTestGamesHaveDealsToSave() {
    assertThat(
            games()
                .filter(
                    game ->
                        2 * compile(game, BoardSelection.DISTINCT).nodes()
                            < compile(game, BoardSelection.ALL).nodes()))
        .hasSizeGreaterThan(5);
  }

  @ParameterizedTest
  @CsvSource({"STRENGTH, order of strengths", "PAYOFF, play after Kc is unlike that after K"})
  void aFalseSymmetryIsRefused(Flaw flaw, String message) {
    assertThatThrownBy(() -> compile(new RandomSuitedGame(0, flaw), BoardSelection.DISTINCT))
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

package org.lazycfr.internal.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.form.Evaluation;
import org.lazycfr.internal.histories.FlatGame;

class OtherLeducsTest {
  /** The figures come from running lazyiclr/game at 0a14c80. */
  @ParameterizedTest
  @CsvSource({
    "2, 661, 81, 1.8185185185185, -0.725",
    "3, 2605, 324, 3.1347222222222, -0.8757921006944",
    "4, 9652, 1215, 4.4155555555556, -1.0032859027778",
    "5, 34438, 4374, 5.7005555555556, -1.1190838814943"
  })
  void theBiddingGameIsThePapers(
      int most, int histories, int infosets, double nashConv, double value) {
    FlatGame game = Runs.game(Runs.CATALOG.game("leduc-bids(bet_max=" + most + ")"));
    assertThat(game.nodes()).isEqualTo(histories);
    assertThat(game.infosetCount()).isEqualTo(infosets);
    Evaluation uniform = game.profiles().uniform().evaluate();
    assertThat(uniform.nashConv()).isCloseTo(nashConv, within(1e-12));
    assertThat(uniform.value()).isCloseTo(value, within(1e-12));

    Evaluation folding = game.profiles().of(infoset -> Map.of("fold", 1.0)).evaluate();
    assertThat(List.of(folding.nashConv(), folding.value()))
        .allSatisfy(measure -> assertThat(measure).isCloseTo(0, within(1e-12)));
  }

  @Test
  void fiveBetLeducHasItsPublishedSizeAndItsStakes() {
    FlatGame game = Runs.game(Runs.CATALOG.game("leduc-five-bets"));
    assertThat(game.infosetCount()).isEqualTo(34_224);
    assertThat(game.payoffRange()).isEqualTo(2 * (1 + 8 + 8 + 16 + 16));
    assertThat(game.finder(1).apply("K:r0.5").orElseThrow().actions())
        .containsExactly("fold", "call", "raise 0.5", "raise 1", "raise 2", "raise 4", "raise 8");
  }
}

package org.lazycfr.internal.holdem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.api.BadInputException;
import org.lazycfr.engine.LazyCfr;
import org.lazycfr.engine.Solution;
import org.lazycfr.engine.Solving;

/** Hold'em, solved through the library. */
class HoldemTest {
  private static final String TURN =
      "holdem(board=Ks9s5s2s,stack=300,oop=JJ+ AQs,ip=TT-88 KJs,bets=0.5,raises=)";

  @Test
  void theBettingFollowsTheStatedFormula() {
    Solution solution =
        LazyCfr.game(
                "holdem(board=AsKsQs2d2c,pot=101,stack=400,oop=Ah7d,ip=Th8d,bets=0.001 0.002 50% 9,raises=0.1)")
            .solver("dcfr")
            .rounds(1)
            .solve();
    assertThat(solution.strategy(0, "Ah7d").keySet())
        .containsExactly("check", "bet 1", "bet 51", "all-in");
    assertThat(solution.strategy(1, "Th8d|bet 1").keySet())
        .containsExactly("fold", "call", "raise 11", "all-in");
    assertThat(solution.strategy(1, "Th8d|bet 51").keySet())
        .containsExactly("fold", "call", "raise 102", "all-in");
    assertThat(solution.strategy(1, "Th8d|all-in").keySet()).containsExactly("fold", "call");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      holdem(board=AsAsKd)             | the board has As twice
      holdem(board=AsKd)               | 3, 4 or 5 cards
      holdem(oop=)                     | player 0's range is empty
      holdem(board=AsAhAd,ip=AA)       | player 1's range is empty on this board
      holdem(oop=AsKs,ip=AsQs)         | no possible pair
      holdem(oop=nowhere.txt)          | neither a file nor a range
      holdem(bets=1,5)                 | decimal comma
      holdem(bets=half)                | each of bets
      holdem(bets=33 75)               | Write 33%
      holdem(bets=33,3%)               | decimal comma
      holdem(raises=0)                 | cannot be 0
      holdem(oop=AA,KK:0.5)            | double quotes
      holdem(oop="AsKs,33:1e-15",ip="AsQs,22:1e-15") | --form histories
      holdem(board=As7d2c,stack=20000) | GB
      libratus(path=pom.xml)           | -board is missing
      libratus                         | path needs a value
      """)
  void badInputIsNamed(String game, String cause) {
    assertThatThrownBy(() -> LazyCfr.game(game).solver("dcfr").solve())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void tinyWeightsPlayAsTheirProportionsDo() {
    for (String form : List.of("ranges", "histories")) {
      LazyCfr game = LazyCfr.game("holdem(oop=AA:1e-200,ip=KK:1e-200,stack=0)");
      assertThat(game.solver("dcfr").form(form).solve().value()).isCloseTo(100, within(1e-9));
    }
  }

  @Test
  void aSolutionStaysAsItWasWhenTheRunGoesOn() {
    try (Solving run = LazyCfr.game(TURN).solver("dcfr").form("compact").target(0).start()) {
      run.step(3);
      Solution early = run.solution();
      Map<String, Double> before = early.strategy(1, "TdTc|check|check|4c|check");
      run.step(30);
      assertThat(run.solution().strategy(1, "TdTc|check|check|4c|check")).isNotEqualTo(before);
      assertThat(early.strategy(1, "TdTc|check|check|4c|check")).isEqualTo(before);
      assertThat(
              LazyCfr.game(TURN)
                  .evaluate((player, infoset, actions) -> early.strategy(player, infoset))
                  .nashConv())
          .isCloseTo(early.nashConv(), within(1e-10));
    }
  }
}

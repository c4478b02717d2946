package org.lazycfr.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GameNumbersTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "-3, -3",
    "0.1, 1/10",
    "0.30000000000000004, 3/10",
    "0.3333333333333333, 1/3",
    "0.33333333333333337, 1/3",
    "-0.333333, -333333/1000000",
    "1000000000.5, 2000000001/2",
    "4503599627370497, 4503599627370497",
    "2e23, 200000000000000000000000"
  })
  void aDoubleStandsForItsSimplestFraction(double number, String fraction) {
    assertThat(Proof.text(GameNumbers.simplest(number))).isEqualTo(fraction);
  }

  @Test
  void aFractionIsNeverFurtherOffThanANeighbouringDouble() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 200; i++) {
      double number = Math.scalb(random.nextDouble(-1, 1), random.nextInt(-300, 300));
      BigFraction error = GameNumbers.simplest(number).subtract(new BigFraction(number)).abs();
      assertThat(error).isLessThanOrEqualTo(new BigFraction(1.5 * Math.ulp(number)));
    }
  }

  @Test
  void chanceIsRescaledWithAWarning() {
    GameNumbers numbers = new GameNumbers();
    assertThat(numbers.chance(3, outcome -> 1.0 / 3)).containsOnly(BigFraction.ONE_THIRD);
    assertThat(numbers.describe()).endsWith("up to 3").doesNotContain("warning");
    assertThat(numbers.chance(3, outcome -> 0.333)).containsOnly(BigFraction.ONE_THIRD);
    assertThat(numbers.describe()).startsWith("warning").contains("rescaled");
  }

  @Test
  void aDenominatorOverAMillionGetsAWarning() {
    GameNumbers numbers = new GameNumbers();
    numbers.payoff(1e-6);
    assertThat(numbers.describe()).doesNotContain("warning");
    numbers.payoff(1.0 / 1_000_001);
    assertThat(numbers.describe()).startsWith("warning").contains("1000001");
  }
}

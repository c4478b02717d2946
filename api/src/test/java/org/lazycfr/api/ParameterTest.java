package org.lazycfr.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParameterTest {
  private static final Parameter<Long> COUNT = Parameter.count("nodes", 1, Long.MAX_VALUE, "");
  private static final Parameter<Double> REAL = Parameter.real("theta", 0, 1, "");

  @ParameterizedTest
  @CsvSource({
    "1e9, 1000000000",
    "1_000_000, 1000000",
    "2.5E3, 2500",
    "+7, 7",
    "10.0, 10",
    "007, 7",
    "9223372036854775807, 9223372036854775807"
  })
  void readsCountsAsPeopleWriteThem(String text, long expected) {
    assertThat(COUNT.parse(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0", "1.5", "9223372036854775808", "1e999999999", "ten", "", "0x10", "1d"})
  void refusesOtherCounts(String text) {
    assertThatThrownBy(() -> COUNT.parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("nodes must be a whole number of at least 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "Infinity", "-0.1", "1.01", "1e999"})
  void refusesRealsOutOfRange(String text) {
    assertThatThrownBy(() -> REAL.parse(text)).hasMessageContaining("from 0 to 1");
  }

  @Test
  void namesADecimalComma() {
    assertThatThrownBy(() -> REAL.parse("0,5")).hasMessageContaining("decimal comma");
  }

  @Test
  void readsChoicesInAnyCase() {
    assertThat(Parameter.choice("updates", Updates.class, "").parse("Simultaneous"))
        .isEqualTo(Updates.SIMULTANEOUS);
  }

  @Test
  void aDefaultCanGiveWayToAnotherParameter() {
    Parameter<Double> theta = REAL.withDefaultUnless(0.5, COUNT);
    assertThat(theta.defaultValue(Set.of())).contains(0.5);
    assertThat(theta.defaultValue(Set.of("nodes"))).isEmpty();
  }
}

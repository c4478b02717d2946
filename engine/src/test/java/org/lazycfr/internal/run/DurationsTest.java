package org.lazycfr.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.api.BadInputException;

class DurationsTest {
  @ParameterizedTest
  @CsvSource({
    "90, 90",
    "90s, 90",
    "2m, 120",
    "2 Min, 120",
    "1h30m, 5400",
    "1.5h, 5400",
    "250ms, 0.25",
    "1e2, 100"
  })
  void readsTimes(String text, double seconds) {
    assertThat(Durations.seconds("max_time", text)).isEqualTo(seconds);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0s", "-1s", "2 weeks", "1h30", "1:30", "soon", "1,5m"})
  void refusesTheRest(String text) {
    assertThatThrownBy(() -> Durations.seconds("max_time", text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("max_time");
  }
}

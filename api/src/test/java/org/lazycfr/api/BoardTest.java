package org.lazycfr.api;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BoardTest {
  @Test
  void aMarkOutsideTheBoardIsRefused() {
    assertThatThrownBy(
            () -> new Board(List.of(List.of("a", "b")), false, Map.of("c", "X"), "", List.of()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'c'");
  }
}

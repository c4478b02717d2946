package org.lazycfr.internal.kuhn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.State;

/** The rules. The engine's tests play this game, so its conformance test is in {@code testkit}. */
class KuhnTest {
  private static final Arguments DEFAULTS =
      new Arguments() {
        @Override
        public <T> Optional<T> find(Parameter<T> parameter) {
          return parameter.defaultValue(Set.of());
        }
      };

  @ParameterizedTest
  @CsvSource({
    "1 2 check check, -1",
    "3 2 check bet fold, -1",
    "3 2 check bet call, 2",
    "1 3 bet fold, 1",
    "2 3 bet call, -2"
  })
  void paysByTheRules(String moves, double payoff) {
    State state = new Kuhn().root(DEFAULTS);
    for (String label : moves.split(" ")) {
      state =
          state.next(
              IntStream.range(0, state.moves()).mapToObj(state::label).toList().indexOf(label));
    }
    assertThat(state.kind()).isEqualTo(State.Kind.TERMINAL);
    assertThat(state.payoff()).isEqualTo(payoff);
  }
}

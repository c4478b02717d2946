package org.lazycfr.internal.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.api.BadInputException;

class SpecTest {
  @Test
  void readsArgumentsWithAnySpacingAndCase() {
    assertThat(Spec.parse(" leduc ( Ranks = 4 , max-raises=3, ) "))
        .isEqualTo(new Spec("leduc", Map.of("ranks", "4", "max_raises", "3")));
  }

  @Test
  void keepsADecimalCommaInItsValueForTheParameterToName() {
    assertThat(Spec.parse("a(x=0,5,y=2)").arguments()).isEqualTo(Map.of("x", "0,5", "y", "2"));
  }

  @Test
  void keepsASpecInsideASpecWhole() {
    assertThat(Spec.parse("a(inner=b(x=1,y=2),z=3)").arguments())
        .isEqualTo(Map.of("inner", "b(x=1,y=2)", "z", "3"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a,b=c.efg", "say \"hi\"", " padded ", "C:\\games (old)\\x.efg", ""})
  void anyValueSurvivesBeingWrittenAndRead(String value) {
    Spec spec = new Spec("efg", Map.of("path", value)).with("more", "1");
    assertThat(Spec.parse(spec.toString())).isEqualTo(spec);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"a(x=1|closing parenthesis", "a(4)|key=value", "a(x=1,X=2)|twice"})
  void namesWhatIsMalformed(String text, String cause) {
    assertThatThrownBy(() -> Spec.parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}

package org.lazycfr.internal.efg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.compile.FlatGame;
import org.lazycfr.internal.compile.GameCompiler;
import org.lazycfr.internal.compile.Labels;
import org.lazycfr.internal.evaluate.Evaluation;
import org.lazycfr.internal.evaluate.Evaluator;
import org.lazycfr.internal.evaluate.Weights;
import org.lazycfr.internal.plugin.Catalog;

class EfgParserTest {
  private static final String HEADER = "EFG 2 R \"\" { \"A\" \"B\" }\n";

  @TempDir Path folder;

  private static String forms() throws IOException {
    return Files.readString(Path.of("src/test/resources/forms.efg"));
  }

  private FlatGame compile(byte[] content) throws IOException {
    Path file = Files.write(folder.resolve("my game (1).EFG"), content);
    return GameCompiler.compile(Catalog.empty().with(new EfgGame()).game(file.toString()));
  }

  private FlatGame compile(String text) throws IOException {
    return compile(text.getBytes(StandardCharsets.UTF_8));
  }

  private static List<Labels.Labelled> labels(FlatGame game) {
    List<Labels.Labelled> labels = new ArrayList<>();
    Labels.forEach(game, 0, labels::add);
    return labels;
  }

  @Test
  void readsEveryFormOfRealFiles() throws IOException {
    FlatGame game = compile(forms());
    Evaluation uniform = Evaluator.once(game, Weights.UNIFORM);
    // With the fee, the three actions pay (10, 2.5, 5) after heads and (2.5, 2.5, 10) after tails.
    assertThat(uniform.value()).isCloseTo((17.5 + 2 * 15) / 9, within(1e-12));
    assertThat(uniform.value() + uniform.gain0()).isCloseTo(25.0 / 3, within(1e-12));
    assertThat(labels(game))
        .containsExactly(new Labels.Labelled(0, 0, "#900000000000", List.of("#1", "#2", "café")));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "ISO-8859-1, false"
  })
  void aFileSavedOnWindowsReadsTheSame(Charset charset, boolean byteOrderMark) throws IOException {
    FlatGame clean = compile(forms());
    FlatGame saved =
        compile(
            ((byteOrderMark ? "\uFEFF" : "") + forms().replace("\n", "\r\n")).getBytes(charset));
    assertThat(saved.fingerprint()).isEqualTo(clean.fingerprint());
    assertThat(labels(saved)).isEqualTo(labels(clean));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x ""                                                       | line 2, column 1: expected a node
      t "" 1 "" { 1 one }                                        | line 2, column 15: expected the second player's payoff
      t "" 1 "" { 1,5 -1,5 }                                     | decimal comma
      t "" 1 "" { 1e999999999 0 }                                | exponent
      t "" 1 "" { 1e399 0 }                                      | too large
      t "" 1 "" { 1/0 0 }                                        | divides by zero
      t "" 5                                                     | outcome 5 is used before
      t "" 0 "" { 1 -1 }                                         | outcome 0
      t "open                                                    | column 3: this string has no closing quote
      t "" 0 t "" 0                                              | expected the end of the file
      p "" 3 1 "" { "a" } 0 t "" 0                               | the player, 1 or 2
      p "" 1 1 "" { } 0                                          | expected an action
      p "" 1 1 0                                                 | infoset 1 is used before
      p "" 1 1 "" { "a" "b" } 0 t "" 0                           | found the end of the file
      p "" 1 1 "" { "a" } 0 p "" 1 1 "" { "a" "b" } 0            | has 2 actions here, but had 1
      p "" 1 1 "" { "a" } 0 p "" 1 1 0 t "" 0                    | imperfect recall
      p "" 1 1 "" { "a" "b" } 0 t "" 1 { 1 -1 } t "" 1 { 2 -2 }  | had other payoffs
      p "" 1 1 "" { "a" "b" } 0 t "" 1 { 1 1 } t "" 2 { 2 1 }    | not constant-sum: the payoffs (2.0, 1.0)
      p "" 1 1 "" { "a" "b" "c" } 0 t "" 1 { 1e19 -1e19 } t "" 0 t "" 2 { 0 1 } | not constant-sum
      c "" 1 "" { "a" 0.5 "b" 0.4 } 0 t "" 0 t "" 0              | add up to 0.9
      c "" 1 "" { "a" 1.5 "b" -1/2 } 0 t "" 0 t "" 0             | negative
      """)
  void namesTheFault(String body, String cause) {
    assertThatThrownBy(() -> compile(HEADER + body))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aKeyHasANumberOnlyWhereItsNameIsNotEnough() throws IOException {
    StringBuilder chain = new StringBuilder(HEADER);
    List<String> names = List.of("once", "twice", "twice", "twice #2");
    IntStream.range(0, names.size())
        .forEach(
            i -> chain.append("p \"\" 1 " + (i + 1) + " \"" + names.get(i) + "\" {\"a\"} 0\n"));
    assertThat(labels(compile(chain + "t \"\" 0")))
        .extracting(Labels.Labelled::key)
        .containsExactly("once", "twice #2", "twice #3", "twice #2 #4");
  }

  @Test
  void refusesOtherNumbersOfPlayers() {
    assertThatThrownBy(() -> compile("EFG 2 R \"\" { \"A\" \"B\" \"C\" } t \"\" 0"))
        .hasMessageContaining("two players, but this one has 3: \"A\" \"B\" \"C\"");
  }

  @Test
  void refusesInputPastALimit() {
    assertThatThrownBy(() -> compile(HEADER + "t \"\" " + "1".repeat(Lexer.MAX_WORD + 1)))
        .hasMessageContaining("limit of 1000");
    assertThatThrownBy(() -> compile(HEADER + "t \"" + "x".repeat(Lexer.MAX_STRING + 1)))
        .hasMessageContaining("limit of 1000000");
    assertThatThrownBy(
            () -> compile(HEADER + "c \"\" 1 {\"a\" 1} 0\n".repeat(EfgParser.MAX_DEPTH + 1)))
        .hasMessageContaining("line 20002, column 1: the tree is deeper than the limit");
  }

  @Test
  @Timeout(60)
  void aMutatedFileGivesAGameOrACleanError() throws IOException {
    byte[] original = forms().getBytes(StandardCharsets.UTF_8);
    byte[] alphabet = "{}\"\\,/-.e0129cpt \n\0".getBytes(StandardCharsets.UTF_8);
    SplittableRandom random = new SplittableRandom(1);
    int games = 0;
    for (int trial = 0; trial < 3000; trial++) {
      byte[] mutant =
          Arrays.copyOf(
              original, trial % 10 == 0 ? 1 + random.nextInt(original.length) : original.length);
      for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
        mutant[random.nextInt(mutant.length)] =
            random.nextInt(8) == 0
                ? (byte) random.nextInt()
                : alphabet[random.nextInt(alphabet.length)];
      }
      try {
        assertThat(Evaluator.once(compile(mutant), Weights.UNIFORM).nashConv()).isFinite();
        games++;
      } catch (BadInputException e) {
        assertThat(e).hasMessageContaining("my game (1).EFG");
      }
    }
    assertThat(games).isBetween(100, 2900);
  }
}

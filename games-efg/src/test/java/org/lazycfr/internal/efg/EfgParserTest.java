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
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.form.Evaluation;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.histories.FlatGame;
import org.lazycfr.internal.histories.InfosetLabels;
import org.lazycfr.internal.numbered.Evaluator;
import org.lazycfr.internal.numbered.SequenceWeights;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.run.Engine;

class EfgParserTest {
  private static final String HEADER = "EFG 2 R \"\" { \"A\" \"B\" }\n";

  @TempDir Path folder;

  private static String forms() throws IOException {
    return Files.readString(Path.of("src/test/resources/forms.efg"));
  }

  private FlatGame compile(byte[] content) throws IOException {
    Path file = Files.write(folder.resolve("my game (1).EFG"), content);
    return Engine.compileHistories(Catalog.empty().with(new EfgGame()).game(file.toString()));
  }

  private FlatGame compile(String text) throws IOException {
    return compile(text.getBytes(StandardCharsets.UTF_8));
  }

  private static List<LabelledInfoset> labels(FlatGame game) {
    List<LabelledInfoset> labels = new ArrayList<>();
    InfosetLabels.forEach(game, 0, labels::add);
    return labels;
  }

  @Test
  void readsEveryFormOfRealFiles() throws IOException {
    FlatGame game = compile(forms());
    Evaluation uniform = Evaluator.once(game, SequenceWeights.UNIFORM);
    // With the fee, the three actions pay (10, 2.5, 5) after heads and (2.5, 2.5, 10) after tails.
    assertThat(uniform.value()).isCloseTo((17.5 + 2 * 15) / 9, within(1e-12));
    assertThat(uniform.value() + uniform.gain0()).isCloseTo(25.0 / 3, within(1e-12));
    assertThat(labels(game))
        .containsExactly(new LabelledInfoset(0, 0, "#900000000000", List.of("#1", "#2", "café")));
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
      p "" 1 1 "" { "a" "b" } 0 t "" 0 { 1 -1 } t "" 0           | may mean those or none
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

  /** A draw whose n-th outcome pays n. */
  private FlatGame draw(String probabilities, int repeats) throws IOException {
    String[] each = (probabilities + " ").repeat(repeats).split(" ");
    StringBuilder text = new StringBuilder(HEADER + "c \"\" 1 { \"\" ");
    text.append(String.join(" \"\" ", each)).append(" } 0\n");
    for (int n = 1; n <= each.length; n++) {
      text.append("t \"\" " + n + " { " + n + " -" + n + " }\n");
    }
    return compile(text.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "0.167, 6, 3.5",
    "0.166, 6, 3.5",
    "0.17, 6, 3.5",
    "0.33, 3, 2",
    "1.67e-1, 6, 3.5",
    "0.019, 52, 26.5",
    "0.02, 52, 26.5",
    "0.13 0.38, 2, 2.7450980392156863",
    "0.499 0.5, 1, 1.5005005005005005"
  })
  void rescalesWhatRoundingExplains(String probabilities, int repeats, double value)
      throws IOException {
    assertThat(Evaluator.once(draw(probabilities, repeats), SequenceWeights.UNIFORM).value())
        .isCloseTo(value, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "0.1670 0.1680, 3",
    "0.168, 6",
    "0.49, 2",
    "0.5 0.496, 1",
    "0.5 0.3 0.1, 1",
    "0.25 0.25 0.25 0.22, 1",
    "1/2 49/100, 1",
    "0.00, 300"
  })
  void refusesWhatRoundingDoesNotExplain(String probabilities, int repeats) {
    assertThatThrownBy(() -> draw(probabilities, repeats)).hasMessageContaining("must add up to 1");
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 0", "0, 0"})
  void outcomeZeroMayHavePayoffs(int first, int second) throws IOException {
    String body =
        "p \"\" 1 0 {\"a\" \"b\"} 0 t \"\" %s {5 -5} p \"\" 2 0 {\"c\"} 0 t \"\" %s {2 -2}"
            .formatted(first, second);
    assertThat(Evaluator.once(compile(HEADER + body), SequenceWeights.UNIFORM).value())
        .isEqualTo(3.5);
  }

  @Test
  void onlyAMarkedExportHasEscapesAndExactKeys() throws IOException {
    String body = "p \"\" 1 1 \"<U+2660> #7\" {\"a\\b <U+0020>\"} 0 t \"\" 0";
    assertThat(labels(compile(HEADER + "\"\" " + body)))
        .containsExactly(new LabelledInfoset(0, 0, "<U+2660> #7 #1", List.of("a\\b <U+0020>")));
    assertThat(labels(compile(HEADER + "\"lazycfr export 2.\" " + body)))
        .containsExactly(new LabelledInfoset(0, 0, "♠ #7", List.of("a\\b  ")));
  }

  @Test
  void anEditedExportKeepsItsInfosetsApartAndItsNewProbabilities() throws IOException {
    FlatGame game =
        compile(
            HEADER
                + """
                "lazycfr export 2."
                c "" 1 "chance 1, where outcome 2 was 0.6" { "a" 0.25 "b" 0.75 } 0
                p "" 1 1 "" { "x" } 0 t "" 0
                p "" 1 2 "" { "x" } 0 t "" 1 { 1 -1 }
                """);
    assertThat(labels(game)).extracting(LabelledInfoset::key).containsExactly("#1", "#2");
    assertThat(Evaluator.once(game, SequenceWeights.UNIFORM).value()).isEqualTo(0.75);
  }

  @Test
  void aKeyHasANumberOnlyWhereItsNameIsNotEnough() throws IOException {
    StringBuilder chain = new StringBuilder(HEADER);
    List<String> names = List.of("once", "twice", "twice", "twice #2");
    IntStream.range(0, names.size())
        .forEach(
            i -> chain.append("p \"\" 1 " + (i + 1) + " \"" + names.get(i) + "\" {\"a\"} 0\n"));
    assertThat(labels(compile(chain + "t \"\" 0")))
        .extracting(LabelledInfoset::key)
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
}

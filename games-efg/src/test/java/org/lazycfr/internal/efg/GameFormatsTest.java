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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.histories.FlatGame;
import org.lazycfr.internal.histories.InfosetLabels;
import org.lazycfr.internal.numbered.Evaluator;
import org.lazycfr.internal.numbered.SequenceWeights;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.run.Engine;

class GameFormatsTest {
  private static final String NFG = "NFG 1 R \"\" { \"Row\" \"Column\" } ";

  /** The game of forms.nfg and forms.game. */
  private static final String TREE =
      """
      EFG 2 R "" { "A" "B" }
      p "" 1 1 { "" "" } 0
      p "" 2 1 { "" "" "" } 0 t "" 1 { 1 -1 } t "" 0 t "" 2 { -0.5 0.5 }
      p "" 2 1 0 t "" 3 { 4 -4 } t "" 1 t "" 0
      """;

  @TempDir Path folder;

  private FlatGame compile(byte[] content) throws IOException {
    Path file = Files.write(folder.resolve("my game (1).txt"), content);
    return Engine.compileHistories(Catalog.empty().with(new EfgGame()).game(file.toString()));
  }

  private FlatGame compile(String text) throws IOException {
    return compile(text.getBytes(StandardCharsets.UTF_8));
  }

  private static List<String> labels(FlatGame game) {
    List<String> labels = new ArrayList<>();
    for (int player = 0; player < 2; player++) {
      InfosetLabels.forEach(game, player, infoset -> labels.add(infoset.key() + infoset.actions()));
    }
    return labels;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      forms.nfg  | Row[up, down] | #1[l, l#2, #3]
      forms.game | /[up, down]   | sees_{"x",y}[l, m, r]
      """)
  void everyFormatGivesTheSameTree(String sample, String first, String second) throws IOException {
    String text = Files.readString(Path.of("src/test/resources", sample));
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
      FlatGame game = compile(text.replace("\n", "\r\n").getBytes(charset));
      assertThat(game.fingerprint()).isEqualTo(compile(TREE).fingerprint());
      assertThat(labels(game)).containsExactly(first, second);
    }
  }

  @Test
  void aMatrixMayListItsPayoffsInOrder() throws IOException {
    FlatGame game = compile(NFG + "{ 2 3 } 1 -1 4 -4 0 0 1 -1 -1/2 .5 0 0");
    assertThat(game.fingerprint()).isEqualTo(compile(TREE).fingerprint());
    assertThat(labels(game)).containsExactly("Row[1, 2]", "Column[1, 2, 3]");
  }

  @Test
  void aGameFromOpenSpielNamesItsChildren() throws IOException {
    FlatGame game =
        compile(
            """
            # Opt {
            #     openspiel,
            #     players: 2,
            # }
            node / chance actions 0/=0.333 1/=0.666
            node 1/ player 2 actions 1/5/
            node 1/5/ leaf payoffs 1=3.000000 2=-3.000000
            node 0/ player 2 actions 0/5/
            node 0/5/ leaf payoffs 1=0.000000 2=0.000000
            infoset blind nodes 1/ 0/
            """);
    assertThat(Evaluator.once(game, SequenceWeights.UNIFORM).value()).isCloseTo(2, within(1e-12));
    assertThat(labels(game)).containsExactly("blind[5]");
  }

  @Test
  void aShortFormIsAKnownExtensionOrAFile() {
    assertThat(List.of("absent.efg", "absent.NFG", "absent.game", "pom.xml"))
        .allMatch(text -> new EfgGame().recognize(text).isPresent());
    assertThat(List.of("absent.txt", "src", "", "a\0b"))
        .noneMatch(text -> new EfgGame().recognize(text).isPresent());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "games: kuhn", "# a suite\ngames: kuhn", "\"open", "{}"})
  void saysThatAFileIsNoGame(String text) {
    assertThatThrownBy(() -> compile(text)).hasMessageContaining(".txt is not a game file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      { 1 2 } 1 -1 1 1          | not constant-sum
      { 1 2 } 1 -1              | found the end of the file
      { 1 1 } 1,5 -1,5          | decimal comma
      { 1 0 }                   | at least one strategy
      { 1 1 1 } 0 0             | two players
      { 1 1 } { { "" 1 1 } } 2  | there is no outcome 2
      { 1 1000001 }             | limit of 1000000 actions
      { 40000 40000 }           | limit of 1000000000 nodes
      """)
  void namesTheFaultOfAMatrix(String body, String cause) {
    assertThatThrownBy(() -> compile(NFG + body))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ~# num_players: 3,~node / leaf payoffs 1=0                  | two players, but this one has 3
      node / leaf payoffs 1=0 3=0                                 | a player 3
      node / leaf payoffs 1=0 1=1                                 | second payoff
      node / leaf payoffs 1=0,5                                   | column 23: expected a payoff
      node / player 1 actions~node /P1:a leaf payoffs 1=0         | before the end of line 1
      node / player 1 actions a                                   | leads to '/P1:a'
      node / player 1 actions a a~node /P1:a leaf payoffs 1=0     | by a second action
      node / chance actions a                                     | as in a=0.5
      node / chance actions a=0                                   | add up to 0
      node / leaf payoffs 1=0~node / leaf payoffs 1=0             | already given on line 1
      node / leaf payoffs 1=0~node x leaf payoffs 1=0             | 'x' is not connected
      node / leaf payoffs 1=0~node x leaf payoffs 1=1             | not constant-sum
      node / leaf payoffs 1=0~infoset i nodes /                   | is not a player's
      node / leaf payoffs 1=0~infoset i nodes x                   | must be given before
      node / player 1 actions a~infoset i nodes /~infoset j nodes /       | second infoset
      node / player 1 actions a~node x player 2 actions a~infoset i nodes / x | differs
      ~# openspiel,~node a player 1 actions a                     | not connected
      """)
  void namesTheFaultOfALiteEfgFile(String lines, String cause) {
    assertThatThrownBy(() -> compile(lines.replace('~', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"forms.efg", "forms.nfg", "forms.game"})
  @Timeout(60)
  void aMutatedFileGivesAGameOrACleanError(String sample) throws IOException {
    byte[] original = Files.readAllBytes(Path.of("src/test/resources", sample));
    byte[] alphabet = "{}\"\\,/-.e0129cpt#= \n\0".getBytes(StandardCharsets.UTF_8);
    SplittableRandom random = new SplittableRandom(1);
    int games = 0;
    for (int trial = 0; trial < 1000; trial++) {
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
        assertThat(Evaluator.once(compile(mutant), SequenceWeights.UNIFORM).nashConv()).isFinite();
        games++;
      } catch (BadInputException e) {
        assertThat(e).hasMessageContaining("my game (1).txt");
      }
    }
    assertThat(games).isBetween(34, 966);
  }
}

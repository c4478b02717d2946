package org.lazycfr.internal.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.histories.FlatGame;
import org.lazycfr.internal.numbered.NumberedGame;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.run.Engine;

/** Writes strategy files, and reads sound and faulty ones. */
class StrategyCsvTest {
  @TempDir Path folder;

  private static FlatGame compile(String spec) {
    return Engine.compileHistories(Catalog.onClassPath().game(spec));
  }

  @Test
  void aLargeStrategyIsCompressedAndReadBack() {
    FlatGame game = compile("leduc-10");
    StrategyWriter.write(folder, game.profiles().uniform());
    assertThat(
            StrategyReader.read(game.profiles().newRows(), folder.resolve("strategy.csv.gz"))
                .coverage())
        .allMatch(seat -> seat.missing() == 0);
  }

  @Test
  void marksWhatPlayReaches() throws IOException {
    FlatGame game = compile("kuhn");
    // First actions have odd sequences, so both players always check.
    StrategyWriter.write(
        folder,
        ((NumberedGame) game)
            .profile((player, weights) -> Arrays.setAll(weights, sequence -> sequence % 2)));
    List<Map<String, String>> rows =
        new CsvMapper()
            .readerForMapOf(String.class)
            .with(CsvSchema.emptySchema().withHeader())
            .<Map<String, String>>readValues(folder.resolve("strategy.csv").toFile())
            .readAll();
    assertThat(rows)
        .hasSize(24)
        .allSatisfy(
            row ->
                assertThat(row.get("reached")).isEqualTo("" + !row.get("infoset").contains("bet")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      0,card 9,bet,1                    | 'card 9' of player 0
      0,card 1,bett,1                   | Did you mean 'bet'?
      2,card 1,bet,1                    | line 2: players are numbered 0 and 1
      0,card 1,bet,0.5                  | infoset 'card 1' of player 0 add up to 0.5
      0,card 1,bet,-1                   | from 0 to 1
      0,card 1,bet,0,5                  | decimal comma
      0,card 1,bet,                     | probability must be a number
      0,card 1,bet,1~~0,card 1,bet,1    | line 4: action 'bet' of infoset 'card 1' has a second row
      0,"card 1                         | not valid CSV
      """)
  void namesTheFault(String rows, String message) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("edited.csv"),
            "player,infoset,action,probability\n" + rows.replace('~', '\n'));
    assertThatThrownBy(() -> StrategyReader.read(compile("kuhn").profiles().newRows(), file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("edited.csv", message);
  }
}

package org.lazycfr.internal.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Board;
import org.lazycfr.api.Game;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.Evaluation;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.histories.FlatGame;
import org.lazycfr.internal.histories.GameCompiler;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;

/**
 * The figures are OpenSpiel's, at 112b7770. Its keys for classical Dark Hex give away the number of
 * tries, so those infosets are not compared.
 */
class PhantomBoardTest {
  private static Configured<Game> game(String spec) {
    return Catalog.onClassPath().game(spec);
  }

  private static State after(String spec, String tries) {
    State state = game(spec).plugin().root(game(spec));
    for (String cell : Splitter.on(' ').omitEmptyStrings().split(tries)) {
      state = state.next(LabelledInfoset.actionsOf(state).indexOf(cell));
    }
    return state;
  }

  /** What follows some tries, as a game. */
  private record Rest(State start) implements Game {
    @Override
    public String name() {
      return "rest";
    }

    @Override
    public String description() {
      return "The end of a game";
    }

    @Override
    public State root(Arguments arguments) {
      return start;
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "dark-hex(rows=2,cols=2); ''; 216; ; 0; 1.25",
        "dark-hex(rows=2,cols=3); ''; 53920; ; 0.6; 0.75",
        "dark-hex(rows=3,cols=2); ''; 95760; ; -0.6; 1.6",
        "dark-hex(rows=2,cols=2,abrupt=true); ''; 234; 94; 0.458333333333333; 0.833333333333333",
        "dark-hex(rows=2,cols=3,abrupt=true); ''; 75578; 6758; 0.723888888888889; 0.780555555555556",
        "dark-hex(rows=3,cols=2,abrupt=true); ''; 122032; 9174; -0.111851851851852; 1.23055555555556",
        "phantom-ttt; b2 a1 c3 c1 b1; 390128; 2518; 0.5; 0.875",
        "phantom-ttt(abrupt=true); b2 a1 c3 c1 a1 c3; 74323; 3980; 0.0757716049382716; 1.69166666666667"
      })
  void agreesWithOpenSpiel(
      String spec,
      String tries,
      long terminals,
      Long infosets,
      double uniformValue,
      double uniformNashConv) {
    FlatGame game = GameCompiler.compile(NamedGame.of(new Rest(after(spec, tries))));
    assertThat(game.shape().terminals()).isEqualTo(terminals);
    Evaluation uniform = game.profiles().uniform().evaluate();
    assertThat(uniform.value()).isCloseTo(uniformValue, within(1e-12));
    assertThat(uniform.nashConv()).isCloseTo(uniformNashConv, within(1e-12));
    if (infosets != null) {
      assertThat(game.infosetCount()).isEqualTo(infosets);
    }
  }

  @Test
  void aKeyHasThePlayersOwnTriesAndMarksThoseThatFailed() {
    assertThat(after("phantom-ttt", "").infoset()).isEqualTo("start");
    assertThat(after("phantom-ttt", "b2 a1 a1").infoset()).isEqualTo("b2 a1x");
    assertThat(after("phantom-ttt(abrupt=true)", "b2 a1 a1").infoset()).isEqualTo("a1");
  }

  @Test
  void refusesABoardThatIsTooLarge() {
    assertThatThrownBy(() -> after("dark-hex(rows=5,cols=4)", ""))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("at most 16 cells");
  }

  private static Board board(String spec, String tries) {
    return game(spec)
        .plugin()
        .board(game(spec), after(spec, tries).player(), Splitter.on(' ').splitToList(tries))
        .orElseThrow();
  }

  @Test
  void aBoardShowsOnlyWhatThePlayerKnows() {
    Board board = board("phantom-ttt", "a1 b2 b2 c1 a1 c3");
    assertThat(board.marks()).isEqualTo(Map.of("a1", "X", "b2", "O", "c1", "X"));
    assertThat(board.moveNotes())
        .containsExactly(
            "",
            "hidden from player 0",
            "failed",
            "",
            "failed, hidden from player 0",
            "hidden from player 0");
    assertThat(board.hexagonal()).isFalse();
  }

  @Test
  void inAnAbruptGameAFailedTryPassesTheTurn() {
    Board board = board("dark-hex(rows=2,cols=3,abrupt=true)", "a1 a1 c2");
    assertThat(board.rows()).containsExactly(List.of("a1", "b1", "c1"), List.of("a2", "b2", "c2"));
    assertThat(board.marks()).isEqualTo(Map.of("a1", "X"));
    assertThat(board.moveNotes())
        .containsExactly("hidden from player 1", "failed", "hidden from player 1");
    assertThat(board.caption()).contains("Player 1 plays O", "left to right");
    assertThat(board.hexagonal()).isTrue();
  }
}

package org.lazycfr.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.api.Board;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Forms;

class ShownPositionTest {
  private static final String TURN =
      "holdem(board=2s7h9d4c,pot=100,stack=100,oop=AsAh,ip=KsKh,bets=,raises=)";

  @TempDir Path folder;

  private record Table(GameDetails details, GameForm game) {
    static Table of(String spec, Form form) {
      Catalog catalog = Catalog.onClassPath();
      return new Table(
          new GameDetails(catalog.game(spec)),
          Engine.compile(catalog.game(spec), Locks.NONE, form, nodes -> {}));
    }

    /** Plays each action in proportion to its label's weight. */
    StrategyProfile profile(ToDoubleFunction<String> weight) {
      return game.profiles()
          .of(
              infoset -> {
                double total = infoset.actions().stream().mapToDouble(weight).sum();
                return Maps.toMap(
                    infoset.actions(), action -> weight.applyAsDouble(action) / total);
              });
    }

    ShownPosition after(String line, StrategyProfile profile, StrategyProfile... seats) {
      ShownPosition shown =
          ShownPosition.start(new ShownStrategy(details, game, profile, List.of(seats)));
      for (String move : Splitter.on('|').omitEmptyStrings().split(line)) {
        // A question mark stands for any card.
        shown = shown.after(move.equals("?") ? 0 : shown.position().moves().indexOf(move));
      }
      return shown;
    }
  }

  private static Set<String> unsolved(ShownPosition shown) {
    return shown.unsolvedKeys(shown.infosets());
  }

  @ParameterizedTest
  @CsvSource({"histories", "growing"})
  void aPureMoveOffThePathIsNotSolved(String form) {
    Table table = Table.of("dark-hex(rows=2,cols=2)", Forms.named(form));
    StrategyProfile first =
        table
            .game()
            .profiles()
            .of(
                infoset ->
                    Map.of(infoset.actions().stream().sorted().findFirst().orElseThrow(), 1.0));
    assertThat(unsolved(table.after("a1|a1", first))).isEmpty();
    assertThat(unsolved(table.after("b2|a1", first))).containsExactly("b2");
  }

  @ParameterizedTest
  @CsvSource({"ranges", "compact"})
  void aTraceOfAMoveLeadsToUnsolvedPlayWhateverItsMix(String form) {
    Table table = Table.of(TURN, Forms.named(form));
    StrategyProfile checks =
        table.profile(action -> Map.of("all-in", 1e-6, "call", 3.0).getOrDefault(action, 1.0));
    assertThat(unsolved(table.after("all-in", checks))).hasSize(1);
    assertThat(unsolved(table.after("check|check|Qd|all-in", checks))).hasSize(1);
    assertThat(unsolved(table.after("check|check|Qd|check", checks))).isEmpty();
  }

  @Test
  void aRareCardIsSolvedAllTheSame() {
    Table table = Table.of(TURN, Forms.RANGES);
    StrategyProfile seldom =
        table.profile(action -> Map.of("all-in", 1e-3, "call", 3.0).getOrDefault(action, 1.0));
    ShownPosition river = table.after("check|check|Qd|all-in", seldom);
    assertThat(river.position().reach()).isLessThan(1e-4);
    assertThat(unsolved(river)).isEmpty();
  }

  @Test
  void inCrossPlayEachSeatIsJudgedByItsOwnRun() {
    Table table = Table.of(TURN, Forms.RANGES);
    StrategyProfile checks = table.profile(action -> action.equals("all-in") ? 0 : 1);
    StrategyProfile shoves = table.profile(action -> action.equals("check") ? 1e-9 : 1);
    StrategyProfile match = table.game().profiles().seating(shoves, checks);
    assertThat(unsolved(table.after("all-in", match, shoves, checks))).hasSize(1);
    assertThat(unsolved(table.after("check", match, shoves, checks))).isEmpty();
  }

  @Test
  void aLineBringsItsBoardAndNotes() {
    Table table = Table.of("dark-hex(rows=2,cols=2)", Forms.HISTORIES);
    ShownPosition root = table.after("", table.game().profiles().uniform());
    int a1 = root.position().moves().indexOf("a1");
    GameExcerpt.Content content =
        LineExcerpt.of(root, new int[] {a1, root.after(a1).position().moves().indexOf("a1")});
    assertThat(content.boards()).extracting(Board::marks).containsExactly(Map.of("a1", "X"));
    assertThat(content.labels()).contains(List.of("hidden from player 1", "failed"));
  }

  @ParameterizedTest
  @CsvSource({
    "ranges, 1, '', 50, 100",
    "ranges, 2, '', 50, 100",
    "ranges, 1, raise, 200, 100",
    "ranges, 1, raise|fold, 200, 100",
    "ranges, 1, raise|call, 200, 200",
    "ranges, 1, raise|call|?|check|bet, 200, 500",
    "histories, 1, raise|call|?|check|bet, 200, 500",
    "histories, 1, call|check|?|bet|call, 400, 400"
  })
  void theStakesFollowFromThePayoffs(
      String form, int first, String line, double stake0, double stake1) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("small.game"),
            "GAMEDEF\nlimit\nnumPlayers 2\nnumRounds 2\nblind 50 100\nraiseSize 100 300\nfirstPlayer %s 1\nmaxRaises 2 2\nnumSuits 2\nnumRanks 3\nnumHoleCards 1\nnumBoardCards 0 1\nEND GAMEDEF"
                .formatted(first));
    Table table = Table.of(file.toString(), Forms.named(form));
    String hands = form.equals("histories") ? "?|?|" : "";
    assertThat(
            table.details().stakesAt(table.after(hands + line, table.game().profiles().uniform())))
        .containsExactly(stake0, stake1);
  }
}

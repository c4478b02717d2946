package org.lazycfr.internal.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lazycfr.internal.running.TestCommands.refused;
import static org.lazycfr.internal.running.TestCommands.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.match.Match;
import org.lazycfr.internal.match.MatchRequest;

/** Runs in which a file fixes the play at some infosets. */
class LockedRunTest {
  @TempDir Path folder;

  private final TestCommands commands = new TestCommands();

  private static final String HEADER = "player,infoset,action,probability\n";
  private static final String TURN = "holdem(board=Ks7s2h2d,oop=AA 87s,ip=KK QQ,bets=)";

  private Path file(String name, String rows) throws IOException {
    return Files.writeString(folder.resolve(name), HEADER + rows.replace(';', '\n'));
  }

  @ParameterizedTest
  @CsvSource({"dcfr,compact", "dcfr,ranges", "lazy-dcfr,ranges", "lazy-dcfr,histories"})
  void aLockedRunResumesToTheBit(String solver, String form) throws IOException {
    Path lock =
        file(
            "lock.csv", "1,QsQh|all-in,call,1/3;1,QsQh|all-in,fold,2/3;0,*|check|check|3c,check,1");
    String run = "game=%s solver=%s form=%s lock=%s streets=0".formatted(TURN, solver, form, lock);
    Path out = folder.resolve("out");
    commands.solve(out, run + " rounds=4");
    double resumed = commands.solve(out, run + " rounds=9 resume=true").last().nashConv();
    Match stored =
        new MatchRequest(
                commands.context(),
                TestCommands.CATALOG,
                out.toString(),
                List.of(),
                Locks.NONE,
                false)
            .read(MatchRequest.From.WHAT_IS_CHEAPER);
    assertThat(resumed)
        .isEqualTo(commands.solve(run + " rounds=9").last().nashConv())
        .isCloseTo(stored.profile().evaluate().nashConv(), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
   kuhn # 1,card 2 bet,call,1;1,card 2 raises,call,1 # line 3 # nearest key is 'card 2 bet'
   kuhn # 0,card 2 bet,call,1 # line 2 # it is player 1's
   kuhn # 1,card 2 bet,cal,1 # line 2 # Did you mean 'call'?
   kuhn # 0,card 1,bet,1;1,card 2 bet,call,0.5;1,card 2 bet,fold,0.4 # line 3 # 'card 2 bet' of player 1 add up to 0.9
   kuhn # 1,card 2 bet,call,1;1,card 2 bet,call,1 # line 3 # has a second row
   kuhn # 1,card 2 bet,call,-1 # line 2 # must be from 0 to 1
   kuhn # 2,card 2 bet,call,1 # line 2 # players are numbered 0 and 1
   kuhn # ; # lock.csv # locks nothing
   TURN # 1,QQ|allin,call,1 # 'allin' is not among check, all-in # nearest key is 'QQ|all-in'
   TURN # 0,AA|check,check,1 # player 1 acts there # nearest key is 'AA'
   TURN # 1,QQ|all-in|fold|x,call,1 # the game has ended before 'x' # nearest key is 'QQ|all-in'
   TURN # 1,JJ|all-in,call,1 # holds no such hand # The nearest key is
   TURN # 0,AsAh|check|check|As,check,1 # holds no such hand # |check|check|As'
   TURN # 1,Q?|all-in,call,1 # line 2 # cannot read 'Q?'
   TURN # 1,QQ:0.5|all-in,call,1 # line 2 # a lock takes whole hands
   TURN # 1,QQ+|all-in,call,1;1,*|all-in,fold,1 # line 3 # neither is the narrower
   """)
  void aFaultyLockIsNamed(String game, String rows, String one, String other) {
    refused(
        () ->
            commands.solve(
                "game=" + game.replace("TURN", TURN) + " lock=" + file("lock.csv", rows)),
        "lock.csv",
        one,
        other);
  }

  @Test
  void aLockOnALineThatIsNeverReachedIsFine() throws IOException {
    Path lock = file("lock.csv", "0,card 3,bet,1;0,card 3 check bet,fold,1");
    assertThat(commands.solve("game=kuhn lock=" + lock).last().value())
        .isCloseTo(-1.0 / 18, within(1e-3));
  }

  @Test
  void aSuiteSweepsLocks() throws IOException {
    file("calls.csv", "1,card 2 bet,call,1");
    file("folds.csv", "1,card 2 bet,fold,1");
    Path suite =
        Files.writeString(
            folder.resolve("s.yaml"),
            "{games: [kuhn, {game: kuhn, lock: [calls.csv, folds.csv]}], solvers: auto, stop: {target: 1e-5}}");
    Path out = folder.resolve("out");
    commands.run(suite, out);
    List<Map<String, String>> rows = rows(out.resolve("summary.csv"));
    assertThat(rows)
        .extracting(row -> row.get("game"))
        .containsExactly("kuhn", "kuhn locked by calls.csv", "kuhn locked by folds.csv");
    assertThat(Double.parseDouble(rows.get(1).get("value"))).isCloseTo(1.0 / 18, within(1e-5));

    file("folds.csv", "1,card 2 check,bet,1");
    assertThat(commands.run(suite, out)).contains("skipping 2 ");
  }
}

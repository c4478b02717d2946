package org.lazycfr.internal.holdem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.PublicState;
import org.lazycfr.internal.fixtures.Runs;

/** The ACPC's files, their betting, and three-card hands. */
class AcpcTest {
  private static final String CLEAN =
      "GAMEDEF~limit~numPlayers = 2~numRounds = 2~blind = 1 2~raiseSize = 2 4~firstPlayer = 1 1~maxRaises = 2 255~numSuits = 2~numRanks = 3~numHoleCards = 1~numBoardCards = 0 1~END GAMEDEF";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private GameDef read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("any name"), text.replace('~', '\n'));
    assertThat(GameDefFile.isOne(file.toString())).isTrue();
    return GameDefFile.read(file, warnings::add);
  }

  @Test
  void aFileReadsAsPeopleHaveIt() throws IOException {
    String untidy =
        "\uFEFF# Leduc\r~gamedef\r~  NUMHOLECARDS 1\r~numboardcards=0 1 0 0 # the flop\r~\r~blind\t1\t2~raiseSize = 2 4 4 4~maxRaises 2 255~numPlayers 2~numRounds 2~numSuits 2~numRanks 3~End GameDef~notes";
    assertThat(read(untidy)).isEqualTo(read(CLEAN));
    assertThat(warnings).isEmpty();
    read(CLEAN.replace("maxRaises", "maxRaise"));
    assertThat(warnings).singleElement().asString().contains("line 8", "Did you mean 'maxRaises'?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
      numPlayers = 2   ! numPlayers = 3   ! line 3: lazycfr solves games of two players, and this one has 3
      numHoleCards = 1 ! numHoleCards = 3 ! one or two hole cards, and this one has 3
      raiseSize = 2 4  ! # none           ! raiseSize needs 2 numbers, and has none
      blind = 1 2      ! blind = 1        ! blind needs 2 numbers, and has 1
      Cards = 0 1      ! Cards = 1        ! numBoardCards needs 2 numbers, and has 1
      limit            ! nolimit          ! stack needs 2 numbers, and has none
      limit            ! stack 1 1        ! a blind is more than its player's stack
      limit            ! numRanks 4       ! numRanks has another value on line 2
      numRanks = 3     ! numRanks = 1     ! more than the deck's 2
      firstPlayer = 1  ! firstPlayer = 0  ! firstPlayer must be a whole number from 1 to 2
      """)
  void aFaultIsNamed(String clean, String faulty, String message) {
    assertThatThrownBy(() -> read(CLEAN.replace(clean, faulty)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
      limit                ! ''                          ! 0: fold, call, raise
      limit                ! call                        ! 1: check, raise
      limit                ! raise > raise               ! 0: fold, call
      limit                ! raise > raise > fold        ! FOLD -4.0
      limit                ! call > check > * > check    ! 1: check, bet
      limit~stack 3 3      ! raise > call > *            ! SHOWDOWN 3.0
      nolimit~stack 8 8    ! ''                          ! 0: fold, call, raise 4, raise 5, raise 6, raise 7, raise 8
      nolimit~stack 9 9    ! raise 5                     ! 1: fold, call, raise 8, raise 9
      nolimit~stack 7 7    ! raise 5                     ! 1: fold, call, raise 7
      nolimit~stack 8 8    ! raise 5 > call > *          ! 0: check, bet 7, bet 8
      nolimit~stack 8 5    ! raise 8 > call > *          ! SHOWDOWN 5.0
      nolimit~stack 5 8    ! raise 5                     ! 1: fold, call
      nolimit~stack 8 2    ! ''                          ! 0: fold, call
      """)
  void bettingFollowsTheDealersRules(String betting, String moves, String expected)
      throws IOException {
    assertThat(
            after(
                AcpcBetting.start(read(CLEAN.replace("limit", betting)), Optional.empty()), moves))
        .isEqualTo(expected);
  }

  private static String after(PublicState start, String moves) {
    PublicState state = start;
    for (String move : Splitter.on('>').trimResults().omitEmptyStrings().split(moves)) {
      state = state.next(move.equals("*") ? 0 : state.labels().indexOf(move));
    }
    return state.labels().isEmpty()
        ? state.kind() + " " + state.payoff()
        : state.player() + ": " + String.join(", ", state.labels());
  }

  private PublicState start(String rules, String sizes) throws IOException {
    Path file = Files.writeString(folder.resolve("sized.game"), rules.replace('~', '\n'));
    return new Acpc().table(Runs.CATALOG.game("acpc(path=" + file + "," + sizes + ")")).root();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
      5 5  ! 100 100 ! bets=1,raises=1         ! ''                  ! 0: check, bet 15, bet 100
      5 5  ! 100 100 ! bets=1,raises=1         ! bet 15              ! 1: fold, call, raise 45, raise 100
      5 5  ! 100 100 ! raises=3x               ! bet 15              ! 1: fold, call, raise 35, raise 100
      5 5  ! 100 100 ! raises=3x               ! ''                  ! 0: check, bet 10, bet 15, bet 100
      5 5  ! 100 100 ! bets=1c,all_in=listed   ! ''                  ! 0: check, bet 10
      5 5  ! 125 125 ! bets=e,all_in=listed    ! ''                  ! 0: check, bet 25
      5 5  ! 100 100 ! bets=1,max_raises=1     ! bet 15 > raise 45   ! 0: fold, call
      5 5  ! 100 100 ! bets=1,max_raises=0     ! bet 15              ! 1: fold, call
      5 5  ! 100 100 ! bets=1 flop: 2          ! check > check > *   ! 0: check, bet 25, bet 100
      5 5  ! 100 100 ! bets=1 preflop ip: 2    ! check               ! 1: check, bet 25, bet 100
      5 5  ! 100 100 ! bets=1 donk:            ! check > bet 15 > call > * ! 0: check, bet 100
      5 5  ! 100 100 ! bets=1 donk:            ! bet 15 > call > *   ! 0: check, bet 45, bet 100
      5 10 ! 100 100 ! bets=,raises=2.5x 1     ! ''                  ! 0: fold, call, raise 25, raise 30, raise 100
      5 10 ! 100 100 ! bets=,raises=2.5x       ! call                ! 1: check, raise 25, raise 100
      5 10 ! 100 100 ! raises=1,max_raises=1   ! raise 30            ! 1: fold, call
      5 5  ! 100 20  ! bets=1 2 3              ! ''                  ! 0: check, bet 15, bet 100
      5 5  ! 100 20  ! bets=1                  ! bet 15              ! 1: fold, call, raise 20
      0 0  ! 100 100 ! bets=1                  ! ''                  ! 0: check, bet 1, bet 100
      5 5  ! 9000000 ! bets=1                  ! ''                  ! 0: check, bet 15, bet 9000000
      """)
  void betsAndRaisesKeepAFewSizes(
      String blinds, String stacks, String sizes, String moves, String expected)
      throws IOException {
    String rules =
        CLEAN
            .replace("limit", "nolimit~stack " + stacks)
            .replace("blind = 1 2", "blind " + blinds)
            .replace("2 255", "255 255");
    assertThat(after(start(rules, sizes), moves)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
      limit           ! bets=1          ! are for no-limit
      nolimit~stack 9 ! max_raises=1    ! need bets or raises
      nolimit~stack 9 ! bets=1 river: 2 ! before a colon: preflop, flop, oop, ip or donk
      """)
  void sizesThatCannotApplyAreRefused(String betting, String sizes, String message) {
    assertThatThrownBy(() -> start(CLEAN.replace("limit", betting), sizes))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
      firstPlayer = 1 1 ! firstPlayer = 2 ! firstPlayer = 2 1 ! firstPlayer lists only 1 of the 2 rounds. The others get 1,
      firstPlayer = 1 1 ! firstPlayer = 1 ! firstPlayer = 1 1 ! ''
      maxRaises = 2 255 ! maxRaises = 2   ! maxRaises = 2 255 ! get no limit, as the ACPC's dealer reads it, while OpenSpiel repeats
      raiseSize = 2 4   ! raiseSize = 2   ! raiseSize = 2 2   ! ''
      limit             ! stack = 7       ! stack = 7 7       ! ''
      limit ! bettingAbstraction = fcpa   ! limit             ! bets=1,raises=1
      """)
  void aLineThatProgramsReadDifferentlyGetsAWarning(
      String clean, String written, String meant, String warning) throws IOException {
    assertThat(read(CLEAN.replace(clean, written))).isEqualTo(read(CLEAN.replace(clean, meant)));
    assertThat(warnings)
        .hasSize(warning.isEmpty() ? 0 : 1)
        .allMatch(each -> each.contains(warning));
  }

  @Test
  void threeCardsRankAsInRhodeIsland() {
    Stream<String> rising =
        Stream.of(
            "5s3h2s", "AsKhJs", "2s2h3s", "AsAhKs", "5s3s2s", "AhKhJh", "As2h3s", "2s3h4s",
            "AsKhQs", "2s2h2d", "AsAhAd", "Ac2c3c", "AcKcQc");
    assertThat(
            rising
                .map(
                    cards ->
                        HandValue.ofThree(
                            Cards.board(cards).stream().mapToLong(HandValue::bit).sum()))
                .toList())
        .isSorted()
        .doesNotHaveDuplicates();
  }
}

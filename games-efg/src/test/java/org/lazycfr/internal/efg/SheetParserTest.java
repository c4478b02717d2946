package org.lazycfr.internal.efg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.State;

/** Matrices from spreadsheets, and the warnings of all game files. */
class SheetParserTest {
  @TempDir Path folder;

  private final List<String> warnings = new ArrayList<>();

  private final List<String> notes = new ArrayList<>();

  private String cells = "checked";

  private State read(String text) throws IOException {
    return read(text, "auto");
  }

  /** The file has no extension, as on a cluster. */
  private State read(String text, String layout) throws IOException {
    Path file = Files.writeString(folder.resolve("game"), text.replace('~', '\n'));
    return new EfgGame()
        .root(
            new Arguments() {
              @Override
              public <T> Optional<T> find(Parameter<T> parameter) {
                return Optional.of(
                    parameter.name().equals("path")
                        ? parameter.type().cast(file)
                        : parameter.parse(parameter.name().equals("cells") ? cells : layout));
              }

              @Override
              public void note(String message) {
                notes.add(message);
              }

              @Override
              public void warn(String message) {
                warnings.add(message);
              }
            });
  }

  private static String payoffs(State root) {
    return IntStream.range(0, root.moves())
        .mapToObj(root::next)
        .map(
            row ->
                IntStream.range(0, row.moves())
                    .mapToObj(
                        column ->
                            BigDecimal.valueOf(row.next(column).payoff())
                                .stripTrailingZeros()
                                .toPlainString())
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining("~"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
"""
"V1","V2"~"1",4,-2~"2",-1,5                       ! rows 1 2, columns V1 V2                       !
L,R~U,4,-2~D,-1,5                                 ! rows U D, columns L R                         !
"L" "R"~"U" 4 -2~"D" -1 5                         ! rows U D, columns L R                         !
L,R~7,4,-2~9,-1,5                                 ! rows 7 9, columns L R                         ! layout=header
id,L,R~1,4,-2~2,-1,5                              ! rows 1 2, columns L R                         ! layout=header
a,d,payoff~1,1,4~1,2,-2~2,1,-1~2,2,5              ! rows 1 2, columns 1 2, a line for each pair   ! layout=header
,a,d,payoff~0,U,L,4~1,U,R,-2~2,D,L,-1~3,D,R,5     ! rows U D, columns L R, a line for each pair   !
U,L,4,6~D,L,-1,11~D,R,5,5~U,R,-2,12               ! a line for each pair, both players' payoffs   !
,L,R~U,"4,-4","-2,2"~D,"-1,1","5,-5"              ! rows U D, columns L R, both players' payoffs  !
,L,R~U,"4,6","-2,12"~D,"-1,11","5,5"              ! both players' payoffs                         ! layout=single
(4, -4),(-2, 2)~(-1, 1),(5, -5)                   ! rows 1 2, columns 1 2, both players' payoffs  !
`# by NumPy, 2026~4.0e+00  -2.0e+00 ~ -1 5.0e+00` ! 2 × 2, rows 1 2, columns 1 2                  !
sep=,~,check|call,bet~x,4,-2~y,-1,5               ! rows x y, columns check|call bet              !
,check|call,a;b~x|y,4,-2~y|z,-1,5                 ! rows x|y y|z, columns check|call a;b          !
Details,Values,~,L,R~U,4,-2~D,-1,5                ! rows U D, columns L R                         !
,,They,~,,L,R~We,U,4,-2~,D,-1,5                   ! rows U D, columns L R                         !
,–1,–2~U,4,–2~D,—1,5                              ! rows U D, columns –1 –2                       !
,$5,$10~U,$4.00,-$2.00~D,($1.00),$ 5.00           ! rows U D, columns $5 $10                      !
4,00 €;–2,00 €~–1,00 €;5,00 €                     ! rows 1 2, columns 1 2                         !
(4, –4),(–2, 2)~(–1, 1),(5, –5)                   ! rows 1 2, columns 1 2, both players' payoffs  !
,10,inf~None,4,-2~inf,-1,5                        ! rows None inf, columns 10 inf                 !
L,R~~4,-2~~-1,5                                   ! rows 1 2, columns L R                         !
""")
  void eachLayoutGivesTheSameGameAndIsNamed(String text, String reading, String way)
      throws IOException {
    assertThat(payoffs(read(text))).isEqualTo("4 -2~-1 5");
    assertThat(notes).singleElement().asString().endsWith(reading);
    if (way == null) {
      assertThat(warnings).isEmpty();
    } else {
      assertThat(warnings).singleElement().asString().contains(way);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
"""
a,b,c~1,1,4~1,2,-2~2,1,-1~2,2,5 ! header    ! 1 1 4~1 2 -2~2 1 -1~2 2 5
a,b,c~1,1,4~1,2,-2~2,1,-1~2,2,5 ! as-before ! 1 1 4~1 2 -2~2 1 -1~2 2 5
5,5,4~5,7,-2~7,5,-1~7,7,5       ! long      ! 4 -2~-1 5
V1,V2~1,4,-2~2,-1,5             ! as-before ! 1 4 -2~2 -1 5
3,7;7,3~8,2;2,8                 ! auto      ! 3 7~8 2
3,7;7,3~8,2;2,8                 ! single    ! 3.7 7.3~8.2 2.8
0,1~3,4~5,6                     ! header    ! 3 4~5 6
0,1~3,4~5,6                     ! both      ! 4~6
3,-1O~-2,1~0,0                  ! header    ! -2 1~0 0
3~1~2                           ! auto      ! 3~1~2
L~3~-1.5                        ! auto      ! 3~-1.5
0,1~1,-1~-1,1                   ! header    ! 1 -1~-1 1
-inf,1~-inf,2                   ! labels    ! 1~2
3,–1~–2,4                       ! as-before ! 4
3,-1~-2,1~~5,6~7,8              ! first     ! 3 -1~-2 1
3,-1~-2,1~~5,6~7,8              ! joined    ! 3 -1~-2 1~5 6~7 8
3,-1,,5,6~-2,1,,7,8             ! first     ! 3 -1~-2 1
""")
  void theLayoutChoosesAnyReading(String text, String layout, String payoffs) throws IOException {
    assertThat(payoffs(read(text, layout))).isEqualTo(payoffs);
  }

  @Test
  void everyDashBeforeANumberIsAMinus() throws IOException {
    for (int dash :
        IntStream.range(0, 1 << 16)
            .filter(each -> each == '−' || Character.getType(each) == Character.DASH_PUNCTUATION)
            .toArray()) {
      assertThat(payoffs(read("3,-1~-2,40e-1".replace('-', (char) dash)))).isEqualTo("3 -1~-2 4");
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void theCellsCanBeReadAsStoredResultsNeedThem() throws IOException {
    cells = "as-before";
    assertThat(payoffs(read("3,–1~–2,4"))).isEqualTo("4");
    assertThat(payoffs(read(",L,R~T,3,-1~#REF!,#REF!,#REF!~B,-2,4", "both")))
        .isEqualTo("3 -1~-2 4");
    assertThat(payoffs(read("-inf,1~-inf,2"))).isEqualTo("1~2");
  }

  @Test
  void aSheetPastTheLimitIsRefused() {
    assertThatThrownBy(() -> read("1,2~" + " ".repeat(16 << 20)))
        .hasMessageContaining("past the limit of 16 MB");
  }

  @Test
  void decimalCommasAreNamedWithoutAWarning() throws IOException {
    assertThat(payoffs(read(";L;R~U;0,5;1,25~D;2,75;3,5"))).isEqualTo("0.5 1.25~2.75 3.5");
    assertThat(notes).singleElement().asString().endsWith("decimal commas");
    assertThat(warnings).isEmpty();
  }

  @Test
  void groupedDigitsReadAsInAnyTable() throws IOException {
    State root = read("\"1,234.5\",\"2,500\"~0,1");
    assertThat(root.next(0).next(0).payoff()).isEqualTo(1234.5);
    assertThat(root.next(0).next(1).payoff()).isEqualTo(2500);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
      ,L,R~U,2,-1~D,-1,0.5                          ! D R
      2,-1~-1,0.5                                   ! 2 2
      `# saved today~2,-1~-1,0.5`                   ! 2 2
      L,R~2,-1~-1,0.5                               ! 2 R
      U,2,-1~D,-1,0.5                               ! D 2
      Payoffs;;~;;~we / they;L;R~U;2;-1~D;-1;0,5~;; ! D R
      sep=;~;;L;R;~;U;+2;(1);~;D;−1;50%;            ! D R
      "","L","R"~"U","2.0","-1"~"D","-1e0","1/2"    ! D R
      ,10,20~10,2,-1~20,-1,"0,5"                    ! 20 20
      """)
  void readsAsItWasSaved(String text, String lastLabels) throws IOException {
    State root = read(text);
    assertThat(root.label(1) + " " + root.next(1).label(1)).isEqualTo(lastLabels);
    assertThat(
            IntStream.range(0, 4).mapToDouble(cell -> root.next(cell / 2).next(cell % 2).payoff()))
        .containsExactly(2.0, -1.0, -1.0, 0.5);
    assertThat(root.moves() * root.next(0).moves()).isEqualTo(4);
    assertThat(root.next(0).infoset()).isEqualTo(root.next(1).infoset());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ! ",
      quoteCharacter = '`',
      textBlock =
          """
      ,L,R~U,2,-1~D,-1     ! line 3, column 3: a payoff is missing
      2,-1~-1,one~3,4      ! line 2, column 2: the row player's payoff must be a number
      2;1.500~-1;1         ! is '1.500', and the file does not show
      2,"1,500"~-1,1       ! is '1,500', and the file does not show
      3,-1O~-2,1~0,0       ! line 1, column 2: the row player's payoff must be a number, not '-1O'
      $3,$1~2,-1           ! line 1, column 1: the row player's payoff must be a number, not '$3'
      3,1~2O,-1            ! line 2, column 1: the row player's payoff must be a number, not '2O'
      3O,1~2,-1~0,0        ! line 1, column 1: the row player's payoff must be a number, not '3O'
      3,-1~-2,1~~5,6~7,8   ! line 4: a second matrix seems to start here
      3,-1,,5,6~-2,1,,7,8  ! column 4: a second matrix seems to start here
      (3, 1),(0, 0)        ! line 1, column 2: the game is not constant-sum
      U,L,1~U,R,2~D,L,3    ! 'D' and 'R' have none
      U,L,1~U,R,2~U,L,3    ! line 3: 'U' and 'L' have an earlier line
      ,L,R~T,3,-1~#REF!,#REF!,#REF!~B,-2,4 ! line 3, column 2: the row player's payoff must be a number, not '#REF!'
      #DIV/0!,#N/A~1,2     ! line 1, column 1: the row player's payoff must be a number, not '#DIV/0!'
      3~#BEZUG!~2          ! line 2, column 1: the row player's payoff must be a number, not '#BEZUG!'
      3 1~#N/A 2.5~2 4     ! line 2, column 1: the row player's payoff must be a number, not '#N/A'
      -inf,1~-inf,2        ! line 1, column 1: the row player's payoff must be a number, not '-inf'
      L,R~NaN,1~NA,2       ! line 2, column 1: the row player's payoff must be a number, not 'NaN'
      3,inf~inf,4          ! line 1, column 2: the row player's payoff must be a number, not 'inf'
      1,inf,3~2,inf,4      ! line 1, column 2: the row player's payoff must be a number, not 'inf'
      ,L,R~U,$3,€1~D,$2,$4 ! line 2, column 3: the row player's payoff must be a number, not '€1'
      2,1/0~-1,1           ! must be finite
      ,L,R~U,2,ok~D,1,ok   ! line 2, column 3: the row player's payoff must be a number
      """)
  void aFaultIsNamed(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
      ,L,R~U,2,-1~D,-1,1~Total,1,0 ! 'Total' is taken as a strategy
      1,4,2~2,0,5~3,7,7 ! could number the rows
      0,1,2~4,9,2~8,0,5 ! could number the columns
      0,1~1,-1~-1,1 ! could number the columns
      0~3~-1~2 ! could number the columns
      0,4,2~1,3,5 ! could number the rows
      3,x~y,4 ! though their corner is a number
      L,R~$3,1~$2,2 ! first column is taken as labels, though they look like numbers
      -,1~-,2 ! first column is taken as labels, though they are all the same
      ,L,R~U,1,2~#top,1.5,2.5 ! starts with '#top' is passed over as a comment
      1,4~0,2~~5,3 ! is taken to go on at line 4
      "3,7","7,3"~"8,2","2,9" ! as pairs of payoffs the cells have no constant sum
      x,2,-1~1,-1,1~2,0,0 ! first row and column are taken as labels
      EFG 2 R "" { "A" "B" }~p "" 1 1 "" { "H" "T" } 0~p "" 2 1 "" { "H" "T" } 0 t "" 0 t "" 0~p "" 2 1 "" { "T" "H" } 0 t "" 0 t "" 0 ! line 4, column 8: this node lists its infoset's actions in another order
      node / chance actions a=0.5 b=0.4~node /C:a leaf payoffs 1=0~node /C:b leaf payoffs 1=0 ! are taken as weights
      """)
  void anyGameFileWarnsOfWhatMayNotBeMeant(String text, String warning) throws IOException {
    read(text);
    assertThat(warnings).singleElement().asString().contains(warning);
  }

  @Test
  void liteEfgsChanceMayHaveWeights() throws IOException {
    assertThat(
            read("node / chance actions a=1 b=3~node /C:a leaf payoffs 1=0~node /C:b leaf payoffs 1=0")
                .probability(1))
        .isEqualTo(0.75);
    assertThat(warnings).isEmpty();
  }
}

package org.lazycfr.internal.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.results.FigurePlan;
import org.lazycfr.internal.results.SweepPosition;
import org.lazycfr.internal.results.Task;

/** What a suite says about its sweeps and figures. */
class FigureKeysTest {
  @TempDir Path folder;

  private Suite read(String text) throws IOException {
    return SuiteReader.read(
        Files.writeString(folder.resolve("s.yaml"), text), Catalog.onClassPath(), 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cfr | {}
      {solver: dcfr, averaging: [1, 2]} | {solver_family=dcfr, averaging=2}
      {solver: dcfr, label: D, updates: alternating, averaging: [1, 2]} | {solver_family=D, averaging=2}
      {solver: [cfr, cfr+], label: D, averaging: [1, 2]} | {solver_family=D cfr+, averaging=2}
      {solver: dcfr, minimizer: [rm, rm+]} | {solver_family=dcfr rm+, minimizer=rm+}
      {solver: cfr, pruning: [yes, no]} | {solver_family=cfr pruning=no, solver.pruning=false}
      {solver: mccfr(sampling=outcome), exploration: [.1, .2]} | {solver_family=mccfr(sampling=outcome), solver.exploration=0.2}
      {solver: {name: mccfr, exploration: [.1, .2]}} | {solver_family=mccfr, solver.exploration=0.2}
      {solver: lazy-cfr, segmentation: [threshold(reach=1), threshold(reach=1e-1)]} | {solver_family=lazy-cfr threshold, segmentation.reach=0.1}
      {solver: lazy-dcfr, segmentation: {name: adaptive, theta: [1, 2], kappa: 3}} | {solver_family=lazy-dcfr adaptive(kappa=3), segmentation.theta=2}
      {solver: lazy-dcfr, label: L, segmentation: [always, adaptive(kappa=0), adaptive]} | {solver_family=L adaptive, segmentation=adaptive, segmentation.kappa=2}
      """)
  void whatDiffersWithinAnEntryGetsAColumn(String entry, String cells) throws IOException {
    Task last = Iterables.getLast(read("{games: kuhn, solvers: [" + entry + "]}").tasks());
    assertThat(SweepPosition.cells(last.gameSweep(), last.solverSweep())).hasToString(cells);
  }

  @Test
  void aSweptFormKeepsToTheColumnThatItHas() {
    assertThat(
            SweepPosition.cells(
                SweepPosition.NONE, new SweepPosition("dcfr ranges", Map.of("form", "ranges"))))
        .containsOnlyKeys("solver_family");
  }

  @Test
  void aGameIsSweptInAnyOfItsSpellings() throws IOException {
    assertThat(
            read("{games: [kuhn, {game: [leduc-3, leduc-4]}, {name: leduc, suits: 3, ranks: [2, 4]}], solvers: cfr}")
                .tasks())
        .extracting(task -> task.gameSweep().family() + task.gameSweep().values())
        .containsExactly(
            "{}",
            "leduc{game.bet_max=3}",
            "leduc{game.bet_max=4}",
            "leduc(suits=3){game.ranks=2}",
            "leduc(suits=3){game.ranks=4}");
  }

  @Test
  void aFigureHasDefaultsAndReadsInAnySpelling() throws IOException {
    List<FigurePlan> figures =
        read("""
        games: [kuhn, leduc]
        solvers: {solver: lazy-dcfr, segmentation: {name: adaptive, theta: [0, 1]}}
        figures:
          - name: plain
          - {Name: b, title: T, size: [2 IN, 100pt], games: Leduc, level: 1e-2, y: Seconds,
             colors: ['#00ff00', 0072B2],
             x: {quantity: Theta, title: θ, range: [0,5], scale: Linear}}
        """)
            .figures();
    assertThat(figures)
        .containsExactly(
            new FigurePlan(
                "plain",
                "",
                List.of(),
                List.of(),
                List.of(),
                new FigurePlan.Axis("nodes"),
                new FigurePlan.Axis("nash_conv"),
                0,
                List.of()),
            new FigurePlan(
                "b",
                "T",
                List.of(144.0, 100.0),
                List.of("leduc"),
                List.of(),
                new FigurePlan.Axis("segmentation.theta", "θ", List.of(0.0, 5.0), "linear"),
                new FigurePlan.Axis("seconds"),
                0.01,
                List.of("#00ff00", "#0072B2")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      {x: nodes} | needs the key 'name'
      {name: a, titel: b} | Did you mean 'title'?
      {name: a, x: {rang: [1, 2]}} | Did you mean 'range'?
      {name: a, x: second} | Did you mean 'seconds'?
      {name: a, x: theta} | Choose from: nodes, seconds, rounds, infoset_updates, infosets, game.cards, averaging
      {name: a, y: seconds} | against nodes, y must be nash_conv
      {name: a, x: cards, y: nash_conv} | y must be nodes, seconds, rounds or
      {name: a, level: 0.1} | a level needs a swept parameter
      {name: a, x: infosets, level: 0} | above 0
      {name: a, games: leduc} | unknown game 'leduc'
      {name: a, size: [8, 6]} | needs one of the units
      {name: a, size: 8cm} | a width and a height
      {name: a, size: [8cm, 99in]} | at most 50cm
      {name: a, y: {range: [1, 0.1]}} | the lower first
      {name: a, y: {range: [0, 1]}} | cannot show 0 or less
      {name: a, x: {quantity: cards, scale: log, range: [0, 1]}} | cannot show 0 or less
      {name: a, y: {range: [1, 1.0000000000001]}} | too narrow
      {name: a, y: {scale: loglog}} | unknown scale
      [{name: a b}, {name: A_B}] | would have the same files
      """)
  void aFaultyFigureIsRefusedWithItsLine(String figures, String message) {
    assertThatThrownBy(
            () ->
                read(
                    "games: {name: kuhn, cards: [3, 4]}\nsolvers: {solver: cfr, averaging: [0, 1]}\nfigures: "
                        + figures))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("s.yaml, line 3", message);
  }

  @Test
  void onlySoManyGamesStandSideBySide() throws IOException {
    String suite =
        "{games: {name: kuhn, cards: "
            + IntStream.range(3, 20).boxed().toList()
            + "}, solvers: cfr, figures: {name: a, x: ";
    assertThat(read(suite + "infosets}}").figures()).hasSize(1);
    assertThatThrownBy(() -> read(suite + "nodes}}")).hasMessageContaining("16 games side by side");
  }
}

package org.lazycfr.internal.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lazycfr.internal.running.TestCommands.refused;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lazycfr.internal.drawing.FigureFormat;

class SuiteFiguresTest {
  @TempDir Path folder;
  private final TestCommands commands = new TestCommands();

  private static List<String> texts(Path svg) throws IOException {
    return Pattern.compile("<text[^>]*>([^<]*)")
        .matcher(Files.readString(svg))
        .results()
        .map(text -> text.group(1))
        .toList();
  }

  @Test
  void sweepsGetColumnsAndReportRedrawsTheSuitesFigures() throws IOException {
    commands.formats.add(FigureFormat.PDF);
    Path out = folder.resolve("out");
    Path suite =
        Files.writeString(
            folder.resolve("suite.yaml"),
            """
        games: {name: kuhn, cards: [3, 5]}
        solvers: {solver: dcfr, label: D, averaging: [1, 2]}
        stop: {target: 0.02}
        figures:
          - {name: Size, x: infosets, y: rounds}
          - {name: both, title: Kuhn, size: [5in, 2in], y: {title: Gap, range: [1e-6, 1]}}
        """);
    commands.run(suite, out);
    assertThat(TestCommands.rows(out.resolve("summary.csv")))
        .extracting(
            row ->
                Stream.of("infosets", "target", "game.cards", "averaging")
                    .map(row::get)
                    .collect(Collectors.joining(" ")))
        .containsExactly("12 0.02 3 1", "12 0.02 3 2", "20 0.02 5 1", "20 0.02 5 2");
    assertThat(out.resolve("figures/game-cards_nodes.pdf")).isNotEmptyFile();
    assertThat(out.resolve("figures/kuhn-cards-3_averaging_seconds.pdf")).isNotEmptyFile();
    assertThat(texts(out.resolve("figures/size.svg")))
        .contains("Infosets", "Rounds to NashConv 0.02", "D averaging=2");

    Path both = out.resolve("figures/both.svg");
    Files.delete(both);
    Files.delete(suite);
    commands.report(out);
    assertThat(both).content(StandardCharsets.UTF_8).contains("viewBox=\"0 0 360 144\"");
    assertThat(texts(both))
        .containsSequence("10", "−6")
        .containsOnlyOnce("Kuhn", "Gap", "kuhn(cards=3)", "kuhn(cards=5)", "D averaging=1");

    Path manifest = out.resolve("lazycfr.json");
    Files.writeString(manifest, Files.readString(manifest).replace("360.0", "1e9"));
    refused(() -> commands.report(out), "lazycfr.json is damaged", "at most 50cm");
  }

  @Test
  void figuresFollowOtherGamesAndSayWhichCannot() throws IOException {
    Path out = folder.resolve("out");
    Path suite =
        Files.writeString(
            folder.resolve("suite.yaml"),
            """
            games: {name: leduc, ranks: [2, 3]}
            solvers: dcfr
            stop: {rounds: 5}
            figures:
              - {name: any, size: [2in, 2in], x: rounds}
              - {name: named, games: leduc(ranks=2)}
              - {name: swept, x: ranks}
            """);
    commands.games.add("kuhn");
    assertThat(commands.run(suite, out))
        .contains("'named' is without the game", "'swept' is not drawn");
    assertThat(texts(out.resolve("figures/any.svg"))).contains("Rounds");
    for (String table : List.of("summary.csv", "levels.csv")) {
      assertThat(Files.readAllLines(out.resolve(table)).get(0)).containsOnlyOnce(",form,");
    }
  }

  @Test
  void aFigureThatIsNoLongerDrawnGoesAndTheUsersOwnStays() throws IOException {
    commands.formats.add(FigureFormat.PDF);
    Path out = folder.resolve("out");
    Path suite =
        Files.writeString(
            folder.resolve("s.yaml"), "games: [kuhn]\nsolvers: [dcfr]\nstop: {rounds: 5}\n");
    commands.run(suite, out);
    Path own =
        Files.copy(out.resolve("figures/kuhn_nodes.pdf"), out.resolve("figures/kuhn_final.pdf"));
    commands.run(Files.writeString(suite, Files.readString(suite).replace("kuhn", "leduc")), out);
    assertThat(out.resolve("figures/kuhn_nodes.pdf")).doesNotExist();
    assertThat(out.resolve("figures/leduc_nodes.pdf")).exists();
    assertThat(own).exists();
  }

  @Test
  void aLabelNamesWhatIsSweptAndAFigureChoosesItsSeries() throws IOException {
    Path out = folder.resolve("out");
    String suite =
        """
        games: kuhn
        solvers:
          - dcfr
          - cfr+
          - {solver: lazy-dcfr, segmentation: "adaptive(theta=[0.1,1])", label: "Adaptive, θ = {theta}"}
        stop: {rounds: 20}
        figures: [{name: chosen, series: [Adaptive, cfr+]}]
        """;
    commands.run(Files.writeString(folder.resolve("s.yaml"), suite), out);
    Files.delete(out.resolve("figures/chosen.svg"));
    commands.report(out);
    assertThat(texts(out.resolve("figures/chosen.svg")))
        .containsSubsequence("Adaptive, θ = 0.1", "Adaptive, θ = 1", "cfr+")
        .doesNotContain("dcfr");
    Path mistaken =
        Files.writeString(folder.resolve("s.yaml"), suite.replace("[Adaptive,", "[Adaptiv,"));
    refused(
        () -> commands.run(mistaken, out),
        "Did you mean 'Adaptive'? Choose from: 'dcfr', 'cfr+', 'Adaptive, θ = 0.1'");
  }

  @Test
  void aGuardedRulesOwnParametersAreSwept() throws IOException {
    Path out = folder.resolve("out");
    String suite =
        """
        games: kuhn
        solvers:
          - solver: lazy-dcfr
            segmentation: guarded(policy=adaptive(theta=[0.1,1],kappa=1),g=[2,4])
            label: Safe, θ = {theta}
        stop: {target: 0.05}
        figures: [{name: swept, x: theta}]
        """;
    commands.run(Files.writeString(folder.resolve("s.yaml"), suite), out);
    assertThat(TestCommands.rows(out.resolve("summary.csv")))
        .extracting(row -> row.get("segmentation.policy.theta") + " " + row.get("segmentation.g"))
        .containsExactlyInAnyOrder("0.1 2", "1 2", "0.1 4", "1 4");
    assertThat(texts(out.resolve("figures/swept.svg"))).contains("theta", "Safe g=2", "Safe g=4");
    Path mistaken = Files.writeString(folder.resolve("s.yaml"), suite.replace("kappa=1", "kapa=1"));
    refused(() -> commands.run(mistaken, out), "line 4");
  }

  @Test
  void theOnlyPanelLeftStillNamesItsGame() throws IOException {
    Path out = folder.resolve("out");
    String suite =
        """
        games: [kuhn, {game: leduc, stop: {rounds: 1}}]
        solvers: {solver: dcfr, averaging: [1, 2]}
        stop: {target: 0.05}
        figures: [{name: swept, x: averaging}]
        """;
    commands.run(Files.writeString(folder.resolve("s.yaml"), suite), out);
    assertThat(texts(out.resolve("figures/swept.svg"))).contains("kuhn").doesNotContain("leduc");
  }

  @Test
  void growingFormsBoundsAreInTheTablesTheSummaryAndTheFigures() throws IOException {
    Path out = folder.resolve("out");
    String suite =
        """
    games: kuhn
    solvers: [{solver: dcfr, form: growing}, cfr+]
    figures: [{name: low, y: {quantity: value_low, range: [-1, 0]}}]
    """;
    assertThat(commands.run(Files.writeString(folder.resolve("s.yaml"), suite), out))
        .containsOnlyOnce("(value -0.05");
    for (String table : List.of("summary.csv", "curves.csv")) {
      List<Map<String, String>> rows = TestCommands.rows(out.resolve(table));
      assertThat(rows.get(rows.size() - 1)).containsEntry("value_low", "");
      double low = Double.parseDouble(rows.get(0).get("value_low"));
      double high = Double.parseDouble(rows.get(0).get("value_high"));
      assertThat(-1.0 / 18).isBetween(low - 1e-12, high + 1e-12);
      assertThat(high - low)
          .isCloseTo(Double.parseDouble(rows.get(0).get("nash_conv")), within(1e-12));
    }
    assertThat(texts(out.resolve("figures/low.svg")))
        .contains("Lower bound on player 0's value", "−1")
        .doesNotContain("cfr+");
    assertThat(texts(out.resolve("figures/kuhn_value-bounds.svg")))
        .contains("dcfr form=growing: lower bound");
  }
}

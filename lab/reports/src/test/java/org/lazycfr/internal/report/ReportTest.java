package org.lazycfr.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lazycfr.internal.drawing.FigureFormat;
import org.lazycfr.internal.results.FigurePlan;
import org.lazycfr.internal.results.Manifest;
import org.lazycfr.internal.text.CsvReader;
import org.lazycfr.internal.text.Display;
import org.lazycfr.internal.text.Json;

/** Reports of written tables, in which a run's NashConv is its cost divided by its nodes. */
class ReportTest {
  @TempDir Path folder;
  private final StringBuilder summary = new StringBuilder();
  private final StringBuilder curves =
      new StringBuilder("run,round,nodes_touched,solve_seconds,nash_conv\n");
  private final Set<String> warnings = new LinkedHashSet<>();
  private int runs;

  private void columns(String further) {
    summary.append("run,status,game,label").append(further).append('\n');
  }

  /** Adds a run that comes down to 0.001. */
  private void run(String cells, double cost) {
    run(cells, cost, 1000);
  }

  private void run(String cells, double cost, int rounds) {
    runs++;
    summary.append("r" + runs + ",done," + cells + "\n");
    for (int round : List.of(1, rounds)) {
      curves.append(
          "r"
              + runs
              + ","
              + round
              + ","
              + cost * round
              + ","
              + cost * round / 100
              + ","
              + 1.0 / round
              + "\n");
    }
  }

  private JsonNode report(FigurePlan... plans) throws IOException {
    Files.writeString(folder.resolve("summary.csv"), summary);
    Files.writeString(folder.resolve("curves.csv"), curves);
    Json.save(
        folder.resolve(Manifest.FILE), new Manifest("test", "").withSuite("", List.of(plans)));
    Matcher data =
        Pattern.compile("id=\"data\">(.*?)</script>")
            .matcher(
                Files.readString(
                    Report.write(
                        folder, Optional.empty(), Set.of(FigureFormat.SVG), warnings::add)));
    assertThat(data.find()).isTrue();
    return new ObjectMapper().readTree(data.group(1));
  }

  private static FigurePlan plan(String x, String y, double level) {
    return new FigurePlan(
        y,
        "",
        List.of(),
        List.of(),
        List.of(),
        new FigurePlan.Axis(x),
        new FigurePlan.Axis(y),
        level,
        List.of());
  }

  /** Each chart as its y axis's label, and its lines with their points. */
  private static List<String> described(JsonNode charts) {
    List<String> all = new ArrayList<>();
    for (JsonNode chart : charts) {
      StringBuilder words = new StringBuilder(chart.at("/y/label").asText());
      for (JsonNode line : chart.get("lines")) {
        words.append("; ").append(line.get("label").asText());
        line.get("samples")
            .forEach(
                sample ->
                    words.append(
                        " "
                            + Display.number(sample.get("x").asDouble())
                            + ":"
                            + Display.number(sample.get("y").asDouble())));
      }
      all.add(words.toString());
    }
    return all;
  }

  private List<String> levels(String... columns) {
    List<String> rows = new ArrayList<>();
    CsvReader.read(
        folder.resolve("levels.csv"),
        List.of(columns),
        row ->
            rows.add(
                Arrays.stream(columns)
                    .map(
                        column ->
                            row.isNumber(column)
                                ? Display.number(row.number(column))
                                : row.text(column))
                    .collect(Collectors.joining(" "))));
    return rows;
  }

  @Test
  void levelsHoldTheMedianWorkToEachPowerOfTenAndToTheTarget() throws IOException {
    columns(",target");
    List.of(1, 3, 8).forEach(cost -> run("g,seeds,0.02", cost, 200));
    run("g,short,0.02", 2, 20);
    assertThat(report().at("/games/0/levels/0/reached/1/nodes/median").asDouble())
        .isCloseTo(150, within(1e-9));
    assertThat(levels("label", "form", "level", "nodes_touched", "solve_seconds", "rounds"))
        .containsExactly(
            "seeds histories 0.1 30 0.3 10",
            "seeds histories 0.02 150 1.5 50",
            "seeds histories 0.01 300 3 100",
            "short histories 0.1 20 0.2 10");
  }

  @Test
  void anExactSolutionAddsNoLevelsOfItsOwn() throws IOException {
    columns(",target,stop_reason");
    run("aimed,a,0.001,target", 1, 20);
    curves.append("r1,21,21,1,0\n");
    run("endless,a,,rounds", 1, 20);
    curves.append("r2,21,21,1,1e-17\n");
    JsonNode game = report().at("/games/0");
    assertThat(levels("game", "level"))
        .containsExactly("aimed 0.1", "aimed 0.01", "aimed 0.001", "endless 0.1", "endless 0.01");
    assertThat(game.at("/runs/0/stop_reason").asText()).isEqualTo("target");
    assertThat(game.at("/runs/0/ending/nash_conv").toString()).isEqualTo("0.0");
  }

  @Test
  void aLevelThatOnlySomeSeedsReachedSaysHowMany() throws IOException {
    columns(",target,solver_family,averaging");
    Stream.of(1000, 1000, 20).forEach(rounds -> run("g,most,0.01,s,1", 1, rounds));
    Stream.of(1000, 20, 20).forEach(rounds -> run("g,few,0.01,s,2", 1, rounds));
    assertThat(report().at("/games/0/sweeps/0/note").asText())
        .contains("only some of the seeds: most on g.");
    assertThat(folder.resolve("tables/levels.tex"))
        .content()
        .contains("{\\scriptsize (2 of 3)}", "--\\\\[-3pt]{\\scriptsize (1 of 3)}");
  }

  @Test
  void aLargeTableIsSplitToFitPagesAndPrintsTypographersMarks() throws IOException {
    columns("");
    for (int i = 0; i < 25; i++) {
      run("g" + i / 5 + ",Ann’s " + i % 5 + "…", 1);
    }
    report();
    String latex = Files.readString(folder.resolve("tables/levels.tex"));
    assertThat(latex)
        .contains("Ann\\textquoteright{}s 4...", "{@{}llrrrr@{}}")
        .doesNotContain("rrrrr", "U+");
    // Two units of work, two groups of columns, and 18 rows in two parts.
    assertThat(Pattern.compile("toprule").matcher(latex).results()).hasSize(8);
  }

  @Test
  void aSweepHasALineForEachValueOfItsOtherParameters() throws IOException {
    columns(",target,solver_family,segmentation.theta,segmentation.kappa");
    run("g,a,0.01,lazy,\"0,5\",1", 2);
    run("g,b,0.01,lazy,0.05,1", 3);
    run("g,c,0.01,lazy,0.5,2", 4);
    run("g,d,0.01,lazy,0.05,2", 5, 10);
    run("g,eager,0.1,,,", 6);
    JsonNode charts = report().at("/games/0/sweeps");
    assertThat(described(charts))
        .hasSize(4)
        .startsWith(
            "Touched nodes to NashConv 0.01; lazy kappa=1 0.05:300 0.5:200; lazy kappa=2 0.5:400",
            "Seconds of solving to NashConv 0.01; lazy kappa=1 0.05:3 0.5:2; lazy kappa=2 0.5:4");
    assertThat(charts.at("/0/note").asText())
        .isEqualTo("Left out for not reaching the level: d on g.");
    assertThat(
            List.of(
                charts.at("/0/x/logarithmic").asBoolean(),
                charts.at("/2/x/logarithmic").asBoolean()))
        .containsExactly(true, false);
    assertThat(levels("label", "segmentation.theta")).contains("a 0.5", "b 0.05", "eager ");
  }

  @Test
  void withoutATargetASweepTakesTheLowestLevelThatAllReach() throws IOException {
    columns(",game_family,game.cards");
    run("small,a,kuhn,3", 1, 5000);
    run("large,a,kuhn,4", 2, 500);
    assertThat(described(report().at("/overviews/0/charts")))
        .startsWith("Touched nodes to NashConv 0.01; a 3:100 4:200");
  }

  @Test
  void aFigureWithoutACommonLevelSaysSo() throws IOException {
    columns(",infosets");
    run("g,a,10", 1, 2);
    assertThat(report(plan("infosets", "nodes", 0)).get("overviews")).isEmpty();
    assertThat(String.join("\n", warnings)).contains("choose one with 'level'");
  }

  @Test
  void workIsPlottedAgainstInfosetsAndWhatIsMissingIsNamed() throws IOException {
    columns(",infosets,target");
    run("large,a,900,0.1", 4);
    run("small,a,20,0.01", 1);
    run("old,a,,0.1", 1);
    JsonNode page =
        report(
            plan("infosets", "seconds", 0),
            plan("infosets", "nodes", 0.5),
            plan("infosets", "rounds", 1e-9));
    assertThat(described(page.at("/overviews/0/charts")))
        .containsExactly("Seconds of solving to each game's target; a 20:1 900:0.4");
    assertThat(described(page.at("/overviews/1/charts")))
        .containsExactly("Touched nodes to NashConv 0.5; a 20:2 900:8");
    assertThat(String.join("\n", warnings))
        .contains("count of infosets: a on old", "'rounds' is not drawn");
    assertThat(folder.resolve("figures/rounds.svg")).doesNotExist();
  }

  @Test
  void noChartComparesNodesAcrossForms() throws IOException {
    columns(",form,infosets,target,solver_family,averaging");
    run("g,a,histories,10,0.1,s,1", 1);
    run("g,b,ranges,10,0.1,s,2", 2);
    JsonNode page = report(plan("infosets", "nodes", 0), plan("nodes", "nash_conv", 0));
    JsonNode convergence = page.at("/games/0/convergence");
    assertThat(convergence)
        .extracting(chart -> chart.at("/x/label").asText() + " " + chart.findValuesAsText("series"))
        .containsExactly(
            "Touched nodes (histories) [a]",
            "Touched nodes (ranges) [b]",
            "Seconds of solving [a, b]",
            "Rounds [a, b]");
    assertThat(described(page.at("/games/0/sweeps")))
        .containsExactly(
            "Touched nodes to NashConv 0.1 (histories); s 1:10",
            "Touched nodes to NashConv 0.1 (ranges); s 2:20",
            "Seconds of solving to NashConv 0.1; s 1:0.1 2:0.2");
    assertThat(described(page.at("/overviews/0/charts")))
        .containsExactly(
            "Touched nodes to NashConv 0.1 (histories); a 10:10",
            "Touched nodes to NashConv 0.1 (ranges); b 10:20");
    assertThat(page.at("/overviews/1/charts")).hasSize(2);
    assertThat(new Svg(folder.resolve("figures/g_nodes.svg")).texts())
        .contains("a")
        .doesNotContain("b");
    assertThat(new Svg(folder.resolve("figures/g_nodes-ranges.svg")).texts())
        .contains("b")
        .doesNotContain("a");
    assertThat(levels("label", "form")).containsOnly("a histories", "b ranges");
  }

  @Test
  void runsOfTwoFormsAreNotSeedsOfOneSeries() throws IOException {
    columns(",form");
    run("g,a,", 1);
    run("g,a,ranges", 2);
    summary.append("lost,failed,g,b,\n");
    run("g,b,ranges", 2);
    assertThat(report().at("/games/0/levels"))
        .extracting(series -> series.get("series").asText() + " " + series.get("form").asText())
        .containsExactly("a (histories) histories", "a (ranges) ranges", "b ranges");
  }

  @Test
  void onlyAChartWithABoundSpeaksOfTheorem1() throws IOException {
    columns("");
    run("g,a", 1);
    Files.writeString(
        folder.resolve("diagnostics.csv"),
        "run,round,measure,value\nr1,1,regret_0,1\nr1,1,bound_0,2\nr1,1,regret_1,1\nr1,1,updates_per_round,4\n");
    assertThat(report().at("/games/0/diagnostics").findValuesAsText("note"))
        .containsExactly("Long dashes are Theorem 1's bound.", "", "");
  }

  @Test
  void theTableHasSpreadsTheBestAndTheMeanSpeedUp() throws IOException {
    columns("");
    run("one,base", 800);
    Stream.of(100, 200, 400).forEach(cost -> run("one,[θ_1] 50% é中", cost));
    run("two,base", 900);
    run("two,[θ_1] 50% é中", 100);
    report();
    assertThat(Files.readString(folder.resolve("tables/levels.tex")))
        .contains(
            "{[}$\\theta$\\_\\allowbreak{}1{]} 50\\% \\'{e}\\ifdefined\\Umathchar{}中\\else{}{[U+4E2D]}\\fi{}",
            " & 0.001 & 800k & \\begin{tabular}[t]{@{}r@{}}\\textbf{200k}\\\\[-3pt]{\\scriptsize 100k--400k}",
            " & 0.001 & 1$\\times$ & \\textbf{6}$\\times$ \\\\");
    assertThat(Files.readAllLines(folder.resolve("levels.csv")).get(6))
        .contains(",200000.0,", ",3,3,100000.0,400000.0,");
  }

  @Test
  void aTimeUnderTwoSecondsIsMarkedUnlessItWasRepeated() throws IOException {
    columns(",repeat");
    run("game,once,", 1);
    run("game,repeated,1", 1);
    JsonNode levels = report().at("/games/0/levels");
    assertThat(levels.get(0).findValuesAsText("rough_time"))
        .containsExactly("true", "true", "false");
    assertThat(levels.get(1).findValuesAsText("rough_time")).containsOnly("false");
  }

  @Test
  void aFiguresColoursDifferOrAreTheUsersAndExploitabilityIsHalf() throws IOException {
    columns("");
    IntStream.range(0, 8).forEach(series -> run("game,s" + series, 1));
    BiFunction<String, List<String>, FigurePlan> plan =
        (name, colors) ->
            new FigurePlan(
                name,
                "",
                List.of(),
                List.of(),
                List.of("s0", "s7"),
                new FigurePlan.Axis("rounds"),
                new FigurePlan.Axis("exploitability"),
                0,
                colors);
    JsonNode page =
        report(plan.apply("ours", List.of()), plan.apply("own", List.of("#112233", "#445566")));
    assertThat(page.at("/overviews/0").findValuesAsText("color"))
        .containsExactly("#0072B2", "#E69F00");
    assertThat(page.at("/overviews/1").findValuesAsText("color"))
        .containsExactly("#112233", "#445566");
    assertThat(page.at("/games/0/convergence/0").findValuesAsText("color"))
        .hasSize(8)
        .doesNotHaveDuplicates();
    assertThat(described(page.at("/overviews/0/charts")))
        .containsExactly("Exploitability; s0 1:0.5 1e3:5e-4; s7 1:0.5 1e3:5e-4");
  }

  @Test
  void aSweepsLegendKeepsTheUsersWords() throws IOException {
    columns(",solver_family,segmentation.theta,segmentation.kappa");
    for (int kappa : List.of(1, 2)) {
      Stream.of(3, 4)
          .forEach(
              theta ->
                  run("game,\"Mine, θ = %s, κ = %s\",Mine,%1$s,%2$s".formatted(theta, kappa), 1));
    }
    assertThat(
            report(plan("segmentation.theta", "nodes", 0))
                .at("/overviews/0/charts/0/lines")
                .findValuesAsText("label"))
        .containsExactly("Mine, κ = 1", "Mine, κ = 2");
  }
}

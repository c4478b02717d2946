package org.lazycfr.internal.report;

import com.google.common.collect.Iterables;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.disk.AtomicFile;
import org.lazycfr.internal.drawing.FigureFormat;
import org.lazycfr.internal.report.ReportData.GameData;
import org.lazycfr.internal.report.ReportData.Series;
import org.lazycfr.internal.results.BestEffortWrites;
import org.lazycfr.internal.results.Curve;
import org.lazycfr.internal.results.FigurePlan;
import org.lazycfr.internal.results.Manifest;
import org.lazycfr.internal.results.ResultFolder;
import org.lazycfr.internal.results.Tables;
import org.lazycfr.internal.results.TuningResult;
import org.lazycfr.internal.results.WorkUnit;
import org.lazycfr.internal.text.FileNames;
import org.lazycfr.internal.text.HtmlTemplate;
import org.lazycfr.internal.typed.Names;

/** Builds report.html, levels.csv, tables/ and figures/ from a result folder's CSV files. */
public final class Report {
  private static final String CHART_LIBRARY =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
  private static final HtmlTemplate PAGE = new HtmlTemplate(Report.class);

  /** The data of the page's script. Each of the figures is a list of its files' names. */
  record Page(
      String name,
      String baseline,
      List<Overview> overviews,
      List<Section> games,
      TuningResult tuning,
      Set<String> estimatedScores,
      boolean hasStrategyPage,
      List<List<String>> figures) {}

  /** Charts that stand before the games, since they may show several. */
  record Overview(String name, List<Chart> charts) {}

  /** One game on the page. */
  record Section(
      String name,
      double target,
      List<Chart> convergence,
      List<Chart> sweeps,
      List<Chart> diagnostics,
      List<Chart> counters,
      List<WorkCharts.View> profiles,
      List<SeriesLevels> levels,
      List<RunRow> runs) {
    List<Chart> profileCharts() {
      return profiles.stream()
          .flatMap(view -> Stream.concat(view.byDepth().stream(), view.overTime().stream()))
          .toList();
    }
  }

  /**
   * One row of a game's table of runs.
   *
   * @param ending the last {@code nash_conv}, {@code value_low} and {@code value_high}, and the
   *     {@code least} NashConv, as far as the run has them
   */
  record RunRow(
      String series,
      String seed,
      String status,
      String stopReason,
      Map<String, Double> ending,
      String settings,
      String error) {
    static RunRow of(Series series, ReportData.RunData run) {
      Map<String, Double> ending = new LinkedHashMap<>();
      for (String measure : Iterables.concat(List.of(FigurePlan.NASH_CONV), FigurePlan.BOUNDS)) {
        Curve curve = run.curve(ReportData.curveName(measure, WorkUnit.ROUNDS));
        if (!curve.isEmpty()) {
          ending.put(measure, curve.last());
          ending.putIfAbsent("least", curve.least());
        }
      }
      return new RunRow(
          series.label(),
          run.seed(),
          run.status(),
          run.stopReason(),
          ending,
          run.settings(),
          run.error());
    }
  }

  private Report() {}

  private static Optional<Manifest> readable(Path folder) {
    try {
      return Manifest.load(folder);
    } catch (BadInputException e) {
      throw new BadInputException(
          e.getMessage()
              + ". Move it away, and the report is made without the suite's name and figures.",
          e);
    }
  }

  /** Writes the page, the levels and the figures, and returns the page's path. */
  public static Path write(
      Path folder,
      Optional<String> baseline,
      Set<FigureFormat> formats,
      Consumer<String> warnings) {
    ReportData results = new ReportData(folder);
    Manifest manifest =
        readable(folder)
            .orElse(
                new Manifest(
                    String.valueOf(folder.toAbsolutePath().normalize().getFileName()), ""));
    String chosen =
        baseline
            .map(label -> Names.choose("baseline", label, results.labels()))
            .orElse(manifest.baseline());
    List<Section> sections =
        results.games().stream().map(game -> section(game, results.counters())).toList();
    List<RequestedFigure> requested =
        manifest.figures().stream()
            .map(plan -> RequestedFigure.of(plan, results.games(), warnings))
            .filter(figure -> !figure.charts().isEmpty())
            .toList();
    List<Chart> overGames = SweepCharts.overGames(results.games());
    Map<String, Chart> charts = byFileName(sections, overGames);
    // These names have no underscore, and all the others have one.
    Set<String> drawn =
        new LinkedHashSet<>(
            requested.stream().map(figure -> FileNames.slug(figure.plan().name())).toList());
    drawn.addAll(charts.keySet());
    Path page = folder.resolve("report.html");
    Page data =
        new Page(
            manifest.name(),
            chosen,
            overviews(requested, overGames),
            sections,
            manifest.tuning(),
            results.estimatedScores(),
            Files.exists(folder.resolve(ResultFolder.STRATEGY_PAGE)),
            drawn.stream()
                .map(name -> formats.stream().map(format -> format.fileName(name)).toList())
                .toList());

    BestEffortWrites files = new BestEffortWrites();
    files.attempt(
        () ->
            AtomicFile.write(page, out -> out.write(html(data).getBytes(StandardCharsets.UTF_8))));
    files.attempt(
        () -> LevelsCsv.write(folder.resolve(Tables.LEVELS), results.games(), manifest.tuning()));
    files.attempt(
        () ->
            new LevelsLatex(results.games(), chosen, manifest.tuning().alsoTested())
                .save(folder.resolve(Tables.FOR_PAPERS)));
    files.attempt(() -> TuningLatex.write(folder, manifest.tuning(), results.estimatedScores()));
    Path figures = folder.resolve("figures");
    for (RequestedFigure figure : requested) {
      FigurePlan plan = figure.plan();
      String name = FileNames.slug(plan.name());

      files.attempt(
          () ->
              Figure.of(plan.name(), figure.title(), figure.charts(), plan.size(), warnings)
                  .save(figures, name, formats));
    }
    charts.forEach(
        (name, chart) ->
            files.attempt(() -> Figure.of(chart, warnings).save(figures, name, formats)));
    files.attempt(() -> DrawnFigures.replace(figures, drawn));
    files.finish();
    return page;
  }

  private static Map<String, Chart> byFileName(List<Section> sections, List<Chart> overGames) {
    Map<String, Chart> charts = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    for (Section section : sections) {
      String stem = FileNames.distinct(FileNames.slug(section.name()), taken);
      for (Chart chart :
          Iterables.concat(
              section.convergence(),
              section.sweeps(),
              section.diagnostics(),
              section.counters(),
              section.profileCharts())) {
        charts.put(FileNames.distinct(stem + "_" + chart.name(), taken), chart);
      }
    }
    overGames.forEach(chart -> charts.put(FileNames.distinct(chart.name(), taken), chart));
    return charts;
  }

  private static List<Overview> overviews(List<RequestedFigure> requested, List<Chart> overGames) {
    List<Overview> overviews = new ArrayList<>();
    for (RequestedFigure figure : requested) {
      FigurePlan plan = figure.plan();
      overviews.add(
          new Overview(plan.title().isEmpty() ? plan.name() : plan.title(), figure.tabs()));
    }
    if (!overGames.isEmpty()) {
      overviews.add(new Overview("Sweeps over games", overGames));
    }
    return overviews;
  }

  private static Section section(GameData game, Set<String> counters) {
    GameCharts charts = new GameCharts(game);
    List<RunRow> runs = new ArrayList<>();
    for (Series series : game.series()) {
      series.runs().forEach(run -> runs.add(RunRow.of(series, run)));
    }
    return new Section(
        game.name(),
        SeriesLevels.target(game.series()),
        charts.convergence(),
        SweepCharts.overSolvers(game),
        charts.diagnostics(),
        charts.counters(counters),
        WorkCharts.of(game),
        SeriesLevels.of(game.series()),
        runs);
  }

  /**
   * Users' text enters only as JSON with no angle bracket in it, and the script sets it only as
   * text.
   */
  private static String html(Page page) {
    Map<String, String> slots =
        Map.of(
            "style", PAGE.resource("report.css"),
            "library", PAGE.resource(CHART_LIBRARY),
            "script",
                PAGE.resource("chart.js") + PAGE.resource("profile.js") + PAGE.resource("page.js"));
    return PAGE.fill("report.html", page, slot -> Objects.requireNonNull(slots.get(slot)));
  }
}

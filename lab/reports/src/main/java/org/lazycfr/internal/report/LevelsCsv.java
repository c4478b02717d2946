package org.lazycfr.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lazycfr.internal.report.ReportData.GameData;
import org.lazycfr.internal.report.ReportData.Series;
import org.lazycfr.internal.results.SweepPosition;
import org.lazycfr.internal.results.TuningResult;
import org.lazycfr.internal.text.CsvWriter;

/** Writes levels.csv: a row for each level that each series reached. */
final class LevelsCsv {
  private static final List<String> COLUMNS =
      List.of(
          "game", "label", "form", "level", "nodes_touched", "solve_seconds", "rounds", "infosets");

  private static final List<String> SPREAD =
      List.of(
          "runs",
          "runs_reached",
          "nodes_touched_low",
          "nodes_touched_high",
          "solve_seconds_low",
          "solve_seconds_high",
          "rounds_low",
          "rounds_high");

  private LevelsCsv() {}

  static void write(Path file, List<GameData> games, TuningResult tuned) {
    Set<String> columns = new LinkedHashSet<>(COLUMNS);
    List<Map<String, Object>> rows = new ArrayList<>();
    for (GameData game : games) {
      List<SeriesLevels> levels = SeriesLevels.of(game.series());
      for (int i = 0; i < levels.size(); i++) {
        Series series = game.series().get(i);
        Map<String, Object> shared = SweepPosition.cells(game.swept(), series.swept());
        shared.putAll(tuned.cells(game.name()));
        shared.putAll(Map.of("game", game.name(), "label", series.label(), "form", series.form()));
        shared.put("infosets", game.infosets() > 0 ? game.infosets() : "");
        columns.addAll(shared.keySet());
        levels.get(i).reached().forEach(reached -> rows.add(cells(shared, reached)));
      }
    }
    columns.addAll(SPREAD);
    CsvWriter.save(file, List.copyOf(columns), rows.stream());
  }

  private static Map<String, Object> cells(
      Map<String, Object> shared, SeriesLevels.Reached reached) {
    Map<String, Object> cells = new HashMap<>(shared);
    cells.put("level", reached.level());
    cells.put("runs", reached.nodes().runs());
    cells.put("runs_reached", reached.nodes().finite());
    Map.of(
            "nodes_touched",
            reached.nodes(),
            "solve_seconds",
            reached.seconds(),
            "rounds",
            reached.rounds())
        .forEach(
            (column, spread) -> {
              cells.put(column, spread.median());
              cells.put(column + "_low", spread.low());
              cells.put(column + "_high", spread.high());
            });
    return cells;
  }
}

package org.lazycfr.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lazycfr.internal.disk.AtomicFile;
import org.lazycfr.internal.report.Results.GameData;
import org.lazycfr.internal.report.Results.Series;
import org.lazycfr.internal.results.SweepPosition;
import org.lazycfr.internal.results.TuningResult;
import org.lazycfr.internal.text.CsvWriter;

/** Writes levels.csv: a row for each level that each series reached. */
final class LevelsFile {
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

  private LevelsFile() {}

  static void write(Path file, List<GameData> games, TuningResult tuned) {
    List<String> swept =
        games.stream()
            .flatMap(
                game ->
                    game.series().stream()
                        .flatMap(series -> further(game, series, tuned).keySet().stream()))
            .distinct()
            .toList();
    AtomicFile.write(
        file,
        out -> {
          try (CsvWriter csv =
              new CsvWriter(
                  out, Stream.of(COLUMNS, swept, SPREAD).flatMap(List::stream).toList())) {
            games.forEach(game -> write(csv, game, swept, tuned));
          }
        });
  }

  private static Map<String, Object> further(GameData game, Series series, TuningResult tuned) {
    Map<String, Object> cells = SweepPosition.cells(game.swept(), series.swept());
    cells.putAll(tuned.cells(game.name()));
    return cells;
  }

  private static void write(CsvWriter csv, GameData game, List<String> swept, TuningResult tuned) {
    List<Levels> levels = Levels.of(game.series());
    for (int i = 0; i < levels.size(); i++) {
      Series series = game.series().get(i);
      Map<String, Object> values = further(game, series, tuned);
      for (Levels.Reached reached : levels.get(i).reached()) {
        List<Object> cells =
            new ArrayList<>(
                List.of(
                    game.name(),
                    series.label(),
                    series.form(),
                    reached.level(),
                    reached.nodes().median(),
                    reached.seconds().median(),
                    reached.rounds().median()));
        cells.add(game.infosets() > 0 ? game.infosets() : "");
        swept.forEach(column -> cells.add(values.getOrDefault(column, "")));
        cells.addAll(List.of(reached.nodes().runs(), reached.nodes().finite()));
        Stream.of(reached.nodes(), reached.seconds(), reached.rounds())
            .forEach(spread -> cells.addAll(List.of(spread.low(), spread.high())));

        csv.row(cells);
      }
    }
  }
}

package org.lazycfr.internal.running;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lazycfr.internal.results.FigurePlan;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.results.Spread;
import org.lazycfr.internal.results.Tables;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.results.WorkUnit;
import org.lazycfr.internal.run.CurvePoint;
import org.lazycfr.internal.suite.SuiteState;
import org.lazycfr.internal.text.Display;
import org.lazycfr.internal.text.TextTable;

/** Prints how a suite's runs have ended. */
public record SuiteSummary(CommandContext context, SuiteState state) {
  /** A row for each run that has ended, or for all its repeats together. */
  void print() {
    state.rows().forEach(row -> context.games().noteForm(row.task().spec()));
    Map<List<String>, List<Tables.Row>> repeats = new LinkedHashMap<>();
    for (Tables.Row row : state.rows()) {
      RunRecord record = row.record();
      if (!record.status().equals(RunRecord.PENDING)) {
        List<String> cells = new ArrayList<>(names(row.task()));
        cells.add(record.status().equals(RunRecord.DONE) ? record.stopReason() : record.status());
        repeats.computeIfAbsent(cells, absent -> new ArrayList<>()).add(row);
      }
    }
    TextTable table =
        new TextTable().row("game", "series", "seed", "ended by", "NashConv", "nodes", "solving");
    repeats.forEach(
        (cells, rows) ->
            table.row(Stream.concat(cells.stream(), measures(rows)).toArray(String[]::new)));
    table.print(context.console().out(), "");
  }

  private static Stream<String> measures(List<Tables.Row> repeats) {
    List<CurvePoint> ends =
        repeats.stream()
            .map(Tables.Row::record)
            .filter(record -> !record.curve().isEmpty())
            .map(RunRecord::last)
            .toList();
    if (ends.isEmpty()) {
      return Stream.empty();
    }
    Task task = repeats.get(0).task();
    double nashConv = Spread.of(ends.stream().mapToDouble(CurvePoint::nashConv)).median();
    Spread seconds = Spread.of(ends.stream().mapToDouble(CurvePoint::solveSeconds));
    return Stream.of(
        Display.number(nashConv)
            + Display.share(nashConv, task.payoffUnit())
            + Display.mbb(nashConv, task.bigBlind())
            + bounds(ends.get(0).further()),
        Display.number(Spread.of(ends.stream().mapToDouble(WorkUnit.NODES::at)).median())
            + task.spec().form().qualifier(),
        ends.size() == 1
            ? Display.seconds(seconds.median())
            : "%s s (%s to %s)"
                .formatted(
                    Display.number(seconds.median()),
                    Display.number(seconds.low()),
                    Display.number(seconds.high())));
  }

  private static String bounds(Map<String, Double> measures) {
    Double low = measures.get(FigurePlan.VALUE_LOW);
    Double high = measures.get(FigurePlan.VALUE_HIGH);
    return low == null || high == null
        ? ""
        : " (value " + Display.payoff(low) + " to " + Display.payoff(high) + ")";
  }

  /** Says how many runs failed or lack files, and returns whether all are sound. */
  boolean reportFaults(Path folder) {
    int failed = state.withStatus(RunRecord.FAILED).size();
    long unwritten =
        state.rows().stream().filter(row -> !row.record().error().isEmpty()).count() - failed;
    String where = ": see the error column of " + folder.resolve(Tables.SUMMARY);
    if (failed > 0) {
      context
          .console()
          .say("lazycfr: " + failed + " of " + state.rows().size() + " runs failed" + where);
    }
    if (unwritten > 0) {
      context
          .console()
          .say(
              "lazycfr: some files of "
                  + Display.plural(unwritten, "run")
                  + " could not be written"
                  + where
                  + ". The same command tries again.");
    }
    return failed == 0 && unwritten == 0;
  }

  /** A run's game, its series and, where it matters, its seed. */
  public static List<String> names(Task task) {
    return List.of(
        task.game(),
        task.label(),
        task.spec().method().usesSeed() ? Long.toString(task.spec().seed()) : "-");
  }
}

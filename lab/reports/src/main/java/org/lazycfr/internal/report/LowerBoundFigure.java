package org.lazycfr.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.lazycfr.internal.lowerbound.LowerBound.Row;
import org.lazycfr.internal.report.Chart.Line;
import org.lazycfr.internal.report.Chart.Sample;

/** The figure of the lower bound's experiment. */
public final class LowerBoundFigure {
  private LowerBoundFigure() {}

  /** Writes it in its three formats. */
  public static void write(List<Row> rows, Path folder, Consumer<String> warnings) {
    Figure.write(chart(rows), folder, "lower-bound", warnings);
  }

  /** A line for each tree, through the mean over contestants, with their range as a band. */
  private static Chart chart(List<Row> rows) {
    Map<String, Map<Double, DoubleSummaryStatistics>> trees =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> "A = " + row.actions() + ", depth " + row.depth(),
                    LinkedHashMap::new,
                    Collectors.groupingBy(
                        Row::scale, TreeMap::new, Collectors.summarizingDouble(Row::regret))));
    List<Line> lines = new ArrayList<>();
    trees.forEach(
        (label, points) -> {
          List<Sample> samples = new ArrayList<>();
          points.forEach(
              (scale, regret) ->
                  samples.add(
                      new Sample(scale, regret.getAverage(), regret.getMin(), regret.getMax())));
          lines.add(new Line(label, label, LineStyle.of(lines.size()), samples));
        });
    DoubleSummaryStatistics scales = rows.stream().mapToDouble(Row::scale).summaryStatistics();
    List<Sample> diagonal =
        DoubleStream.of(scales.getMin(), scales.getMax())
            .mapToObj(x -> new Sample(x, x / Math.sqrt(2)))
            .toList();
    lines.add(new Line("claim", "√(ξ·T·ln A / 2)", LineStyle.reference(), diagonal));
    return new Chart(
        "lower-bound",
        "",
        "Regret against the paper's adversary",
        Chart.Axis.log("√(ξ·T·ln A)"),
        Chart.Axis.log("Mean regret"),
        lines);
  }
}

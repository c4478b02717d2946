package org.lazycfr.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lazycfr.api.Stable;
import org.lazycfr.internal.run.CurvePoint;

/** One evaluation of a run: a point of its curve. */
@Stable(since = "0.2.0", audience = Stable.Audience.PROGRAMS)
public final class Progress {
  private final CurvePoint point;

  Progress(CurvePoint point) {
    this.point = point;
  }

  public long round() {
    return point.round();
  }

  public long nodesTouched() {
    return point.nodesTouched();
  }

  public long infosetUpdates() {
    return point.infosetUpdates();
  }

  /** The time spent on solving so far, without compiling and evaluating. */
  public double solveSeconds() {
    return point.solveSeconds();
  }

  public double nashConv() {
    return point.nashConv();
  }

  /** Player 0's expected payoff. */
  public double value() {
    return point.value();
  }

  /** The totals of the plugins' own counters, each under {@code plugin.name}. */
  public Map<String, Long> counters() {
    return point.counters();
  }

  /**
   * All the numbers of this evaluation, under the names that curves.csv, diagnostics.csv and
   * counters.csv have for them.
   */
  public Map<String, Number> measures() {
    Map<String, Number> measures = new LinkedHashMap<>();
    List<Number> cells = point.cells();
    for (int column = 0; column < cells.size(); column++) {
      measures.put(CurvePoint.COLUMNS.get(column), cells.get(column));
    }
    List.of(point.further(), point.diagnostics(), point.counters()).forEach(measures::putAll);
    return measures;
  }

  @Override
  public String toString() {
    return "round " + round() + ": NashConv " + nashConv() + " after " + nodesTouched() + " nodes";
  }
}

package org.lazycfr.internal.run;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import org.lazycfr.internal.exact.ExactSolver;

/**
 * One evaluation of a run's average strategy.
 *
 * @param diagnostics measures by name, and empty unless the run records diagnostics
 * @param counters the totals of the plugins' own counters
 * @param profile the counts of work by depth, and empty without {@code --profile}
 * @param further the measures that only some forms or recordings have
 */
public record CurvePoint(
    long round,
    long nodesTouched,
    long infosetUpdates,
    double solveSeconds,
    double nashConv,
    double value,
    Map<String, Double> diagnostics,
    Map<String, Long> counters,
    Map<String, List<Long>> profile,
    Map<String, Double> further) {
  /** The names of {@link #cells}, as in curves.csv. */
  public static final List<String> COLUMNS =
      List.of(
          "round",
          "nodes_touched",
          "infoset_updates",
          "solve_seconds",
          "nash_conv",
          "exploitability",
          "value");

  public List<Number> cells() {
    return List.of(
        round, nodesTouched, infosetUpdates, solveSeconds, nashConv, nashConv / 2, value);
  }

  /**
   * The value, to be shown to a reader. If the run bounds the game's value, it is rounded to the
   * first digit that the bounds leave open.
   */
  public double roundedValue() {
    if (!further.containsKey("value_low") || !(nashConv > 0)) {
      return value;
    }
    double unit = Math.pow(10, Math.floor(Math.log10(nashConv)));
    return Math.round(value / unit) * unit;
  }

  /** A run in growing form that was stopped very early has none, and NaN in its place. */
  public boolean hasNashConv() {
    return !Double.isNaN(nashConv);
  }

  /** This point for a better pair of strategies, which took until then to find. */
  CurvePoint improvedTo(ExactSolver.Approximation pair, double seconds) {
    Map<String, Double> bounds = Map.of("value_low", pair.low(), "value_high", pair.high());
    return new CurvePoint(
        round,
        nodesTouched,
        infosetUpdates,
        seconds,
        Math.max(0, pair.high() - pair.low()),
        pair.low() == pair.high() ? pair.low() : pair.profile().value(),
        diagnostics,
        counters,
        profile,
        ImmutableMap.copyOf(Maps.transformEntries(further, bounds::getOrDefault)));
  }
}

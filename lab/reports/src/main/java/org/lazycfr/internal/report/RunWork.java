package org.lazycfr.internal.report;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import org.lazycfr.internal.results.Curve;
import org.lazycfr.internal.text.CsvRow;

/** One run's counts of work at each evaluation, from profile.csv. */
final class RunWork {
  private final TreeMap<Double, WorkSnapshot> byRound = new TreeMap<>();

  void add(CsvRow row) {
    byRound
        .computeIfAbsent(row.number("round"), absent -> new WorkSnapshot())
        .add(
            row.trimmed("measure"),
            row.has("depth") ? (int) row.number("depth") : WorkSnapshot.NO_DEPTH,
            row.number("value"));
  }

  boolean isEmpty() {
    return byRound.isEmpty();
  }

  /**
   * The counts when so many nodes had been touched. They are interpolated linearly between
   * evaluations, so that the parts still add up.
   */
  WorkSnapshot atNodes(double nodes) {
    WorkSnapshot before = new WorkSnapshot();
    for (WorkSnapshot after : byRound.values()) {
      if (after.nodes() >= nodes && after.nodes() > before.nodes()) {
        double share = (nodes - before.nodes()) / (after.nodes() - before.nodes());
        return before.mixed(1 - share, after, share);
      }
      before = after;
    }
    return before;
  }

  /**
   * A measure of each stretch between two evaluations, at its last round.
   *
   * @param measure takes what the stretch spent and its rounds, and is not finite where it has no
   *     value
   */
  Curve stretches(ToDoubleBiFunction<WorkSnapshot, Double> measure) {
    Curve curve = new Curve();
    Map.Entry<Double, WorkSnapshot> before = Map.entry(0.0, new WorkSnapshot());
    for (Map.Entry<Double, WorkSnapshot> after : byRound.entrySet()) {
      double value =
          measure.applyAsDouble(
              after.getValue().mixed(1, before.getValue(), -1), after.getKey() - before.getKey());
      if (Double.isFinite(value)) {
        curve.add(after.getKey(), value);
      }
      before = after;
    }
    return curve;
  }
}

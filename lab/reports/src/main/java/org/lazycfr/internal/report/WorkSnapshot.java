package org.lazycfr.internal.report;

import com.google.common.collect.Maps;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.lazycfr.internal.profile.WorkMeasures;

/** What a run has spent up to one moment: each measure's counts, by depth. */
record WorkSnapshot(SortedMap<String, SortedMap<Integer, Double>> counts) {
  /** The depth of a count that has none. */
  static final int NO_DEPTH = -1;

  WorkSnapshot() {
    this(new TreeMap<>());
  }

  void add(String measure, int depth, double count) {
    counts.computeIfAbsent(measure, absent -> new TreeMap<>()).merge(depth, count, Double::sum);
  }

  /** The weighted sum of this snapshot and another. */
  WorkSnapshot mixed(double weight, WorkSnapshot other, double othersWeight) {
    WorkSnapshot mix = new WorkSnapshot();
    mix.addAll(this, weight);
    mix.addAll(other, othersWeight);
    return mix;
  }

  /** The sum over all depths of the measures that pass the test. */
  double total(Predicate<String> measures) {
    return byDepth(measures).values().stream().mapToDouble(count -> count).sum();
  }

  SortedMap<Integer, Double> byDepth(Predicate<String> measures) {
    SortedMap<Integer, Double> sums = new TreeMap<>();
    Maps.filterKeys(counts, measures::test)
        .values()
        .forEach(
            byDepth -> byDepth.forEach((depth, count) -> sums.merge(depth, count, Double::sum)));
    return sums;
  }

  double nodes() {
    return total(WorkSnapshot::isNodes);
  }

  static boolean isNodes(String measure) {
    return measure.startsWith(WorkMeasures.NODES) && !WorkMeasures.isCounter(measure);
  }

  private void addAll(WorkSnapshot other, double weight) {
    other.counts.forEach(
        (measure, byDepth) ->
            byDepth.forEach((depth, count) -> add(measure, depth, weight * count)));
  }
}

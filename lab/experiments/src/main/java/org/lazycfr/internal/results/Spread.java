package org.lazycfr.internal.results;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * A measure over seeds or repeats. A run that never got there has an infinite measure, which counts
 * in the median and not in the range.
 */
public record Spread(double median, double low, double high, int runs, int finite) {
  /** With no values, all are infinite. */
  public static Spread of(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    int finite = (int) Arrays.stream(sorted).filter(Double::isFinite).count();
    if (finite == 0) {
      double never = Double.POSITIVE_INFINITY;
      return new Spread(never, never, never, sorted.length, 0);
    }
    double median = (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    return new Spread(median, sorted[0], sorted[finite - 1], sorted.length, finite);
  }

  /** Whether most runs got there. */
  public boolean exists() {
    return Double.isFinite(median);
  }
}

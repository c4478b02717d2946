package org.lazycfr.internal.results;

import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.lazycfr.internal.run.CurvePoint;

/** One run's measure against its work. Between evaluations it is straight on log-log axes. */
public final class Curve {
  private final TreeMap<Double, Double> points = new TreeMap<>();

  /** NashConv against a kind of work. */
  public static Curve of(List<CurvePoint> evaluations, WorkUnit work) {
    Curve curve = new Curve();
    evaluations.forEach(point -> curve.add(work.at(point), point.nashConv()));
    return curve;
  }

  public void add(double x, double y) {
    points.put(x, y);
  }

  public boolean isEmpty() {
    return points.isEmpty();
  }

  /** The work at each evaluation. */
  public NavigableSet<Double> works() {
    return points.navigableKeySet();
  }

  public double first() {
    return points.firstEntry().getValue();
  }

  public DoubleStream values() {
    return points.values().stream().mapToDouble(value -> value);
  }

  public double least() {
    return values().min().orElseThrow();
  }

  public double last() {
    return points.lastEntry().getValue();
  }

  /** The work at which the curve first comes down to the level, or infinity if it never does. */
  public double reaches(double level) {
    for (Map.Entry<Double, Double> point : points.entrySet()) {
      if (point.getValue() <= level) {
        Map.Entry<Double, Double> before = points.lowerEntry(point.getKey());
        return before == null || point.getValue() <= 0
            ? point.getKey()
            : interpolate(
                level, before.getValue(), before.getKey(), point.getValue(), point.getKey());
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** The measure after so much work. Beyond either end, it is that of the end. */
  public double at(double x) {
    Map.Entry<Double, Double> after = points.ceilingEntry(x);
    Map.Entry<Double, Double> before = points.lowerEntry(x);
    if (after == null) {
      return last();
    }
    return before == null || after.getKey() == x
        ? after.getValue()
        : interpolate(x, before.getKey(), before.getValue(), after.getKey(), after.getValue());
  }

  private static double interpolate(double x, double x0, double y0, double x1, double y1) {
    if (Math.min(Math.min(x0, x1), Math.min(y0, y1)) <= 0) {
      return y0 + (y1 - y0) * (x - x0) / (x1 - x0);
    }
    return y0 * Math.pow(y1 / y0, Math.log(x / x0) / Math.log(x1 / x0));
  }
}

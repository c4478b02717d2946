package org.lazycfr.internal.report;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lazycfr.internal.report.Chart.Sample;

/** Cuts a line down to what lies inside a panel's frame, and picks the points that get markers. */
record PanelClip(AxisScale across, AxisScale up) {
  /** The edges that lines are held within, as shares of an axis. They are just out of sight. */
  private static final double LOW = -0.04;

  private static final double HIGH = 1.04;

  /** A line with more points than this has markers only at a distance, or they would hide it. */
  private static final int FEW_POINTS = 12;

  private static final double MARKER_DISTANCE = 40;

  /**
   * The line, with what lies outside pressed against the edges. A narrow range can put a point
   * billions of pages away, and Java2D and viewers would work out every dash on the way there.
   */
  List<Sample> near(List<Sample> samples) {
    List<double[]> points = new ArrayList<>();
    double[] from = shares(samples.get(0));
    for (Sample sample : samples) {
      double[] to = shares(sample);
      for (double part : crossings(from, to)) {
        double[] point = between(from, to, part);
        if (points.isEmpty() || !coincide(point, points.get(points.size() - 1))) {
          points.add(point);
        }
      }
      from = to;
    }
    return points.stream()
        .map(at -> new Sample(across.at(at[0]), up.at(at[1]), up.at(at[2]), up.at(at[3])))
        .toList();
  }

  /** The samples that get a marker in a frame of that size. */
  List<Sample> marked(List<Sample> samples, double width, double height) {
    double distance = samples.size() > FEW_POINTS ? MARKER_DISTANCE : 0;
    List<Sample> marked = new ArrayList<>();
    Point2D last = new Point2D.Double(Double.NEGATIVE_INFINITY, 0);
    for (Sample sample : Lists.reverse(samples)) {
      Point2D point =
          new Point2D.Double(width * across.share(sample.x()), height * up.share(sample.y()));
      if (across.shows(sample.x()) && up.shows(sample.y()) && point.distance(last) >= distance) {
        marked.add(sample);
        last = point;
      }
    }
    return Lists.reverse(marked);
  }

  private double[] shares(Sample sample) {
    return new double[] {
      across.share(sample.x()),
      up.share(sample.y()),
      up.share(sample.low()),
      up.share(sample.high())
    };
  }

  /** How far along a segment it crosses an edge, in order, and then 1 for its end. */
  private static double[] crossings(double[] from, double[] to) {
    DoubleStream.Builder parts = DoubleStream.builder().add(1);
    for (int i = 0; i < from.length; i++) {
      parts.add((LOW - from[i]) / (to[i] - from[i])).add((HIGH - from[i]) / (to[i] - from[i]));
    }
    return parts.build().filter(part -> part > 0 && part <= 1).sorted().toArray();
  }

  private static double[] between(double[] from, double[] to, double part) {
    double[] point = new double[from.length];
    Arrays.setAll(
        point, i -> Doubles.constrainToRange((1 - part) * from[i] + part * to[i], LOW, HIGH));
    return point;
  }

  private static boolean coincide(double[] one, double[] other) {
    return IntStream.range(0, one.length).allMatch(i -> Math.abs(one[i] - other[i]) < 1e-5);
  }
}

package org.lazycfr.internal.report;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lazycfr.internal.results.FigurePlan;
import org.lazycfr.internal.text.Display;

/**
 * A line chart, described once for both the page and the figures.
 *
 * @param name the chart's part of a file name
 * @param tab what its button says where charts share a place
 * @param note what the page says below it, or nothing
 */
public record Chart(
    String name, String tab, String title, Axis x, Axis y, List<Line> lines, String note) {
  /** An axis, with its label, and with its two ends unless the data decide them. */
  public record Axis(String label, boolean logarithmic, List<Double> range) {
    public static Axis log(String label) {
      return new Axis(label, true, List.of());
    }

    /** The axis that a plan describes, with these defaults. */
    static Axis of(FigurePlan.Axis plan, String label, boolean logarithmic) {
      return new Axis(
          plan.title().isEmpty() ? label : plan.title(),
          plan.scale().isEmpty() ? logarithmic : plan.scale().equals("log"),
          plan.range());
    }

    public static Axis linear(String label) {
      return new Axis(label, false, List.of());
    }
  }

  /** A median, with the least and the greatest value over the seeds. */
  public record Sample(double x, double y, double low, double high) {
    public Sample(double x, double y) {
      this(x, y, y, y);
    }

    private Sample withValues(DoubleUnaryOperator change) {
      return new Sample(
          x, change.applyAsDouble(y), change.applyAsDouble(low), change.applyAsDouble(high));
    }
  }

  /** A line. The lines of one series are shown and hidden together. */
  public record Line(String series, String label, LineStyle style, List<Sample> samples) {
    boolean hasBand() {
      return samples.stream().anyMatch(sample -> sample.low() < sample.high());
    }

    Line withValues(DoubleUnaryOperator change) {
      return with(samples.stream().map(sample -> sample.withValues(change)));
    }

    private Line with(Stream<Sample> others) {
      return new Line(series, label, style, others.toList());
    }
  }

  /** Drops what a logarithmic x axis cannot show, and the lines that this leaves empty. */
  public Chart {
    lines =
        lines.stream()
            .map(
                line ->
                    line.with(
                        line.samples().stream()
                            .filter(sample -> sample.x() > 0 || !x.logarithmic())))
            .filter(line -> !line.samples().isEmpty())
            .toList();
  }

  public Chart(String name, String tab, String title, Axis x, Axis y, List<Line> lines) {
    this(name, tab, title, x, y, lines, "");
  }

  Chart withTab(String words) {
    return new Chart(name, words, title, x, y, lines, note);
  }

  /** This chart with each line in its series' style. */
  Chart styled(Function<String, LineStyle> styles) {
    List<Line> restyled =
        lines.stream()
            .map(
                line ->
                    new Line(
                        line.series(), line.label(), styles.apply(line.series()), line.samples()))
            .toList();
    return new Chart(name, tab, title, x, y, restyled, note);
  }

  /** The lines, with no value below the floor. */
  List<Line> plotted() {
    // Finding the floor takes a pass over all lines, so it is done once.
    double floor = floor();
    return lines.stream().map(line -> line.withValues(value -> Math.max(value, floor))).toList();
  }

  /** Where a logarithmic y axis draws values of 0 or less: a decade below all others. */
  @JsonProperty
  public double floor() {
    if (!y.logarithmic()) {
      return -Double.MAX_VALUE;
    }
    double least =
        lines.stream()
            .flatMap(line -> line.samples().stream())
            .flatMap(sample -> Stream.of(sample.low(), sample.y(), sample.high()))
            .filter(value -> value > 0)
            .min(Comparator.naturalOrder())
            .orElse(1.0);
    return Math.pow(10, Math.floor(Math.log10(least)) - 1);
  }

  /** The y axis's label, which says so if any value is drawn at the floor. */
  @JsonProperty
  public String caption() {
    boolean clipped =
        y.logarithmic()
            && lines.stream()
                .flatMap(line -> line.samples().stream())
                .anyMatch(sample -> sample.low() <= 0);
    return y.label() + (clipped ? " (0 or less at " + Display.number(floor()) + ")" : "");
  }
}

package org.lazycfr.internal.report;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.lazycfr.internal.drawing.Typeface;

/**
 * The stretch of values that an axis shows, and which of JFreeChart's ticks get a label.
 * JFreeChart's own choice leaves a short logarithmic axis with none, or with fractional powers. The
 * ends are exponents if the axis is logarithmic.
 */
record AxisScale(boolean logarithmic, double start, double end) {
  /** A tick. A minor one has no label. */
  record Tick(double value, String label, String exponent) {
    boolean isMinor() {
      return label.isEmpty();
    }

    private NumberTick mark() {
      return new NumberTick(
          isMinor() ? TickType.MINOR : TickType.MAJOR,
          value,
          "",
          TextAnchor.CENTER,
          TextAnchor.CENTER,
          0);
    }
  }

  private static final double PADDING = 0.04;
  private static final double ROUNDING = 1e-9;

  /** The axis's own range, or else one with a little room around the values. */
  static AxisScale of(Chart.Axis axis, DoubleStream values) {
    DoubleUnaryOperator position = axis.logarithmic() ? Math::log10 : value -> value;
    if (!axis.range().isEmpty()) {
      return new AxisScale(
          axis.logarithmic(),
          position.applyAsDouble(axis.range().get(0)),
          position.applyAsDouble(axis.range().get(1)));
    }
    DoubleSummaryStatistics all = values.map(position).filter(Double::isFinite).summaryStatistics();
    double size = Math.max(Math.abs(all.getMin()), Math.abs(all.getMax()));
    double span = all.getMax() - all.getMin();
    double room =
        span > 1e-6 * size ? PADDING * span : axis.logarithmic() || size == 0 ? 0.5 : size / 2;
    return new AxisScale(axis.logarithmic(), all.getMin() - room, all.getMax() + room);
  }

  /** Where a value lies, from 0 at the start to 1 at the end. */
  double share(double value) {
    return ((logarithmic ? Math.log10(value) : value) - start) / (end - start);
  }

  /** The value that lies at a share. */
  double at(double share) {
    double position = start + share * (end - start);
    return logarithmic ? Math.pow(10, position) : position;
  }

  /** An axis of JFreeChart's, with marks and grid lines at the ticks. */
  ValueAxis axis(List<Tick> ticks) {
    List<NumberTick> marks = ticks.stream().map(Tick::mark).toList();
    ValueAxis axis =
        logarithmic
            ? new LogAxis() {
              @Override
              public List<NumberTick> refreshTicks(
                  Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
                return marks;
              }
            }
            : new NumberAxis() {
              @Override
              public List<NumberTick> refreshTicks(
                  Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
                return marks;
              }
            };
    axis.setRange(at(0), at(1));
    return axis;
  }

  boolean shows(double value) {
    return share(value) > -ROUNDING && share(value) < 1 + ROUNDING;
  }

  /** The ticks for an axis with room for about so many labels. At least two have one. */
  List<Tick> ticks(double room) {
    return !logarithmic
        ? even(room)
        : Stream.of(decades(room), multiples(room))
            .filter(ticks -> ticks.stream().filter(tick -> !tick.isMinor()).count() >= 2)
            .findFirst()
            .orElseGet(() -> even(room));
  }

  private List<Tick> decades(double room) {
    int step = (int) Math.ceil((end - start) / Math.max(3, room));
    return logTicks(step == 1)
        .map(
            value ->
                value.unscaledValue().intValue() == 1 && value.scale() % step == 0
                    ? new Tick(value.doubleValue(), "10", exponent(-value.scale()))
                    : minor(value))
        .toList();
  }

  /** Ticks for a logarithmic axis that spans less than two powers of ten. */
  private List<Tick> multiples(double room) {
    List<Integer> labelled = room >= 3.3 * (end - start) ? List.of(1, 2, 5) : List.of(1, 3);
    return logTicks(true)
        .map(
            value ->
                labelled.contains(value.unscaledValue().intValue()) ? plain(value) : minor(value))
        .toList();
  }

  private Stream<BigDecimal> logTicks(boolean withMultiples) {
    LogAxis axis = new LogAxis();
    axis.setRange(at(0) / 20, at(1) * 2);
    axis.setTickUnit(
        new NumberTickUnit(1, NumberFormat.getInstance(Locale.ROOT), withMultiples ? 9 : 0));
    return ticksOf(axis, value -> value.round(new MathContext(1)).stripTrailingZeros());
  }

  /** Multiples of 1, 2 or 5 times a power of ten. */
  private List<Tick> even(double room) {
    double step =
        new NumberTickUnitSource()
            .getCeilingTickUnit((at(1) - at(0)) / Math.max(5, Math.min(8, room)))
            .getSize();
    NumberAxis axis = new NumberAxis();
    axis.setRange(at(0) - step, at(1) + step);
    axis.setTickUnit(new NumberTickUnit(step));
    int decimals = new BigDecimal(step, new MathContext(1)).scale();
    return ticksOf(axis, value -> value.setScale(decimals, RoundingMode.HALF_EVEN))
        .map(AxisScale::plain)
        .toList();
  }

  /** The ticks that show, of an axis that is wider so that rounding loses none at the ends. */
  private Stream<BigDecimal> ticksOf(ValueAxis axis, UnaryOperator<BigDecimal> rounding) {
    List<?> ticks =
        axis.refreshTicks(
            Typeface.ruler(), new AxisState(), new Rectangle2D.Double(), RectangleEdge.LEFT);
    return ticks.stream()
        .map(tick -> rounding.apply(BigDecimal.valueOf(((ValueTick) tick).getValue())))
        .filter(value -> shows(value.doubleValue()));
  }

  private static Tick minor(BigDecimal value) {
    return new Tick(value.doubleValue(), "", "");
  }

  private static Tick plain(BigDecimal value) {
    BigDecimal exact = value.stripTrailingZeros();
    int power = exact.precision() - exact.scale() - 1;
    return power >= -3 && power < 5
        ? new Tick(value.doubleValue(), exact.toPlainString().replace('-', '−'), "")
        : new Tick(
            value.doubleValue(),
            exact.movePointLeft(power).toPlainString().replace('-', '−') + "×10",
            exponent(power));
  }

  private static String exponent(int power) {
    return Integer.toString(power).replace('-', '−');
  }
}

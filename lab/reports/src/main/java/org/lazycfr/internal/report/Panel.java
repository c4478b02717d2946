package org.lazycfr.internal.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.text.TextFragment;
import org.jfree.chart.text.TextLine;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.lazycfr.internal.drawing.Typeface;
import org.lazycfr.internal.report.AxisScale.Tick;
import org.lazycfr.internal.report.Chart.Line;
import org.lazycfr.internal.report.Chart.Sample;

/** The part of a figure that shows one chart, as a plot of JFreeChart's. */
final class Panel {
  private static final double TICK_SIZE = 8;

  /** From the frame to the ticks' labels. */
  private static final float TICK_GAP = 4.5f;

  /** The room that the x axis's labels need below the frame. */
  static final double BOTTOM_MARGIN = 16;

  private static final Color GRID = new Color(0xE4E4E4);
  private static final Color FRAME = new Color(0x555555);
  private static final Stroke RULE = new BasicStroke(0.5f);
  private static final float BAND_OPACITY = 0.2f;
  private static final double LABEL_HEIGHT = 18;
  private static final double LABEL_GAP = 5;

  private final List<Line> lines;
  private final AxisScale across;
  private final AxisScale up;

  Panel(Chart chart) {
    lines = chart.plotted();
    List<Sample> all = lines.stream().flatMap(line -> line.samples().stream()).toList();
    across = AxisScale.of(chart.x(), all.stream().mapToDouble(Sample::x));
    up =
        AxisScale.of(
            chart.y(),
            all.stream().flatMapToDouble(each -> DoubleStream.of(each.low(), each.high())));
  }

  /** The room that the y axis's labels need beside a frame of that height. */
  double leftMargin(double height) {
    return TICK_GAP + widest(up.ticks(height / LABEL_HEIGHT));
  }

  /** The room that a label at the very end of the x axis needs, for a frame of about that width. */
  double rightMargin(double width) {
    return widest(ticksAcross(width)) / 2;
  }

  void paint(Graphics2D graphics, Rectangle2D room) {
    List<Tick> xTicks = ticksAcross(room.getWidth());
    List<Tick> yTicks = up.ticks(room.getHeight() / LABEL_HEIGHT);
    // JFreeChart would round it anyway, and the labels must agree with it.
    Rectangle2D frame =
        new Rectangle2D.Double(
            Math.rint(room.getX()),
            Math.rint(room.getY()),
            Math.rint(room.getWidth()),
            Math.rint(room.getHeight()));
    XYPlot plot = plot(across.axis(xTicks), up.axis(yTicks));
    PanelClip clip = new PanelClip(across, up);
    DeviationRenderer bands = new DeviationRenderer(false, false);
    bands.setAlpha(BAND_OPACITY);
    add(plot, bands, lines.stream().filter(Line::hasBand).toList(), clip::near);
    add(plot, new XYLineAndShapeRenderer(true, false), lines, clip::near);
    plot.draw(graphics, frame.getBounds2D(), null, null, null);
    // Markers come afterwards, so that the frame does not cut one that lies on it.
    add(
        plot,
        new XYLineAndShapeRenderer(false, true),
        lines,
        samples -> clip.marked(samples, frame.getWidth(), frame.getHeight()));
    plot.render(graphics, frame, plot.getRendererCount() - 1, null, null);

    // The axes' own labels would have their exponents drawn as outlines.
    for (Tick tick : xTicks) {
      double x = frame.getMinX() + frame.getWidth() * across.share(tick.value());
      paintLabel(graphics, tick, x, frame.getMaxY() + TICK_GAP, TextAnchor.TOP_CENTER);
    }
    for (Tick tick : yTicks) {
      double y = frame.getMaxY() - frame.getHeight() * up.share(tick.value());
      paintLabel(graphics, tick, frame.getMinX() - TICK_GAP, y, TextAnchor.CENTER_RIGHT);
    }
  }

  /** An empty plot, whose frame fills the area that it is drawn in. */
  private static XYPlot plot(ValueAxis x, ValueAxis y) {
    for (ValueAxis axis : List.of(x, y)) {
      axis.setAxisLineVisible(false);
      axis.setTickLabelsVisible(false);
      axis.setTickLabelFont(Typeface.font(TICK_SIZE));
      axis.setTickMarkPaint(FRAME);
      axis.setTickMarkStroke(RULE);
      axis.setTickMarkOutsideLength(3);
      axis.setMinorTickMarksVisible(true);
      axis.setMinorTickMarkOutsideLength(1.5f);
    }
    XYPlot plot = new XYPlot(null, x, y, null);
    plot.setInsets(RectangleInsets.ZERO_INSETS);
    plot.setFixedDomainAxisSpace(new AxisSpace());
    plot.setFixedRangeAxisSpace(new AxisSpace());
    plot.setBackgroundPaint(null);
    plot.setOutlinePaint(FRAME);
    plot.setOutlineStroke(RULE);
    plot.setDomainGridlinePaint(GRID);
    plot.setDomainGridlineStroke(RULE);
    plot.setRangeGridlinePaint(GRID);
    plot.setRangeGridlineStroke(RULE);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    return plot;
  }

  /** Adds a layer that shows a part of each line. */
  private static void add(
      XYPlot plot,
      XYLineAndShapeRenderer renderer,
      List<Line> lines,
      UnaryOperator<List<Sample>> part) {
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    for (int i = 0; i < lines.size(); i++) {
      YIntervalSeries series = new YIntervalSeries(i);
      part.apply(lines.get(i).samples())
          .forEach(each -> series.add(each.x(), each.y(), each.low(), each.high()));
      data.addSeries(series);
      LineStyle style = lines.get(i).style();
      renderer.setSeriesPaint(i, style.paint());
      renderer.setSeriesFillPaint(
          i, renderer.getDefaultShapesVisible() ? style.fill() : style.paint());
      renderer.setSeriesStroke(i, style.stroke());
      renderer.setSeriesShape(i, style.marker().shape());
    }
    // Drawn segment by segment, the dashes would start again at each point.
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setUseFillPaint(true);
    renderer.setDefaultOutlineStroke(LineStyle.MARKER_EDGE);
    int layer = plot.getRenderer() == null ? 0 : plot.getRendererCount();
    plot.setDataset(layer, data);
    plot.setRenderer(layer, renderer);
  }

  private List<Tick> ticksAcross(double width) {
    double label = widest(across.ticks(width / LABEL_HEIGHT));
    return across.ticks(width / (label + LABEL_GAP));
  }

  private static double widest(List<Tick> ticks) {
    Graphics2D ruler = Typeface.ruler();
    return ticks.stream()
        .mapToDouble(tick -> label(tick).calculateDimensions(ruler).getWidth())
        .max()
        .orElse(0);
  }

  private static void paintLabel(
      Graphics2D graphics, Tick tick, double x, double y, TextAnchor anchor) {
    label(tick).draw(graphics, (float) x, (float) y, anchor, 0, 0, 0);
  }

  private static TextLine label(Tick tick) {
    TextLine label = new TextLine(tick.label(), Typeface.font(TICK_SIZE));
    label.addFragment(
        new TextFragment(
            tick.exponent(),
            Typeface.font(0.75 * TICK_SIZE),
            Color.BLACK,
            (float) (-0.4 * TICK_SIZE)));
    return label;
  }
}

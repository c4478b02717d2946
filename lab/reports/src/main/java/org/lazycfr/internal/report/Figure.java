package org.lazycfr.internal.report;

import com.google.common.math.IntMath;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.lazycfr.internal.drawing.Drawing;
import org.lazycfr.internal.drawing.FigureFormat;
import org.lazycfr.internal.drawing.FigureText;
import org.lazycfr.internal.drawing.Typeface;
import org.lazycfr.internal.results.FigurePlan;
import org.lazycfr.internal.text.Display;

/** Lays charts out for a paper: side by side, between one title and one legend. */
public final class Figure implements Drawing {
  private static final double CENTIMETRE = FigurePlan.POINTS_PER_CENTIMETRE;
  private static final int MOST_IN_A_ROW = 4;
  private static final double TITLE_SIZE = 10;
  private static final double LABEL_SIZE = 9;

  private static final double PADDING = 4;
  private static final double SMALLEST_CELL = 3.5 * CENTIMETRE;
  private static final double LOWEST_FRAME = 1.5 * CENTIMETRE;

  /**
   * About what the y axis takes of a cell's width. It is known only after the titles are wrapped.
   */
  private static final double Y_AXIS = 40;

  private final List<Panel> panels;
  private final int columns;
  private final double width;
  private final double frameHeight;
  private final FigureText title;
  private final List<FigureText> headings;
  private final List<FigureText> xTitles;
  private final List<FigureText> yTitles;
  private final Legend legend;

  private Figure(String heading, List<Chart> charts, List<Double> size, Typeface typeface) {
    panels = charts.stream().map(Panel::new).toList();
    columns =
        IntMath.divide(
            charts.size(),
            IntMath.divide(charts.size(), MOST_IN_A_ROW, RoundingMode.UP),
            RoundingMode.UP);
    boolean single = charts.size() == 1;
    width =
        size.isEmpty()
            ? CENTIMETRE * (single ? 13 : 7 * columns)
            : Math.max(size.get(0), SMALLEST_CELL * columns);
    title = typeface.wrap(heading, TITLE_SIZE, width - Y_AXIS - 2 * PADDING);
    double room = width / columns - Y_AXIS;
    headings =
        charts.stream()
            .map(chart -> typeface.wrap(single ? "" : chart.title(), LABEL_SIZE, room))
            .toList();
    xTitles =
        charts.stream().map(chart -> typeface.wrap(chart.x().label(), LABEL_SIZE, room)).toList();
    legend = Legend.of(charts, width - 2 * PADDING, typeface);
    frameHeight =
        size.isEmpty()
            ? CENTIMETRE * (single ? 7.5 : 5)
            : Math.max(LOWEST_FRAME, (size.get(1) - heightWithoutFrames()) / rows());
    yTitles =
        charts.stream()
            .map(chart -> typeface.wrap(chart.caption(), LABEL_SIZE, frameHeight + 2 * PADDING))
            .toList();
  }

  /** Writes a chart under its own title, as SVG, PDF and PNG. */
  public static void write(Chart chart, Path folder, String name, Consumer<String> warnings) {
    of(chart, warnings).save(folder, name, EnumSet.allOf(FigureFormat.class));
  }

  static Figure of(Chart chart, Consumer<String> warnings) {
    return new Figure(chart.title(), List.of(chart), List.of(), new Typeface(warnings));
  }

  /**
   * Lays out several charts as one figure.
   *
   * @param size the width and the height in points, or nothing
   */
  static Figure of(
      String name, String title, List<Chart> charts, List<Double> size, Consumer<String> warnings) {
    Figure figure = new Figure(title, charts, size, new Typeface(warnings));
    if (!size.isEmpty() && (figure.width() > size.get(0) || figure.height() > size.get(1) + 0.01)) {
      warnings.accept(
          "warning: the figure '%s' does not fit its size, and is drawn %s cm wide and %s cm high"
              .formatted(
                  name,
                  Display.number(figure.width() / CENTIMETRE),
                  Display.number(figure.height() / CENTIMETRE)));
    }
    return figure;
  }

  void save(Path folder, String name, Set<FigureFormat> formats) {
    formats.forEach(format -> format.save(this, folder, name));
  }

  @Override
  public double width() {
    return width;
  }

  @Override
  public double height() {
    return heightWithoutFrames() + rows() * frameHeight;
  }

  @Override
  public void paint(Graphics2D graphics) {
    // Where all y axes have the same title, a row needs it only once.
    boolean shared = yTitles.stream().distinct().count() == 1;
    double yTitle = highest(yTitles) + PADDING / 2;
    double start = PADDING + (shared ? yTitle : 0);
    double cell = (width - start) / columns;
    double ticks = most(panel -> panel.leftMargin(frameHeight));
    double left = ticks + (shared ? 0 : yTitle);
    double frameWidth =
        Math.max(PADDING, cell - left - most(panel -> panel.rightMargin(cell - left)) - 1);
    title.paint(graphics, (width + Y_AXIS - 2 * PADDING) / 2, PADDING, 0);
    double top = top();
    for (int i = 0; i < panels.size(); i++) {
      int row = i / columns;
      Rectangle2D frame =
          new Rectangle2D.Double(
              start + cell * (i % columns) + left,
              top + row * (above() + frameHeight + below()) + above(),
              frameWidth,
              frameHeight);
      panels.get(i).paint(graphics, frame);
      headings.get(i).paint(graphics, frame.getCenterX(), frame.getMinY() - above(), 0);
      xTitles.get(i).paint(graphics, frame.getCenterX(), frame.getMaxY() + Panel.BOTTOM_MARGIN, 0);
      if (!shared || i % columns == 0) {
        yTitles
            .get(i)
            .paint(graphics, frame.getMinX() - ticks - yTitle, frame.getCenterY(), -Math.PI / 2);
      }
    }
    legend.paint(graphics, width / 2, height() - PADDING - legend.height());
  }

  private int rows() {
    return IntMath.divide(panels.size(), columns, RoundingMode.UP);
  }

  private double heightWithoutFrames() {
    return top() + rows() * (above() + below()) + legend.height() + PADDING;
  }

  private double top() {
    return PADDING + title.height();
  }

  private double above() {
    return highest(headings) + PADDING / 2;
  }

  private double below() {
    return Panel.BOTTOM_MARGIN + highest(xTitles) + PADDING;
  }

  private double most(ToDoubleFunction<Panel> margin) {
    return panels.stream().mapToDouble(margin).max().orElseThrow();
  }

  private static double highest(List<FigureText> texts) {
    return texts.stream().mapToDouble(FigureText::height).max().orElseThrow();
  }
}

package org.lazycfr.internal.report;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jfree.chart.block.Block;
import org.jfree.chart.block.BlockContainer;
import org.jfree.chart.block.BorderArrangement;
import org.jfree.chart.block.ColumnArrangement;
import org.jfree.chart.block.LabelBlock;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.title.LegendGraphic;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.VerticalAlignment;
import org.jfree.data.Range;
import org.lazycfr.internal.drawing.FigureText;
import org.lazycfr.internal.drawing.Typeface;

/** A figure's one legend, in as many columns as fit its width. */
record Legend(BlockContainer items, Rectangle2D bounds) {
  private static final double SIZE = 8;
  private static final double ROW = 11;
  private static final double SWATCH = 30;
  private static final double INDENT = 4;
  private static final double GAP = 10;

  /** The legend is empty if there are more lines than styles, since styles then repeat. */
  static Legend of(List<Chart> charts, double width, Typeface typeface) {
    Map<String, LineStyle> styles = new LinkedHashMap<>();
    charts.forEach(
        chart -> chart.lines().forEach(line -> styles.putIfAbsent(line.label(), line.style())));
    if (styles.size() > LineStyle.COUNT) {
      styles.clear();
    }
    // One long label would otherwise leave room for only one column.
    return DoubleStream.of(width, (width - GAP) / 2)
        .mapToObj(room -> arrange(items(styles, room - SWATCH - INDENT, typeface), width))
        .min(Comparator.comparingDouble(Legend::height))
        .orElseThrow();
  }

  double height() {
    return bounds.getHeight();
  }

  void paint(Graphics2D graphics, double centre, double top) {
    items.draw(
        graphics,
        new Rectangle2D.Double(centre - bounds.getWidth() / 2, top, bounds.getWidth(), height()));
  }

  private static BlockContainer items(
      Map<String, LineStyle> styles, double room, Typeface typeface) {
    BlockContainer items = columns(GAP, 1.5);
    styles.forEach(
        (label, style) -> {
          FigureText text = typeface.wrap(label.isBlank() ? "?" : label, SIZE, room);
          // One block would centre its lines.
          BlockContainer lines = columns(0, 0);
          text.lines().lines().forEach(line -> lines.add(new LabelBlock(line, text.font())));
          BlockContainer item = new BlockContainer(new BorderArrangement());
          item.add(swatch(style), RectangleEdge.LEFT);
          item.add(lines);
          items.add(item);
        });
    return items;
  }

  private static BlockContainer columns(double across, double down) {
    return new BlockContainer(
        new ColumnArrangement(HorizontalAlignment.LEFT, VerticalAlignment.TOP, across, down));
  }

  private static LegendGraphic swatch(LineStyle style) {
    LegendGraphic swatch = new LegendGraphic(style.marker().shape(), style.fill());
    swatch.setShapeOutlineVisible(true);
    swatch.setOutlinePaint(style.paint());
    swatch.setOutlineStroke(LineStyle.MARKER_EDGE);
    swatch.setLineVisible(true);
    swatch.setLine(new Line2D.Double(-SWATCH / 2, 0, SWATCH / 2, 0));
    swatch.setLinePaint(style.paint());
    swatch.setLineStroke(style.stroke());
    swatch.setPadding(0, 0, 0, INDENT);
    return swatch;
  }

  /** Arranges the items in the fewest rows that fit the width. */
  private static Legend arrange(BlockContainer items, double width) {
    Graphics2D ruler = Typeface.ruler();
    List<?> blocks = items.getBlocks();
    for (double height = ROW; ; height += ROW) {
      items.arrange(
          ruler, new RectangleConstraint(new Range(0, Double.MAX_VALUE), new Range(0, height)));
      List<Rectangle2D> placed = blocks.stream().map(each -> ((Block) each).getBounds()).toList();
      Rectangle2D used = new Rectangle2D.Double();
      placed.forEach(used::add);
      boolean oneColumn = placed.stream().allMatch(each -> each.getX() == 0);
      if (used.getHeight() < height && (used.getWidth() <= width || oneColumn)) {
        return new Legend(items, used);
      }
    }
  }
}

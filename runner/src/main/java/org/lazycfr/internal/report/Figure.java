package org.lazycfr.internal.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;
import org.knowm.xchart.PdfboxGraphicsEncoder;
import org.knowm.xchart.VectorGraphicsEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.lazycfr.internal.checkpoint.AtomicFile;
import org.lazycfr.internal.report.Chart.Line;
import org.lazycfr.internal.report.Chart.Sample;
import org.lazycfr.internal.text.Display;

/** Draws a chart for a paper, as SVG, PDF and PNG. */
public final class Figure {
  private static final int PLOT_WIDTH = 560;
  private static final int HEIGHT = 400;
  private static final int PNG_SCALE = 2;
  private static final int LONGEST_LABEL = 70;
  private static final float LINE_WIDTH = 1.8f;
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);

  private Figure() {}

  /** Writes the three files of that name into the folder. */
  public static void write(Chart chart, Path folder, String name) {
    AtomicFile.createFolder(folder);
    try {
      XYChart drawing = draw(chart);
      AtomicFile.write(
          folder.resolve(name + ".svg"),
          out ->
              VectorGraphicsEncoder.saveVectorGraphic(
                  drawing, out, VectorGraphicsEncoder.VectorGraphicsFormat.SVG));
      AtomicFile.write(
          folder.resolve(name + ".pdf"),
          out -> PdfboxGraphicsEncoder.savePdfboxGraphics(drawing, out));
      AtomicFile.write(
          folder.resolve(name + ".png"), out -> ImageIO.write(bitmap(drawing), "png", out));
    } catch (InternalError | LinkageError e) {
      throw new UncheckedIOException(
          "cannot draw figures, because this Java finds no fonts. Install fontconfig and a font, then run 'lazycfr report'.",
          new IOException(e));
    }
  }

  private static XYChart draw(Chart chart) {
    int longest =
        chart.lines().stream().mapToInt(line -> shown(line.label()).length()).max().orElse(0);
    XYChart drawing =
        new XYChart(
            PLOT_WIDTH + 60 + 7 * longest, Math.max(HEIGHT, 70 + 21 * chart.lines().size()));
    drawing.setTitle(shown(chart.title()));
    drawing.setXAxisTitle(chart.x().label());
    drawing.setYAxisTitle(chart.caption());
    style(drawing.getStyler(), chart);
    double floor = chart.floor();
    for (Line line : chart.lines()) {
      if (line.hasBand()) {
        addBand(drawing, line, floor);
      }
    }
    for (Line line : chart.lines()) {
      addLine(drawing, line, floor);
    }
    return drawing;
  }

  private static void style(XYStyler styler, Chart chart) {
    styler.setChartBackgroundColor(Color.WHITE).setPlotBorderColor(Color.GRAY).setChartPadding(12);
    styler
        .setChartTitleFont(FONT.deriveFont(Font.BOLD, 15))
        .setLegendFont(FONT)
        .setLegendBorderColor(Color.WHITE);
    styler
        .setLegendPosition(Styler.LegendPosition.OutsideE)
        .setLegendSeriesLineLength(30)
        .setLegendPadding(6);
    styler.setAxisTitleFont(FONT.deriveFont(14f)).setAxisTickLabelsFont(FONT);
    styler.setPlotGridLinesColor(new Color(0xE4E4E4)).setPlotGridLinesStroke(new BasicStroke(0.6f));
    styler.setLocale(Locale.ROOT).setMarkerSize(6);
    styler
        .setXAxisLogarithmic(chart.x().logarithmic())
        .setYAxisLogarithmic(chart.y().logarithmic());
    styler.setxAxisTickLabelsFormattingFunction(value -> tick(value, chart.x()));
    styler.setyAxisTickLabelsFormattingFunction(value -> tick(value, chart.y()));
    List<Sample> samples = chart.lines().stream().flatMap(line -> line.samples().stream()).toList();
    // Whole decades, so that each axis has labels even when the data span less than one.
    if (chart.x().logarithmic()) {
      double[] range = decades(samples.stream().mapToDouble(Sample::x));
      styler.setXAxisMin(range[0]).setXAxisMax(range[1]);
    }
    if (chart.y().logarithmic()) {
      double floor = chart.floor();
      double[] range =
          decades(
              samples.stream()
                  .flatMapToDouble(s -> DoubleStream.of(s.low(), s.high()))
                  .map(y -> Math.max(y, floor)));
      styler.setYAxisMin(range[0]).setYAxisMax(range[1]);
    }
  }

  private static double[] decades(DoubleStream values) {
    DoubleSummaryStatistics powers = values.map(Math::log10).summaryStatistics();
    double low = Math.floor(powers.getMin());
    return new double[] {
      Math.pow(10, low), Math.pow(10, Math.max(low + 1, Math.ceil(powers.getMax())))
    };
  }

  private static String tick(double value, Chart.Axis axis) {
    if (!axis.logarithmic()) {
      return Display.number(value);
    }
    StringBuilder text = new StringBuilder("10");
    Long.toString(Math.round(Math.log10(value)))
        .chars()
        .forEach(digit -> text.append(digit == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0')));
    return text.toString();
  }

  private static void addLine(XYChart drawing, Line line, double floor) {
    XYSeries series =
        add(
            drawing,
            line.samples().stream().map(s -> new Sample(s.x(), Math.max(s.y(), floor))).toList());
    Color color = Color.decode(line.style().color());
    float[] dashes = new float[line.style().dashes().size()];
    for (int i = 0; i < dashes.length; i++) {
      dashes[i] = LINE_WIDTH * line.style().dashes().get(i);
    }
    series.setLabel(shown(line.label()));
    series.setMarkerColor(color).setLineColor(color);
    series.setMarker(line.samples().size() <= 12 ? SeriesMarkers.CIRCLE : SeriesMarkers.NONE);
    series.setLineStyle(
        new BasicStroke(
            LINE_WIDTH,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            10,
            dashes.length == 0 ? null : dashes,
            0));
  }

  private static void addBand(XYChart drawing, Line line, double floor) {
    Deque<Sample> outline = new ArrayDeque<>();
    for (Sample sample : line.samples()) {
      outline.addFirst(new Sample(sample.x(), Math.max(sample.low(), floor)));
      outline.addLast(new Sample(sample.x(), Math.max(sample.high(), floor)));
    }
    XYSeries band = add(drawing, List.copyOf(outline));
    Color color = Color.decode(line.style().color());
    band.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea)
        .setMarker(SeriesMarkers.NONE);
    band.setLineStyle(SeriesLines.NONE);
    band.setFillColor(new Color(color.getRed(), color.getGreen(), color.getBlue(), 50))
        .setShowInLegend(false);
  }

  private static XYSeries add(XYChart drawing, List<Sample> samples) {
    return drawing.addSeries(
        "series " + drawing.getSeriesMap().size(),
        samples.stream().mapToDouble(Sample::x).toArray(),
        samples.stream().mapToDouble(Sample::y).toArray());
  }

  private static String shown(String text) {
    String line = text.isBlank() ? "?" : Display.oneLine(text);
    return line.length() <= LONGEST_LABEL
        ? line
        : line.substring(0, LONGEST_LABEL / 2)
            + "…"
            + line.substring(line.length() - LONGEST_LABEL / 2);
  }

  private static BufferedImage bitmap(XYChart drawing) {
    BufferedImage image =
        new BufferedImage(
            PNG_SCALE * drawing.getWidth(),
            PNG_SCALE * drawing.getHeight(),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PNG_SCALE, PNG_SCALE);
    drawing.paint(graphics, drawing.getWidth(), drawing.getHeight());
    graphics.dispose();
    return image;
  }
}

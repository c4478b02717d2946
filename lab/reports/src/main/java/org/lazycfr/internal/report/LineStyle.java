package org.lazycfr.internal.report;

import com.google.common.primitives.Floats;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Stroke;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * How a line looks. No two of the first 28 series have both the same marker and the same dashes, so
 * they differ without their colours too.
 *
 * @param dashes the lengths of dashes and gaps in line widths, or none for a solid line
 */
public record LineStyle(String color, List<Double> dashes, Marker marker, boolean hollow) {
  /** Okabe and Ito's colours for colour-blind readers, with grey for black and no yellow. */
  private static final List<String> COLORS =
      List.of("#0072B2", "#E69F00", "#009E73", "#D55E00", "#CC79A7", "#56B4E9", "#808080");

  /**
   * For each lap through the colours, the share of black, if negative, or of white that is mixed
   * in.
   */
  private static final List<Double> SHADES = List.of(0.0, -0.45, 0.4, -0.7);

  private static final List<Marker> MARKERS = List.of(Marker.values());
  private static final List<List<Double>> DASHES =
      List.of(List.of(), List.of(4.0, 2.0), List.of(1.0, 1.5), List.of(5.0, 1.5, 1.0, 1.5));
  private static final List<Double> LONG_DASHES = List.of(8.0, 4.0);

  private static final float WIDTH = 1.1f;

  static final Stroke MARKER_EDGE =
      new BasicStroke(0.7f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);

  /** Styles repeat after this many series. */
  static final int COUNT = COLORS.size() * DASHES.size();

  /** The style of the n-th series. */
  public static LineStyle of(int series) {
    int lap = series / COLORS.size() % DASHES.size();
    // With each lap, a colour moves on to another marker.
    Marker marker = MARKERS.get((series + 2 * lap) % MARKERS.size());
    return new LineStyle(
        shaded(COLORS.get(series % COLORS.size()), SHADES.get(lap)),
        DASHES.get(lap),
        marker,
        lap % 2 == 1);
  }

  /** Whether no two of the styles have shades of one colour. */
  static boolean differInColor(Collection<LineStyle> styles) {
    List<LineStyle> all = IntStream.range(0, COUNT).mapToObj(LineStyle::of).toList();
    return styles.stream().map(style -> all.indexOf(style) % COLORS.size()).distinct().count()
        == styles.size();
  }

  LineStyle withColor(String other) {
    return new LineStyle(other, dashes, marker, hollow);
  }

  private static String shaded(String color, double shade) {
    IntUnaryOperator mixed =
        part -> (int) Math.round(part + (shade < 0 ? part : 255 - part) * shade);
    Color plain = Color.decode(color);
    return String.format(
        Locale.ROOT,
        "#%02X%02X%02X",
        mixed.applyAsInt(plain.getRed()),
        mixed.applyAsInt(plain.getGreen()),
        mixed.applyAsInt(plain.getBlue()));
  }

  /** The style of a line that belongs to no series. */
  public static LineStyle reference() {
    return new LineStyle("#000000", LONG_DASHES, Marker.CIRCLE, true);
  }

  /** The style of a line that accompanies this one, such as its bound. */
  LineStyle companion() {
    return new LineStyle(color, LONG_DASHES, marker, hollow);
  }

  Color paint() {
    return Color.decode(color);
  }

  /** The colour inside the line's markers. */
  Color fill() {
    return hollow ? Color.WHITE : paint();
  }

  Stroke stroke() {
    float[] pattern = Floats.toArray(dashes.stream().map(length -> WIDTH * length).toList());
    return new BasicStroke(
        WIDTH,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        dashes.isEmpty() ? null : pattern,
        0);
  }
}

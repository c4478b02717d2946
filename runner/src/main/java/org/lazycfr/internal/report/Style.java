package org.lazycfr.internal.report;

import java.util.List;

/**
 * A line's colour, and a variant that tells lines of one colour apart: dashes, or a marker's shape.
 */
public record Style(String color, int variant) {
  /** Okabe and Ito's colours for colour-blind readers, with grey for black and no yellow. */
  private static final List<String> COLORS =
      List.of("#0072B2", "#E69F00", "#009E73", "#D55E00", "#CC79A7", "#56B4E9", "#808080");

  /** The variants that series take once the colours run out. One more is kept for companions. */
  private static final int VARIANTS = 4;

  /** The style of the n-th series. */
  public static Style of(int series) {
    return new Style(COLORS.get(series % COLORS.size()), series / COLORS.size() % VARIANTS);
  }

  /** The style of a line that accompanies this one, such as its bound. */
  public Style companion() {
    return new Style(color, VARIANTS);
  }
}

package org.lazycfr.internal.report;

import java.util.List;

/** A line's colour, and its dashes and gaps in units of its width. */
public record Style(String color, List<Integer> dashes) {
  /** Okabe and Ito's colours for colour-blind readers, with grey for black and no yellow. */
  private static final List<String> COLORS =
      List.of("#0072B2", "#E69F00", "#009E73", "#D55E00", "#CC79A7", "#56B4E9", "#808080");

  private static final List<List<Integer>> DASHES =
      List.of(List.of(), List.of(4, 2), List.of(1, 2), List.of(5, 2, 1, 2));

  /** The style of the n-th series. Dashes tell series apart once the colours run out. */
  public static Style of(int series) {
    return new Style(
        COLORS.get(series % COLORS.size()), DASHES.get(series / COLORS.size() % DASHES.size()));
  }

  /** The same colour in long dashes, for a line that accompanies this one. */
  public Style companion() {
    return new Style(color, List.of(8, 4));
  }
}

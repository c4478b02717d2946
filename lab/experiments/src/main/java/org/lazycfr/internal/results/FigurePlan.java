package org.lazycfr.internal.results;

import java.util.List;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.form.RecordingPlan;

/**
 * A figure that a suite asks for. lazycfr.json keeps it, so that {@code report} draws it again.
 * What is empty or 0 takes its default.
 *
 * @param size the width and the height, in points
 * @param games the labels of the games that it shows
 * @param series the labels of the series that it shows
 * @param colors the colours of its lines, in order, as {@code #rrggbb}
 * @param level the NashConv that work is measured to
 */
public record FigurePlan(
    String name,
    String title,
    List<Double> size,
    List<String> games,
    List<String> series,
    Axis x,
    Axis y,
    double level,
    List<String> colors) {
  public static final String NASH_CONV = "nash_conv";
  public static final String EXPLOITABILITY = "exploitability";

  public static final String VALUE_LOW = "value_low";
  public static final String VALUE_HIGH = "value_high";

  /** The bounds on the game's value, which runs in growing form have. */
  public static final List<String> BOUNDS = List.of(VALUE_LOW, VALUE_HIGH);

  /** What a figure can show against work. */
  public static final List<String> MEASURES =
      List.of(NASH_CONV, EXPLOITABILITY, RecordingPlan.LAST_NASH_CONV, VALUE_LOW, VALUE_HIGH);

  /** The measures that only some runs have, and so are not always columns of curves.csv. */
  public static final List<String> OPTIONAL_MEASURES =
      List.of(RecordingPlan.LAST_NASH_CONV, VALUE_LOW, VALUE_HIGH);

  public static final String INFOSETS = "infosets";
  public static final double POINTS_PER_CENTIMETRE = 72 / 2.54;
  public static final int MOST_SIDE_BY_SIDE = 16;
  public static final List<String> SCALES = List.of("log", "linear");

  /**
   * What an axis shows, and how.
   *
   * @param quantity a key of {@link WorkUnit}, one of {@link #MEASURES}, {@link #INFOSETS} or a
   *     swept column
   */
  public record Axis(String quantity, String title, List<Double> range, String scale) {
    public Axis {
      require(scale.isEmpty() || SCALES.contains(scale), "a scale is log or linear");
      if (!range.isEmpty()) {
        require(
            range.size() == 2 && range.get(0) < range.get(1),
            "a range is two numbers, the lower first, such as [1e-3, 1]");
        require(
            range.get(1) - range.get(0) > 1e-9 * Math.abs(range.get(1)),
            "the range is too narrow to draw");
        require(
            range.get(0) >= -1e100
                && range.get(1) <= 1e100
                && range.get(1) - range.get(0) >= 1e-100,
            "a range must lie within ±1e100, and span at least 1e-100");
        boolean adapts =
            scale.isEmpty()
                && (SweepPosition.isOfGame(quantity)
                    || SweepPosition.isOfSolver(quantity)
                    || BOUNDS.contains(quantity));
        require(
            range.get(0) > 0 || adapts || scale.equals("linear"),
            "a logarithmic axis cannot show 0 or less: raise the range, or add 'scale: linear'");
      }
    }

    public Axis(String quantity) {
      this(quantity, "", List.of(), "");
    }

    /** Whether it tells games apart, so that they share one chart. */
    public boolean spansGames() {
      return quantity.equals(INFOSETS) || SweepPosition.isOfGame(quantity);
    }
  }

  public FigurePlan {
    require(
        size.isEmpty()
            || (size.size() == 2
                && size.stream().allMatch(side -> side > 0 && side <= 50 * POINTS_PER_CENTIMETRE)),
        "a size is a width and a height of at most 50cm each, such as [14cm, 6cm]");
    if (WorkUnit.named(x.quantity()).isPresent()) {
      require(
          MEASURES.contains(y.quantity()),
          "against " + x.quantity() + ", y must be " + String.join(" or ", MEASURES));
      require(level == 0, "a level needs a swept parameter or infosets as x");
    } else {
      require(
          WorkUnit.named(y.quantity()).isPresent(),
          "against " + x.quantity() + ", y must be nodes, seconds, rounds or infoset_updates");
    }
    require(
        colors.stream().allMatch(color -> color.matches("#\\p{XDigit}{6}")),
        "a colour is six hexadecimal digits, such as '#0072B2'");
  }

  private static void require(boolean holds, String problem) {
    if (!holds) {
      throw new BadInputException(problem);
    }
  }
}

package org.lazycfr.internal.suite;

import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.plugin.Spec;

/**
 * A number that tuning chooses, written as {@code low..high}. A search sees its share of the way
 * from one end to the other.
 *
 * @param column its name in tables, such as {@code segmentation.theta}
 * @param whole whether its parameter takes only whole numbers
 * @param start the first trial's value
 */
public record Span(String column, double low, double high, boolean whole, double start) {
  /** A positive span that covers this factor is searched on a logarithmic scale. */
  private static final double WIDE = 10;

  private static final int DIGITS = 3;

  /** Moves the start into the span. NaN stands for the middle. */
  static Span of(String column, double low, double high, boolean whole, double usual) {
    if (!(low < high)) {
      throw new BadInputException(
          "the span of " + column + " must go from a lower number to a higher one");
    }
    double start = Double.isNaN(usual) ? new Span(column, low, high, whole, low).at(0.5) : usual;
    return new Span(column, low, high, whole, Doubles.constrainToRange(start, low, high));
  }

  public double shareOfStart() {
    return isLogarithmic()
        ? Math.log(start / low) / Math.log(high / low)
        : (start - low) / (high - low);
  }

  /** The value at a share of the way, with no more digits than a paper would print. */
  public double at(double share) {
    double exact = isLogarithmic() ? low * Math.pow(high / low, share) : low + share * (high - low);
    int decimals =
        whole ? 0 : DIGITS - 1 - (int) Math.floor(Math.log10(isLogarithmic() ? exact : high - low));
    double rounded =
        BigDecimal.valueOf(exact).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
    return Doubles.constrainToRange(rounded, low, high);
  }

  private boolean isLogarithmic() {
    // 0.07..0.7 is a factor of 10 in all but the last bit.
    return low > 0 && high / low >= Math.nextDown(Math.nextDown(WIDE));
  }

  @Override
  public String toString() {
    return column + "=" + Spec.format(low) + ".." + Spec.format(high);
  }
}

package org.lazycfr.internal.page;

import com.fasterxml.jackson.annotation.JsonFormat;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import org.lazycfr.internal.form.Appraised;
import org.lazycfr.internal.form.Labelled;

/**
 * Infosets that the page shows together: the hands at a public state, or else a single one. A key
 * is a name and then the suffix.
 *
 * @param actions the number of a list of labels
 * @param numbers for each name, its weight, its reach, the probabilities and the values
 */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
record InfosetGroup(
    int player, String suffix, int actions, List<String> names, DoubleArrayList numbers) {
  private static final int WEIGHT_DIGITS = 3;
  private static final int REACH_DIGITS = 4;
  private static final int VALUE_DIGITS = 6;
  private static final double PROBABILITY_STEPS = 1e5;

  InfosetGroup(int player, String suffix, int actions) {
    this(player, suffix, actions, new ArrayList<>(), new DoubleArrayList());
  }

  /** About how many characters an infoset adds to the page. */
  static long cost(Labelled infoset, String suffix) {
    return infoset.key().length() - suffix.length() + 20 + 15L * infoset.actions().size();
  }

  static double roundedReach(double reach) {
    return rounded(reach, REACH_DIGITS);
  }

  void add(Appraised appraised, double weight) {
    String key = appraised.infoset().key();
    names.add(key.substring(0, key.length() - suffix.length()));
    numbers.add(rounded(weight, WEIGHT_DIGITS));
    numbers.add(roundedReach(appraised.reach()));
    for (double probability : appraised.probabilities()) {
      numbers.add(Math.rint(probability * PROBABILITY_STEPS) / PROBABILITY_STEPS);
    }
    for (double value : appraised.values()) {
      numbers.add(rounded(value, VALUE_DIGITS));
    }
  }

  /** Significant digits, which keep the page small. BigDecimal would take seconds over them. */
  private static double rounded(double number, int digits) {
    double scale = Math.pow(10, digits - 1 - Math.floor(Math.log10(Math.abs(number))));
    return Double.isFinite(scale) ? Math.rint(number * scale) / scale : number;
  }
}

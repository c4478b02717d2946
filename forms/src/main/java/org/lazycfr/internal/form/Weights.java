package org.lazycfr.internal.form;

import java.util.Arrays;

/** A profile, as one weight for each sequence. A strategy is proportional to its weights. */
@FunctionalInterface
public interface Weights {
  Weights UNIFORM = (player, weights) -> Arrays.fill(weights, 0);

  void write(int player, double[] weights);

  /** Refuses an infoset's weights if one is negative, or their total is not finite. */
  static void check(boolean negative, double total) {
    if (negative || !(total <= Double.MAX_VALUE)) {
      throw new ArithmeticException("the average strategy has a negative or non-finite weight");
    }
  }
}

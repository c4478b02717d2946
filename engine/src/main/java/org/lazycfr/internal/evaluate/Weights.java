package org.lazycfr.internal.evaluate;

import java.util.Arrays;

/** A profile, as one weight for each sequence. A strategy is proportional to its weights. */
@FunctionalInterface
public interface Weights {
  Weights UNIFORM = (player, weights) -> Arrays.fill(weights, 0);

  void write(int player, double[] weights);
}

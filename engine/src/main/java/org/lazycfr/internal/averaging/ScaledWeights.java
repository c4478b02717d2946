package org.lazycfr.internal.averaging;

import java.util.function.LongToDoubleFunction;
import org.lazycfr.api.Averaging;

/**
 * Weights that may grow without end. Each time they pass a fixed power of two, they and the average
 * so far are divided by it, which is exact.
 *
 * @param logWeight the base-2 logarithm of each round's weight, which starts at 0 and never falls
 */
record ScaledWeights(LongToDoubleFunction logWeight) implements Averaging.Rule {
  /** Leaves a double 300 bits for the sum over rounds, and for a sampler's importance weights. */
  static final int BITS = 720;

  private static final double LOG_OF_2 = StrictMath.log(2);

  /** StrictMath gives the same bits on every machine. */
  static double log2(double value) {
    return StrictMath.log(value) / LOG_OF_2;
  }

  @Override
  public double weight(long round) {
    return StrictMath.exp(logWeight.applyAsDouble(round) % BITS * LOG_OF_2);
  }

  @Override
  public double discount(long round) {
    return round == 1 ? 1 : Math.scalb(1.0, BITS * (divisions(round - 1) - divisions(round)));
  }

  private int divisions(long round) {
    return (int) (logWeight.applyAsDouble(round) / BITS);
  }
}

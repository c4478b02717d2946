package org.lazycfr.internal.minimizer;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.lazycfr.api.UpdateBatch;

/**
 * The share k<sup>α</sup> / (k<sup>α</sup> + b) of old regret that is kept after k updates. A power
 * costs more than a whole update, so the shares of the first counts are kept, and those of recent
 * ones cached.
 */
final class Discounts {
  private static final int CACHED = 1 << 12;

  private final LongToDoubleFunction exponent;
  private final double offset;
  private final boolean constant;
  private final long[] counts = new long[CACHED];
  private final double[] shares = new double[CACHED];

  private double[] row = {};
  private double[] first = {};

  /** Shares whose α depends on k. */
  Discounts(LongToDoubleFunction exponent, double offset) {
    this(exponent, offset, false);
  }

  Discounts(double exponent, double offset) {
    this(count -> exponent, offset, exponent == 0);
  }

  private Discounts(LongToDoubleFunction exponent, double offset, boolean constant) {
    this.exponent = exponent;
    this.offset = offset;
    this.constant = constant;
    Arrays.fill(counts, -1);
  }

  double after(long count) {
    int slot = (int) count & (CACHED - 1);
    if (counts[slot] != count) {
      counts[slot] = count;
      shares[slot] = share(count);
    }
    return shares[slot];
  }

  /**
   * For each of the batch's infosets, the share after so many more updates. Valid until the next
   * call.
   */
  double[] after(UpdateBatch batch, int more) {
    int size = batch.size();
    if (row.length < size) {
      row = new double[size];
    }
    if (constant || batch.inStep()) {
      Arrays.fill(row, 0, size, after(batch.updates(0) + more));
      return row;
    }
    if (first.length == 0) {
      first = LongStream.range(0, CACHED).mapToDouble(this::share).toArray();
    }
    for (int i = 0; i < size; i++) {
      long count = batch.updates(i) + more;
      row[i] = count < CACHED ? first[(int) count] : after(count);
    }
    return row;
  }

  /** In a form that neither overflows nor allocates, as StrictMath.pow does. */
  private double share(long count) {
    double logCount = StrictMath.log((double) Math.max(count, 1));
    return 1 / (1 + offset * StrictMath.exp(-exponent.applyAsDouble(count) * logCount));
  }
}

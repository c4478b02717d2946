package org.lazycfr.internal.ranges;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** Lends one thread rows with a number for each hand. The last one back is still in the cache. */
final class RowPool {
  private final int length;
  private final Deque<double[]> free = new ArrayDeque<>();

  RowPool(int length) {
    this.length = length;
  }

  double[] take() {
    return free.isEmpty() ? new double[length] : free.pop();
  }

  double[] takeZeros() {
    double[] row = take();
    Arrays.fill(row, 0);
    return row;
  }

  void give(double[] row) {
    free.push(row);
  }
}

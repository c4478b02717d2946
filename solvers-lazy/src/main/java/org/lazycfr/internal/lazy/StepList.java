package org.lazycfr.internal.lazy;

import java.util.Arrays;

/** Entries or infosets, each with the step of the pass that it belongs to. */
final class StepList {
  private int[] pairs = new int[32];
  private int size;

  void add(int item, int step) {
    if (2 * size == pairs.length) {
      pairs = Arrays.copyOf(pairs, 2 * pairs.length);
    }
    pairs[2 * size] = item;
    pairs[2 * size++ + 1] = step;
  }

  int size() {
    return size;
  }

  int get(int i) {
    return pairs[2 * i];
  }

  int step(int i) {
    return pairs[2 * i + 1];
  }

  void clear() {
    size = 0;
  }
}

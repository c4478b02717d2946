package org.lazycfr.internal.compact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Lends one thread rows with a float for each hand. A row is its place in one array. It may have
 * several holders, and the last one to come back is lent first, since it is still in the cache.
 */
final class FloatRowPool {
  /** The rows. A kernel may read half a vector before a row and after it. */
  float[] floats = {};

  private final int stride;

  /** A row's place, shifted right by this, is its index in {@link #holders}. Dividing is slower. */
  private final int shift;

  private final IntArrayList free = new IntArrayList();
  private int[] holders = {};

  /** A row that stays 0. */
  final int zeros;

  /** A row for values that nobody wants. */
  final int nowhere;

  FloatRowPool(int mostHands) {
    stride = Kernels.padded(mostHands) + Kernels.LANES;
    shift = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(stride);
    zeros = take();
    nowhere = take();
  }

  int take() {
    if (free.isEmpty()) {
      grow();
    }
    int row = free.popInt();
    holders[row >> shift] = 1;
    return row;
  }

  int takeZeros(int length) {
    int row = take();
    System.arraycopy(floats, zeros, floats, row, length);
    return row;
  }

  /**
   * Mostly either the weakest hands or the strongest take an action, so this looks from both ends.
   */
  boolean isZero(int row, int hands) {
    for (int low = row, high = row + hands - 1; low <= high; low++, high--) {
      if (floats[low] + floats[high] != 0) {
        return false;
      }
    }
    return true;
  }

  void hold(int row) {
    holders[row >> shift]++;
  }

  void release(int row) {
    if (--holders[row >> shift] == 0) {
      free.push(row);
    }
  }

  private void grow() {
    int earlier = floats.length / stride;
    int rows = 2 * earlier + 16;
    floats = Arrays.copyOf(floats, rows * stride + Kernels.LANES / 2);
    holders = Arrays.copyOf(holders, (floats.length >> shift) + 1);
    for (int row = rows - 1; row >= earlier; row--) {
      free.push(Kernels.LANES / 2 + row * stride);
    }
  }
}

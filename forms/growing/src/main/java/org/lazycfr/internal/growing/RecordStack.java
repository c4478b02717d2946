package org.lazycfr.internal.growing;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * One thread's room for records in a cache. It hands that out, and takes it back, as a stack does.
 */
final class RecordStack {
  private final HistoryCache cache;
  private final IntArrayList numbers = new IntArrayList();

  /** The place among those pages of the one that is being filled, above the ints used in it. */
  private int top;

  RecordStack(HistoryCache cache) {
    this.cache = cache;
  }

  /** Whether it could hand out so many ints without a new page. */
  boolean hasRoomFor(int length) {
    return top >>> HistoryCache.PAGE_BITS < numbers.size()
        && (top & (HistoryCache.PAGE_LENGTH - 1)) + length < HistoryCache.PAGE_LENGTH;
  }

  /** Returns the address of so many ints. */
  int take(int length) {
    if (!hasRoomFor(length)) {
      int place = (top + HistoryCache.PAGE_LENGTH - 1) >>> HistoryCache.PAGE_BITS;
      if (place == numbers.size() || cache.pageLength(numbers.getInt(place)) < length) {
        numbers.add(place, cache.addPage(length));
      }
      top = place << HistoryCache.PAGE_BITS;
    }
    int address =
        numbers.getInt(top >>> HistoryCache.PAGE_BITS) << HistoryCache.PAGE_BITS
            | (top & (HistoryCache.PAGE_LENGTH - 1));
    top += Math.min(length, HistoryCache.PAGE_LENGTH);
    return address;
  }

  int mark() {
    return top;
  }

  /** Takes back all that it has handed out since the mark. */
  void release(int mark) {
    top = mark;
  }
}

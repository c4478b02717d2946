package org.lazycfr.internal.growing;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * One thread's pages of a {@link HistoryCache}. It hands out room for records, and takes the latest
 * back first.
 */
final class RecordStack {
  private final HistoryCache cache;
  private final boolean isTemporary;
  private final IntArrayList pages = new IntArrayList();

  /**
   * The high bits index {@link #pages} at the one being filled. The low bits count its ints in use.
   */
  private int top;

  RecordStack(HistoryCache cache, boolean isTemporary) {
    this.cache = cache;
    this.isTemporary = isTemporary;
  }

  /** Whether it could hand out so many ints without a new page. */
  boolean hasRoomFor(int length) {
    return top >>> HistoryCache.PAGE_BITS < pages.size()
        && (top & (HistoryCache.PAGE_LENGTH - 1)) + length < HistoryCache.PAGE_LENGTH;
  }

  /** Returns the address of so many ints. */
  int take(int length) {
    if (!hasRoomFor(length)) {
      int place = (top + HistoryCache.PAGE_LENGTH - 1) >>> HistoryCache.PAGE_BITS;
      if (place == pages.size() || cache.pageLength(pages.getInt(place)) < length) {
        pages.add(place, cache.addPage(length, isTemporary));
      }
      top = place << HistoryCache.PAGE_BITS;
    }
    int address =
        pages.getInt(top >>> HistoryCache.PAGE_BITS) << HistoryCache.PAGE_BITS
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

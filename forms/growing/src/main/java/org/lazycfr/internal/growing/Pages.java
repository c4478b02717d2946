package org.lazycfr.internal.growing;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * One thread's room for records in an atlas. It hands that out, and takes it back, as a stack does.
 */
final class Pages {
  private final Atlas atlas;
  private final IntArrayList numbers = new IntArrayList();

  /** The place among those pages of the one that is being filled, above the ints used in it. */
  private int top;

  Pages(Atlas atlas) {
    this.atlas = atlas;
  }

  /** Whether it could hand out so many ints without a new page. */
  boolean hasRoomFor(int length) {
    return top >>> Atlas.PAGE_BITS < numbers.size()
        && (top & (Atlas.PAGE_LENGTH - 1)) + length < Atlas.PAGE_LENGTH;
  }

  /** Returns the address of so many ints. */
  int take(int length) {
    if (!hasRoomFor(length)) {
      int place = (top + Atlas.PAGE_LENGTH - 1) >>> Atlas.PAGE_BITS;
      if (place == numbers.size() || atlas.pageLength(numbers.getInt(place)) < length) {
        numbers.add(place, atlas.addPage(length));
      }
      top = place << Atlas.PAGE_BITS;
    }
    int address =
        numbers.getInt(top >>> Atlas.PAGE_BITS) << Atlas.PAGE_BITS
            | (top & (Atlas.PAGE_LENGTH - 1));
    top += Math.min(length, Atlas.PAGE_LENGTH);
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

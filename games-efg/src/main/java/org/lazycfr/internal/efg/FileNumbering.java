package org.lazycfr.internal.efg;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/**
 * Maps a file's arbitrary numbers to our own. Most files count up from 1, which needs no hashing.
 */
final class FileNumbering {
  static final int ABSENT = -1;

  /** A number may be this far past the others and still count as dense. */
  private static final int GAP = 1024;

  private final IntArrayList dense = new IntArrayList();
  private final Long2IntOpenHashMap sparse = new Long2IntOpenHashMap();
  private long count;

  int get(long number) {
    int found = number < dense.size() ? dense.getInt((int) number) : ABSENT;
    return found != ABSENT ? found : sparse.getOrDefault(number, ABSENT);
  }

  void put(long number, int value) {
    if (number > 2 * ++count + GAP) {
      sparse.put(number, value);
      return;
    }
    while (dense.size() <= number) {
      dense.add(ABSENT);
    }
    dense.set((int) number, value);
  }
}

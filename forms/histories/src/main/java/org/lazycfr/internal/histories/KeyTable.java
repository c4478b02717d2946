package org.lazycfr.internal.histories;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Numbers distinct strings in order of first sight, with no object per string. Keys are compared in
 * full, so two never merge.
 */
final class KeyTable {
  static final int ABSENT = -1;

  private static final int PAGE = 1 << 18;

  private final List<byte[]> pages = new ArrayList<>();
  private final LongArrayList places = new LongArrayList();
  private final EncodedKeys single = new EncodedKeys();
  private byte[] page = new byte[0];
  private int pageUsed;
  private int lastFound = ABSENT;

  /** Open addressing. A slot holds a hash above a key's number plus 1, or 0 when it is free. */
  private long[] slots = new long[16];

  int size() {
    return places.size();
  }

  /** The key's number, which is {@link #size} before the call if the key is new. */
  int intern(String key) {
    return intern(only(key), 0);
  }

  /** The same for one key of a list. */
  int intern(EncodedKeys keys, int key) {
    // A walk meets the same infosets in the same order under each hidden deal. Trying the next one
    // first spares most lookups their cache miss in the table.
    if (lastFound + 1 < size() && holds(lastFound + 1, keys, key)) {
      return ++lastFound;
    }
    int slot = slotOf(keys, key);
    if (slots[slot] != 0) {
      lastFound = numberIn(slots[slot]);
      return lastFound;
    }
    lastFound = size();
    append(keys, key);
    slots[slot] = (long) keys.hash(key) << 32 | size();
    if (size() > slots.length / 4 * 3) {
      grow();
    }
    return lastFound;
  }

  /** The key's number, or {@link #ABSENT}. */
  int find(String key) {
    return numberIn(slots[slotOf(only(key), 0)]);
  }

  private EncodedKeys only(String key) {
    single.clear();
    single.add(key);
    return single;
  }

  private int slotOf(EncodedKeys keys, int key) {
    int hash = keys.hash(key);
    int slot = home(hash, slots.length);
    while (slots[slot] != 0
        && ((int) (slots[slot] >>> 32) != hash || !holds(numberIn(slots[slot]), keys, key))) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  /** The hash's top bits choose the slot, so that growing writes the new table in order. */
  private static int home(int hash, int capacity) {
    return hash >>> Integer.numberOfLeadingZeros(capacity - 1);
  }

  private static int numberIn(long slot) {
    return (int) slot - 1;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        int slot = home((int) (entry >>> 32), slots.length);
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
      }
    }
  }

  private boolean holds(int number, EncodedKeys keys, int key) {
    long place = places.getLong(number);
    byte[] bytes = pages.get((int) (place >>> 32));
    int start = (int) place;
    int end = start + keys.start(key + 1) - keys.start(key);
    return end <= bytes.length
        && Arrays.equals(bytes, start, end, keys.bytes(), keys.start(key), keys.start(key + 1));
  }

  private void append(EncodedKeys keys, int key) {
    int length = keys.start(key + 1) - keys.start(key);
    if (pageUsed + length > page.length) {
      page = new byte[Math.max(length, Math.min(PAGE, 2 * page.length + 256))];
      pages.add(page);
      pageUsed = 0;
    }
    System.arraycopy(keys.bytes(), keys.start(key), page, pageUsed, length);
    places.add((long) (pages.size() - 1) << 32 | pageUsed);
    pageUsed += length;
  }
}

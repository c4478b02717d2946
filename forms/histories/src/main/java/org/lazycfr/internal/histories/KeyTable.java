package org.lazycfr.internal.histories;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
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
  private byte[] page = new byte[0];
  private int pageUsed;
  private byte[] encoded = new byte[64];
  private int length;
  private int lastFound = ABSENT;

  /** Open addressing. A slot holds a hash above a key's number plus 1, or 0 when it is free. */
  private long[] slots = new long[16];

  int size() {
    return places.size();
  }

  /** The key's number, which is {@link #size} before the call if the key is new. */
  int intern(String key) {
    encode(key);
    // A walk meets the same infosets in the same order under each hidden deal. Trying the next one
    // first spares most lookups their cache miss in the table.
    if (lastFound + 1 < size() && holdsEncoded(lastFound + 1)) {
      return ++lastFound;
    }
    int hash = HashCommon.murmurHash3(key.hashCode());
    int slot = slotOf(hash);
    if (slots[slot] != 0) {
      lastFound = numberIn(slots[slot]);
      return lastFound;
    }
    lastFound = size();
    appendEncoded();
    slots[slot] = (long) hash << 32 | size();
    if (size() > slots.length / 4 * 3) {
      grow();
    }
    return lastFound;
  }

  /** The key's number, or {@link #ABSENT}. */
  int find(String key) {
    encode(key);
    return numberIn(slots[slotOf(HashCommon.murmurHash3(key.hashCode()))]);
  }

  private int slotOf(int hash) {
    int slot = home(hash, slots.length);
    while (slots[slot] != 0
        && ((int) (slots[slot] >>> 32) != hash || !holdsEncoded(numberIn(slots[slot])))) {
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

  /**
   * One byte for an ASCII character and three for any other, then an end mark that starts neither.
   * UTF-8 would not do: it turns every unpaired surrogate into the same question mark.
   */
  private void encode(String key) {
    encoded = ByteArrays.grow(encoded, 3 * key.length() + 1);
    byte[] bytes = encoded;
    int end = 0;
    for (int i = 0; i < key.length(); i++) {
      char character = key.charAt(i);
      if (character >= 0x80) {
        bytes[end++] = (byte) 0x80;
        bytes[end++] = (byte) (character >> 8);
      }
      bytes[end++] = (byte) character;
    }
    bytes[end++] = (byte) 0xFF;
    length = end;
  }

  private boolean holdsEncoded(int number) {
    long place = places.getLong(number);
    byte[] bytes = pages.get((int) (place >>> 32));
    int start = (int) place;
    return start + length <= bytes.length
        && Arrays.equals(bytes, start, start + length, encoded, 0, length);
  }

  private void appendEncoded() {
    if (pageUsed + length > page.length) {
      page = new byte[Math.max(length, Math.min(PAGE, 2 * page.length + 256))];
      pages.add(page);
      pageUsed = 0;
    }
    System.arraycopy(encoded, 0, page, pageUsed, length);
    places.add((long) (pages.size() - 1) << 32 | pageUsed);
    pageUsed += length;
  }
}

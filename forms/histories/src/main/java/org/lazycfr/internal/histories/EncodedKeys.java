package org.lazycfr.internal.histories;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.zip.CRC32C;

/** A list of keys as a {@link KeyTable} stores them, each with its hash. */
final class EncodedKeys {
  private final IntArrayList starts = IntArrayList.of(0);
  private final IntArrayList hashes = new IntArrayList();
  private final CRC32C checksum = new CRC32C();
  private byte[] bytes = {};

  /** Adds a key's bytes, and then an end mark that starts no character. */
  void add(String key) {
    int start = starts.topInt();
    bytes = ByteArrays.grow(bytes, start + 3 * key.length() + 1);
    int end = addAscii(key, start) ? start + key.length() : addAny(key, start);
    bytes[end] = (byte) 0xFF;
    starts.add(end + 1);
    checksum.reset();
    checksum.update(bytes, start, end - start);
    hashes.add(HashCommon.mix((int) checksum.getValue()));
  }

  /** Returns whether the key is ASCII. Without a branch, this loop is several times quicker. */
  private boolean addAscii(String key, int start) {
    byte[] out = bytes;
    int bits = 0;
    for (int i = 0; i < key.length(); i++) {
      bits |= key.charAt(i);
      out[start + i] = (byte) key.charAt(i);
    }
    return bits < 0x80;
  }

  /**
   * One byte for an ASCII character and three for any other. UTF-8 would not do: it turns every
   * unpaired surrogate into the same question mark.
   */
  private int addAny(String key, int start) {
    int end = start;
    for (int i = 0; i < key.length(); i++) {
      char character = key.charAt(i);
      if (character >= 0x80) {
        bytes[end++] = (byte) 0x80;
        bytes[end++] = (byte) (character >> 8);
      }
      bytes[end++] = (byte) character;
    }
    return end;
  }

  int size() {
    return hashes.size();
  }

  byte[] bytes() {
    return bytes;
  }

  /** Where a key's bytes start. They end where those of the next would. */
  int start(int key) {
    return starts.getInt(key);
  }

  int hash(int key) {
    return hashes.getInt(key);
  }

  void clear() {
    starts.size(1);
    hashes.clear();
  }
}

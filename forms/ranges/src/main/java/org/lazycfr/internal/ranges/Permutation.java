package org.lazycfr.internal.ranges;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Takes each card of a deck to another. */
final class Permutation {
  private final byte[] images;
  private final byte[] origins;

  /** The function must give each card of the deck once. */
  Permutation(int cards, IntUnaryOperator image) {
    images = new byte[cards];
    origins = new byte[cards];
    for (byte card = 0; card < cards; card++) {
      images[card] = (byte) image.applyAsInt(card);
      origins[images[card]] = card;
    }
  }

  static Permutation identity(int cards) {
    return new Permutation(cards, card -> card);
  }

  int of(int card) {
    return images[card];
  }

  long ofMask(long cards) {
    return through(images, cards);
  }

  /** The inverse of {@link #ofMask}. */
  long originOfMask(long cards) {
    return through(origins, cards);
  }

  /** The permutation that applies the other first, and then this one. */
  Permutation after(Permutation other) {
    return new Permutation(images.length, card -> of(other.of(card)));
  }

  private static long through(byte[] table, long cards) {
    long mapped = 0;
    for (long rest = cards; rest != 0; rest &= rest - 1) {
      mapped |= 1L << table[Long.numberOfTrailingZeros(rest)];
    }
    return mapped;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Permutation permutation && Arrays.equals(images, permutation.images);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(images);
  }
}

package org.lazycfr.internal.holdem;

/** Ranks the best five of up to seven cards. */
final class HandValue {
  /** From the weakest. */
  enum Category {
    HIGH_CARD,
    PAIR,
    TWO_PAIR,
    TRIPS,
    STRAIGHT,
    FLUSH,
    FULL_HOUSE,
    QUADS,
    STRAIGHT_FLUSH
  }

  /** Sets of ranks have a bit for each, and a value is a category above two such sets. */
  static final int CATEGORY_SHIFT = 26;

  private static final int RANKS = 13;
  private static final int ACE = 12;

  private HandValue() {}

  /** A card in the form that {@link #of} takes: each suit's ranks in 16 bits of their own. */
  static long bit(int card) {
    return 1L << (16 * (card % 4) + card / 4);
  }

  /** A higher number for a better hand, given its cards' {@link #bit bits}. */
  static int of(long cards) {
    int once = 0;
    int twice = 0;
    int thrice = 0;
    int all = -1;
    for (int suit = 0; suit < 4; suit++) {
      int ranks = (char) (cards >>> (16 * suit));
      // Seven cards that hold a flush have no room for a full house or quads.
      if (Integer.bitCount(ranks) >= 5) {
        return straight(ranks) != 0
            ? value(Category.STRAIGHT_FLUSH, straight(ranks), 0)
            : value(Category.FLUSH, highest(ranks, 5), 0);
      }
      all &= ranks;
      thrice |= twice & ranks;
      twice |= once & ranks;
      once |= ranks;
    }
    return all != 0
        ? value(Category.QUADS, all, highest(once & ~all, 1))
        : belowQuads(once, twice, highest(thrice, 1));
  }

  /**
   * Like {@link #of}, for three cards, which rank as straight flush, three of a kind, straight,
   * flush, pair and high card.
   */
  static int ofThree(long cards) {
    int ranks = (char) (cards | cards >>> 16 | cards >>> 32 | cards >>> 48);
    if (Integer.bitCount(ranks) < 3) {
      return Integer.bitCount(ranks) == 1 ? value(Category.QUADS, ranks, 0) : of(cards);
    }
    int row = ranks << 1 | ranks >> ACE;
    int straight = row & row >> 1 & row >> 2;
    boolean isFlush = cards == (long) ranks << (Long.numberOfTrailingZeros(cards) & -16);
    // Only the order of the categories counts, so those of five cards stand in.
    if (straight != 0) {
      return value(isFlush ? Category.STRAIGHT_FLUSH : Category.FULL_HOUSE, straight, 0);
    }
    return value(isFlush ? Category.FLUSH : Category.HIGH_CARD, ranks, 0);
  }

  private static int belowQuads(int once, int twice, int trips) {
    if (trips != 0 && twice != trips) {
      return value(Category.FULL_HOUSE, trips, highest(twice & ~trips, 1));
    }
    if (straight(once) != 0) {
      return value(Category.STRAIGHT, straight(once), 0);
    }
    if (trips != 0) {
      return value(Category.TRIPS, trips, highest(once & ~trips, 2));
    }
    int pairs = highest(twice, 2);
    return switch (Integer.bitCount(pairs)) {
      case 2 -> value(Category.TWO_PAIR, pairs, highest(once & ~pairs, 1));
      case 1 -> value(Category.PAIR, pairs, highest(once & ~pairs, 3));
      default -> value(Category.HIGH_CARD, highest(once, 5), 0);
    };
  }

  /** One bit for the best five ranks in a row, the ace also being low, or 0. */
  private static int straight(int ranks) {
    int row = ranks << 1 | ranks >> ACE;
    return Integer.highestOneBit(row & row >> 1 & row >> 2 & row >> 3 & row >> 4);
  }

  private static int highest(int ranks, int count) {
    int kept = ranks;
    while (Integer.bitCount(kept) > count) {
      kept &= kept - 1;
    }
    return kept;
  }

  @SuppressWarnings("EnumOrdinal") // The order of the categories is what they are for.
  private static int value(Category category, int ranks, int kickers) {
    return category.ordinal() << CATEGORY_SHIFT | ranks << RANKS | kickers;
  }
}

package org.lazycfr.api;

import java.util.Arrays;

/** Private cards that a player of a {@link RangeGame} may hold. A card is its place in the deck. */
@Stable(since = "0.2.0", audience = Stable.Audience.GAME_AUTHORS)
public final class Hand {
  private final String label;
  private final double weight;
  private final long mask;

  private Hand(String label, double weight, long mask) {
    this.label = label;
    this.weight = weight;
    this.mask = mask;
  }

  /**
   * A hand of one card, or of two different ones.
   *
   * @param weight how likely it is beside the player's other hands. With 0 it is never dealt.
   */
  public static Hand of(String label, double weight, int... cards) {
    if (!(weight >= 0 && weight <= Double.MAX_VALUE)) {
      throw new BadInputException(
          "hand '%s' has the weight %s. It must be finite and at least 0."
              .formatted(label, weight));
    }
    if (cards.length < 1 || cards.length > 2) {
      throw new BadInputException(
          "hand '%s' must have one card or two, not %s".formatted(label, cards.length));
    }
    return new Hand(
        label,
        weight,
        CardTable.mask("hand '" + label + "'", Arrays.stream(cards).boxed().toList(), Long.SIZE));
  }

  public String label() {
    return label;
  }

  public double weight() {
    return weight;
  }

  /** The hand's cards as bits: card c is {@code 1L << c}. */
  public long mask() {
    return mask;
  }

  /** The earlier of its cards in the deck, or its only one. */
  public int first() {
    return Long.numberOfTrailingZeros(mask);
  }

  /** The later of its cards in the deck, or its only one. */
  public int last() {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(mask);
  }

  @Override
  public String toString() {
    return label;
  }
}

package org.lazycfr.internal.ranges;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.lazycfr.api.PublicTree.Hands;

/**
 * Says which running sums of the opponent's reach give each of a player's hands its value at a
 * board's folds and showdowns. It is made once for each board.
 *
 * <p>The opponent's reach is added up from its weakest hand on: in all, and under each card. Each
 * such running sum moves to a new place when the rank changes, so its earlier values stay. A cell
 * is a card with a rank, and stands for the player's hands that have both. It knows the places of
 * its card's sum below that rank, up to that rank, and at the end. The sum of all the reach counts
 * as that of a card which every hand holds.
 *
 * <p>A place is an index into an array of sums. Places are multiples of {@link #STEP}, and four
 * share a long, since loads are what the leaves' loops are short of. Place 0 is a sum that stays 0.
 */
public final class LeafSumPlan {
  /** What every place is a multiple of. */
  public static final int STEP = LeafBatch.WIDTH;

  private static final int EVERY_HAND = Hands.CARDS;

  /** By the opponent's hand, for each of its cards, where its sum has been and where it goes. */
  public final long[] cardSteps;

  /** By the opponent's hand, where the sum of all goes. */
  public final char[] totalSteps;

  /** By cell, the three places of its card's sum. */
  public final long[] cells;

  /**
   * By the player's hand: the cell of its rank, the cells of its two cards, and its twin, which is
   * the opponent's hand with the same cards.
   */
  public final long[] hands;

  LeafSumPlan(Hands own, Hands opponent) {
    cardSteps = new long[opponent.size()];
    totalSteps = new char[opponent.size()];
    hands = new long[own.size()];
    Places sums = new Places(1);
    Places cellsOf = new Places(0);
    LongArrayList found = new LongArrayList();
    int other = 0;
    for (int hand = 0; hand < own.size(); hand++) {
      int rank = own.rank(hand);
      while (other < opponent.size() && opponent.rank(other) <= rank) {
        addSteps(opponent, other++, sums);
      }
      int[] cards = {EVERY_HAND, own.card(hand, 0), own.card(hand, 1)};
      for (int card : cards) {
        if (cellsOf.moveTo(card, rank)) {
          found.add(pack(sums.below(card, rank), sums.latest[card], card, 0));
        }
      }
      int[] at = cellsOf.latest;
      hands[hand] = pack(at[cards[0]], at[cards[1]], at[cards[2]], STEP * own.twin(hand));
    }
    while (other < opponent.size()) {
      addSteps(opponent, other++, sums);
    }
    cells = found.toLongArray();
    for (int cell = 0; cell < cells.length; cell++) {
      long known = cells[cell];
      cells[cell] = pack(part(known, 0), part(known, 1), sums.latest[part(known, 2)], 0);
    }
  }

  /** The most places that sums or cells take, where no player has more than so many hands. */
  public static int room(int mostHands) {
    return STEP * (3 * mostHands + 1);
  }

  /** One of the four places in a long. */
  public static int part(long places, int which) {
    return (char) (places >>> (Character.SIZE * which));
  }

  /** The place where the sum of all the reach ends. */
  public int total() {
    return totalSteps[totalSteps.length - 1];
  }

  private void addSteps(Hands opponent, int hand, Places sums) {
    int first = opponent.card(hand, 0);
    int second = opponent.card(hand, 1);
    int firstFrom = sums.latest[first];
    int secondFrom = sums.latest[second];
    sums.moveTo(first, opponent.rank(hand));
    sums.moveTo(second, opponent.rank(hand));
    sums.moveTo(EVERY_HAND, opponent.rank(hand));
    cardSteps[hand] = pack(firstFrom, sums.latest[first], secondFrom, sums.latest[second]);
    totalSteps[hand] = (char) sums.latest[EVERY_HAND];
  }

  private static long pack(int first, int second, int third, int fourth) {
    return first | (long) second << 16 | (long) third << 32 | (long) fourth << 48;
  }

  /** Gives each card a new place whenever it comes with a higher rank. */
  private static final class Places {
    final int[] latest = new int[EVERY_HAND + 1];
    private final int[] earlier = new int[EVERY_HAND + 1];
    private final int[] ranks = new int[EVERY_HAND + 1];
    private int taken;

    Places(int reserved) {
      taken = reserved;
      Arrays.fill(ranks, -1);
    }

    /** Returns whether the card has moved. */
    boolean moveTo(int card, int rank) {
      if (ranks[card] == rank) {
        return false;
      }
      ranks[card] = rank;
      earlier[card] = latest[card];
      latest[card] = STEP * taken++;
      return true;
    }

    /** The card's last place below a rank that it has not gone past. */
    int below(int card, int rank) {
      return ranks[card] == rank ? earlier[card] : latest[card];
    }
  }
}

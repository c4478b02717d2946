package org.lazycfr.internal.random;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.CardTable;
import org.lazycfr.api.Hand;
import org.lazycfr.api.PublicState;
import org.lazycfr.api.RangeGame;

/**
 * A small irregular range game, fixed by a seed. It has hands of weight 0, ties, players who move
 * twice in a row, and betting that depends on the card. With an odd seed, hands have one card. With
 * every third, one of player 0's hands blocks all of player 1's range.
 */
public final class RandomRangeGame implements RangeGame {
  private static final int CARDS = 7;
  private static final int MAX_DEPTH = 5;

  private final long seed;

  public RandomRangeGame(long seed) {
    this.seed = seed;
  }

  @Override
  public String name() {
    return "random-range-game";
  }

  @Override
  public String description() {
    return "An irregular range game for tests";
  }

  @Override
  public CardTable table(Arguments arguments) {
    SplittableRandom random = new SplittableRandom(seed);
    return CardTable.of(
        IntStream.range(0, CARDS).mapToObj(card -> "c" + card).toList(),
        hands(random, false),
        hands(random, seed % 3 == 0),
        (hand, board) ->
            new SplittableRandom(seed + 31 * hand.mask() + 7919L * board.hashCode()).nextInt(4),
        state(random.nextLong(), 0, 2));
  }

  /**
   * The first hand is always there, and the last is too unless all must share a card with the
   * first.
   */
  private List<Hand> hands(SplittableRandom random, boolean blocked) {
    boolean oneCard = seed % 2 == 1;
    List<int[]> all = new ArrayList<>();
    for (int low = 0; low < CARDS; low++) {
      for (int high = low + 1; high <= (oneCard ? low + 1 : CARDS - 1); high++) {
        if (!blocked || low < (oneCard ? 1 : 2)) {
          all.add(oneCard ? new int[] {low} : new int[] {low, high});
        }
      }
    }
    List<Hand> hands = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      boolean dealt = i == 0 || i == all.size() - 1 || random.nextInt(oneCard ? 4 : 2) > 0;
      hands.add(Hand.of("h" + i, dealt ? random.nextDouble(0.1, 1) : 0, all.get(i)));
    }
    return hands;
  }

  private static PublicState state(long identity, int depth, int dealsLeft) {
    SplittableRandom random = new SplittableRandom(identity);
    if (depth == MAX_DEPTH || (depth > 1 && random.nextInt(3) == 0)) {
      return random.nextBoolean()
          ? PublicState.fold(random.nextDouble(-1, 1))
          : PublicState.showdown(random.nextDouble(0.5, 2));
    }
    long[] identities = random.longs(CARDS).toArray();
    if (dealsLeft > 0 && random.nextInt(4) == 0) {
      return PublicState.deal(card -> state(identities[card], depth + 1, dealsLeft - 1));
    }
    int actions = depth == 0 ? random.nextInt(2, 8) : (random.nextInt(5) + 3) / 2;
    return PublicState.decision(
        random.nextInt(2),
        IntStream.range(0, actions).boxed().toList(),
        action -> state(identities[action], depth + 1, dealsLeft));
  }
}

package org.lazycfr.internal.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.CardTable;
import org.lazycfr.api.Hand;
import org.lazycfr.api.PublicState;
import org.lazycfr.api.RangeGame;

/**
 * A small range game whose suits are alike, fixed by a seed. Its strengths, and its betting after a
 * deal, depend on ranks and on which suits match. By turns it starts with no board, with one card,
 * with a pair, and with two cards of one suit.
 *
 * @param flaw what, if anything, tells a suit from the others
 */
public record RandomSuitedGame(long seed, Flaw flaw) implements RangeGame {
  /** The first two leave the declared symmetries true. */
  public enum Flaw {
    NONE,
    WEIGHT,
    STRENGTH,
    PAYOFF
  }

  private static final int RANKS = 3;
  private static final int SUITS = 4;
  private static final int CARDS = RANKS * SUITS;
  private static final int MAX_DEPTH = 6;
  private static final List<List<Integer>> BOARDS =
      List.of(List.of(), List.of(0), List.of(0, 1), List.of(0, SUITS));

  @Override
  public String name() {
    return "random-suited-game";
  }

  @Override
  public String description() {
    return "A range game with symmetries, for tests";
  }

  @Override
  public CardTable table(Arguments arguments) {
    List<Integer> board = BOARDS.get((int) (seed % BOARDS.size()));
    IntUnaryOperator rotation = card -> card - card % SUITS + (card + 1) % SUITS;
    IntUnaryOperator swap = card -> card % SUITS < 2 ? card ^ 1 : card;
    return CardTable.of(
            IntStream.range(0, CARDS)
                .mapToObj(card -> "" + "JQK".charAt(card / SUITS) + "shdc".charAt(card % SUITS))
                .toList(),
            hands(0),
            hands(1),
            this::strength,
            state(seed, 0, board, 2))
        .withBoard(board)
        .withSymmetries(List.of(rotation, swap));
  }

  private List<Hand> hands(int player) {
    List<Hand> hands = new ArrayList<>();
    for (int high = 0; high < CARDS; high++) {
      for (int low = 0; low < high; low++) {
        SplittableRandom random =
            random(player, high / SUITS, low / SUITS, high % SUITS == low % SUITS ? 1 : 0);
        double weight = random.nextInt(5) == 0 ? 0 : random.nextDouble(0.2, 1);
        hands.add(
            Hand.of(
                high + "-" + low,
                flaw == Flaw.WEIGHT && high == CARDS - 1 ? weight + 0.1 : weight,
                high,
                low));
      }
    }
    return hands;
  }

  private int strength(Hand hand, List<Integer> board) {
    int strength = random(likeness(hand.first(), board) + likeness(hand.last(), board)).nextInt(30);
    return flaw == Flaw.STRENGTH && hand.last() == CARDS - 1 ? 30 : strength;
  }

  /** A number that is the same for all cards that the board does not tell apart. */
  private long likeness(int card, List<Integer> board) {
    return random(
            card / SUITS, board.stream().filter(other -> other % SUITS == card % SUITS).count())
        .nextLong();
  }

  private PublicState state(long identity, int depth, List<Integer> board, int dealsLeft) {
    SplittableRandom random = new SplittableRandom(identity);
    if (depth == MAX_DEPTH || (depth > 1 && random.nextInt(2) == 0)) {
      double extra = flaw == Flaw.PAYOFF && board.contains(CARDS - 1) ? 0.5 : 0;
      return random.nextBoolean()
          ? PublicState.fold(extra + random.nextDouble(-1, 1))
          : PublicState.showdown(extra + random.nextDouble(0.5, 2));
    }
    if (dealsLeft > 0 && depth > 0 && random.nextBoolean()) {
      return PublicState.deal(
          card ->
              state(
                  identity + likeness(card, board),
                  depth + 1,
                  Stream.concat(board.stream(), Stream.of(card)).toList(),
                  dealsLeft - 1));
    }
    long[] identities = random.longs(depth == 0 ? 5 : random.nextInt(2, 4)).toArray();
    return PublicState.decision(
        random.nextInt(2),
        IntStream.range(0, identities.length).boxed().toList(),
        action -> state(identities[action], depth + 1, board, dealsLeft));
  }

  private SplittableRandom random(long... parts) {
    return new SplittableRandom(31 * seed + Arrays.hashCode(parts));
  }
}

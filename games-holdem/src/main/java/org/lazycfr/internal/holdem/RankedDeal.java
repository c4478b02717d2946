package org.lazycfr.internal.holdem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.CardTable;
import org.lazycfr.api.Hand;
import org.lazycfr.api.PublicState;
import org.lazycfr.api.State;

/**
 * The states of a table on which suits cannot matter. Chance deals ranks, each by the copies that
 * are left, and keys have ranks in the place of cards.
 */
final class RankedDeal {
  private record Ranks(String label, long cards, double probability) {}

  private record Outcome(Ranks ranks, RankedDeal after) {
    @Override
    public String toString() {
      return ranks.label;
    }
  }

  private final CardTable table;
  private final ShortDeck deck;
  private final List<Hand> hands;
  private final List<Integer> board;

  /** The cards that stand for those dealt so far: of each rank, the first so many. */
  private final long seen;

  // Every line of betting shares these. Threads that race for them find the same.
  private volatile @Nullable List<Outcome> nextBoards;
  private volatile @Nullable Integer showdownSign;

  private RankedDeal(
      CardTable table, ShortDeck deck, List<Hand> hands, List<Integer> board, long seen) {
    this.table = table;
    this.deck = deck;
    this.hands = hands;
    this.board = board;
    this.seen = seen;
  }

  static State root(CardTable table, ShortDeck deck, int holeCards) {
    return new RankedDeal(table, deck, List.of(), List.of(), 0).dealHands(holeCards);
  }

  private State dealHands(int holeCards) {
    return hands.size() == 2
        ? at(table.root(), "")
        : State.chance(
            outcomes(holeCards, this::withHand),
            outcome -> outcome.ranks.probability,
            outcome -> outcome.after.dealHands(holeCards));
  }

  private State at(PublicState state, String path) {
    return switch (state.kind()) {
      case FOLD -> State.terminal(state.payoff());
      case SHOWDOWN -> State.terminal(state.payoff() * showdownSign());
      case DEAL ->
          State.chance(
              nextBoards(state.cardsDealt()),
              outcome -> outcome.ranks.probability,
              outcome ->
                  outcome.after.at(
                      state.afterDeal(outcome.ranks.cards),
                      path + CardTable.SEPARATOR + outcome.ranks.label));
      case DECISION -> {
        List<String> labels = state.labels();
        yield State.decision(
            state.player(),
            hands.get(state.player()).label() + path,
            labels,
            label -> after(state.next(labels.indexOf(label)), path, label));
      }
    };
  }

  /** Most states are leaves, which need no path. */
  private State after(PublicState state, String path, String label) {
    boolean isLeaf =
        state.kind() == PublicState.Kind.FOLD || state.kind() == PublicState.Kind.SHOWDOWN;
    return at(state, isLeaf ? "" : path + CardTable.SEPARATOR + label);
  }

  private int showdownSign() {
    Integer sign = showdownSign;
    if (sign == null) {
      sign =
          Integer.compare(
              table.strength().of(hands.get(0), board), table.strength().of(hands.get(1), board));
      showdownSign = sign;
    }
    return sign;
  }

  private List<Outcome> nextBoards(int cards) {
    List<Outcome> boards = nextBoards;
    if (boards == null) {
      boards = outcomes(cards, this::withBoard);
      nextBoards = boards;
    }
    return boards;
  }

  private RankedDeal withHand(Ranks ranks) {
    Hand hand = Hand.of(ranks.label, 1, cardsOf(ranks).toArray());
    List<Hand> dealt = Stream.concat(hands.stream(), Stream.of(hand)).toList();
    return new RankedDeal(table, deck, dealt, board, seen | ranks.cards);
  }

  private RankedDeal withBoard(Ranks ranks) {
    List<Integer> dealt = Stream.concat(board.stream(), cardsOf(ranks).boxed()).toList();
    return new RankedDeal(table, deck, hands, dealt, seen | ranks.cards);
  }

  private static IntStream cardsOf(Ranks ranks) {
    return BitSet.valueOf(new long[] {ranks.cards}).stream();
  }

  private List<Outcome> outcomes(int count, Function<Ranks, RankedDeal> after) {
    List<Ranks> draws = new ArrayList<>();
    addDraws(draws, new Ranks("", 0, 1), count, deck.ranks() - 1);
    return draws.stream().map(ranks -> new Outcome(ranks, after.apply(ranks))).toList();
  }

  /**
   * Highest first. The same ranks may come in any order, which the factors of more and repeats
   * count.
   */
  private void addDraws(List<Ranks> draws, Ranks soFar, int more, int highest) {
    if (more == 0) {
      draws.add(soFar);
      return;
    }
    long taken = seen | soFar.cards;
    for (int rank = highest; rank >= 0; rank--) {
      long ofRank = ((1L << deck.suits()) - 1) << (rank * deck.suits());
      long left = ofRank & ~taken;
      if (left != 0) {
        int repeats = 1 + Long.bitCount(soFar.cards & ofRank);
        double chance = (double) Long.bitCount(left) / (deck.size() - Long.bitCount(taken));
        int card = Long.numberOfTrailingZeros(left);
        addDraws(
            draws,
            new Ranks(
                soFar.label + deck.rankOf(card),
                soFar.cards | 1L << card,
                soFar.probability * chance * more / repeats),
            more - 1,
            rank);
      }
    }
  }
}

package org.lazycfr.internal.ranges;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.CardTable;
import org.lazycfr.api.Hand;
import org.lazycfr.api.PublicTree.Hands;

/** The public cards so far, and the hands that they leave. All states on a board share it. */
final class Board {
  private final CardTable table;
  private final @Nullable Board parent;
  private final List<Integer> cards;
  private final long mask;
  private final List<List<Hand>> hands;
  private final List<BoardHands> sides;
  private final Map<Integer, Board> children = new TreeMap<>();
  private final long pairs;
  private boolean hasShowdown;
  private final Cells[] cells = new Cells[2];

  /** The board with which the game starts. */
  Board(CardTable table) {
    this(table, null, table.board());
  }

  private Board(CardTable table, @Nullable Board parent, List<Integer> cards) {
    this.table = table;
    this.parent = parent;
    this.cards = cards;
    mask = cards.stream().mapToLong(card -> 1L << card).sum();
    hands = table.handsBeside(mask);
    sides = hands.stream().map(BoardHands::new).toList();
    pairs = countPairs(hands);
  }

  CardTable table() {
    return table;
  }

  BoardHands side(int player) {
    return sides.get(player);
  }

  /** The player's hands, in the game's own order. */
  List<Hand> hands(int player) {
    return hands.get(player);
  }

  /** The pairs of hands that can be dealt: the histories of each state on this board. */
  long pairs() {
    return pairs;
  }

  Cells cells(int player) {
    return cells[player];
  }

  int lastCard() {
    return cards.get(cards.size() - 1);
  }

  /** The cards that are neither public nor in a hand, whichever the hands are. */
  int unseenCards() {
    return table.deck().size() - cards.size() - 2 * Long.bitCount(hands.get(0).get(0).mask());
  }

  /** The boards after each card that some pair of hands leaves in the deck. */
  Collection<Board> afterDeal() {
    if (children.isEmpty()) {
      for (int card = 0; card < table.deck().size(); card++) {
        if ((mask & 1L << card) == 0) {
          children.put(
              card,
              new Board(table, this, Stream.concat(cards.stream(), Stream.of(card)).toList()));
        }
      }
      children.values().removeIf(child -> child.pairs == 0);
    }
    return children.values();
  }

  void noteShowdown() {
    hasShowdown = true;
  }

  /** Numbers the hands here and on all later boards, once it is known where they are ranked. */
  void finish() {
    List<int[]> strengths =
        hands.stream().map(own -> own.stream().mapToInt(this::strength).toArray()).toList();
    int[] distinct = strengths.stream().flatMapToInt(Arrays::stream).distinct().sorted().toArray();
    for (int player = 0; player < 2; player++) {
      side(player)
          .number(
              Arrays.stream(strengths.get(player))
                  .map(each -> Arrays.binarySearch(distinct, each))
                  .toArray());
    }
    for (int player = 0; player < 2; player++) {
      side(player).link(side(1 - player), parent == null ? null : parent.side(player));
    }
    Arrays.setAll(cells, player -> new Cells(side(player), side(1 - player)));
    children.values().forEach(Board::finish);
  }

  private int strength(Hand hand) {
    return hasShowdown ? table.strength().of(hand, cards) : 0;
  }

  /** All pairs, less those that share a card. Twins share two, so they come off twice. */
  private static long countPairs(List<List<Hand>> hands) {
    int[] holding = new int[Hands.CARDS];
    LongSet masks = new LongOpenHashSet();
    for (Hand hand : hands.get(1)) {
      holding[BoardHands.card(hand, 0)]++;
      holding[BoardHands.card(hand, 1)]++;
      masks.add(hand.mask());
    }
    return hands.get(0).stream()
        .mapToLong(
            hand ->
                hands.get(1).size()
                    - holding[BoardHands.card(hand, 0)]
                    - holding[BoardHands.card(hand, 1)]
                    + (masks.contains(hand.mask()) ? 1 : 0))
        .sum();
  }
}

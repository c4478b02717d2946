package org.lazycfr.internal.ranges;

import com.google.common.math.LongMath;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.CardTable;
import org.lazycfr.api.Hand;
import org.lazycfr.api.PublicTree.Hands;

/** The public cards so far, and the hands that they leave. All states on a board share it. */
final class DealtBoard {
  /**
   * One set of cards that a deal can bring.
   *
   * @param move the deal's move whose compiled board stands for these cards
   * @param symmetry takes that board's cards, and all play after them, to these cards
   */
  record Draw(long cards, int move, DealtBoard board, Permutation symmetry) {}

  /**
   * The draws after a symmetry has renamed their cards, sorted by the bits of the renamed cards.
   */
  @SuppressWarnings("ArrayRecordComponent") // The array is for searching, and never compared.
  record RenamedDraws(Permutation symmetry, List<Draw> draws, long[] cards, List<String> labels) {}

  private final CardTable table;
  private final @Nullable DealtBoard parent;
  private final List<Integer> cards;
  private final long mask;
  private final List<BoardHands> sides;
  private final List<Permutation> symmetries;
  private final long copies;
  private final List<DealtBoard> children = new ArrayList<>();
  private final List<Draw> draws = new ArrayList<>();
  private final long pairs;
  private final int[] classes;
  private boolean hasShowdown;
  private int cardsToDeal;
  private final int street;
  private volatile @Nullable RenamedDraws latestRenamed;
  private final LeafSumPlan[] sumPlans = new LeafSumPlan[2];
  private final HandOrbits[] orbits = new HandOrbits[2];

  /** The board with which the game starts. The symmetries form a group, with the identity first. */
  DealtBoard(CardTable table, List<Permutation> symmetries) {
    this(table, null, table.board(), symmetries, 1);
  }

  private DealtBoard(
      CardTable table,
      @Nullable DealtBoard parent,
      List<Integer> cards,
      List<Permutation> symmetries,
      long copies) {
    this.table = table;
    this.parent = parent;
    this.cards = cards;
    this.symmetries = symmetries;
    this.copies = copies;
    mask = cards.stream().mapToLong(card -> 1L << card).sum();
    List<List<Hand>> hands = table.handsBeside(mask);
    street = parent == null ? 0 : parent.street + 1;
    BoardHands first = new BoardHands(hands.get(0));
    // Equal ranges share all that is made of them, which is most of a board's memory.
    sides =
        List.of(
            first,
            (parent == null || parent.isShared()) && hands.get(0).equals(hands.get(1))
                ? first
                : new BoardHands(hands.get(1)));
    pairs = countPairs(hands);
    classes = hands.stream().mapToInt(own -> countClasses(own, symmetries)).toArray();
  }

  static List<Integer> append(List<Integer> cards, long more) {
    return Stream.concat(cards.stream(), BitSet.valueOf(new long[] {more}).stream().boxed())
        .toList();
  }

  /** Whether both players have the same hands. */
  boolean isShared() {
    return sides.get(0) == sides.get(1);
  }

  List<Integer> cards() {
    return cards;
  }

  /** The game's symmetries that leave every deal on this board unchanged. */
  List<Permutation> symmetries() {
    return symmetries;
  }

  /** How many of the whole game's boards this one stands for. */
  long copies() {
    return copies;
  }

  HandOrbits orbits(int player) {
    return orbits[player];
  }

  boolean hasShowdown() {
    return hasShowdown;
  }

  /** The number of deals so far. */
  int street() {
    return street;
  }

  CardTable table() {
    return table;
  }

  BoardHands side(int player) {
    return sides.get(player);
  }

  /** The pairs of hands that can be dealt: the histories of each state on this board. */
  long pairs() {
    return pairs;
  }

  /** The number of the player's hands, if hands that are alike count as one. */
  int classes(int player) {
    return classes[player];
  }

  LeafSumPlan sumPlan(int player) {
    return sumPlans[player];
  }

  /** The bits of the latest deal. */
  long lastCards() {
    return parent == null ? 0 : mask ^ parent.mask;
  }

  /** The number of cards in the next deal, or 0 if the compiler has met no deal on this board. */
  int cardsToDeal() {
    return cardsToDeal;
  }

  /** The probability of each outcome of the next deal that no hand rules out. */
  double dealProbability() {
    return 1.0 / LongMath.binomial(unseenCards(), cardsToDeal);
  }

  /** A line of play asks again and again about one symmetry, and a flop has 22,100 draws. */
  RenamedDraws renamedBy(Permutation symmetry) {
    RenamedDraws renamed = latestRenamed;
    if (renamed == null || !renamed.symmetry.equals(symmetry)) {
      List<Draw> sorted =
          draws.stream()
              .sorted(
                  Comparator.comparing(draw -> symmetry.ofMask(draw.cards), Long::compareUnsigned))
              .toList();
      long[] images = sorted.stream().mapToLong(draw -> symmetry.ofMask(draw.cards)).toArray();
      renamed =
          new RenamedDraws(
              symmetry, sorted, images, Arrays.stream(images).mapToObj(table::labelOf).toList());
      latestRenamed = renamed;
    }
    return renamed;
  }

  /** The cards that are neither public nor in a hand, whichever the hands are. */
  int unseenCards() {
    return table.deck().size() - cards.size() - 2 * Long.bitCount(side(0).hand(0).mask());
  }

  /**
   * The boards after each deal of so many cards that some pair of hands leaves in the deck. Of
   * deals that are alike, the first has one.
   */
  List<DealtBoard> afterDeal(int count) {
    if (children.isEmpty()) {
      cardsToDeal = count;
      Map<Long, Draw> byCards = new TreeMap<>(Long::compareUnsigned);
      for (long dealt : table.deals(count, mask)) {
        if (!byCards.containsKey(dealt)) {
          addChild(dealt, byCards);
        }
      }
      draws.addAll(byCards.values());
    }
    return children;
  }

  /** The boards that {@link #afterDeal} has made. There are none if the game deals no more. */
  List<DealtBoard> later() {
    return children;
  }

  /** Every draw behind {@link #afterDeal}, in the deck's order. */
  List<Draw> draws() {
    return draws;
  }

  private void addChild(long dealt, Map<Long, Draw> byCards) {
    List<Permutation> remaining =
        symmetries.stream().filter(symmetry -> symmetry.ofMask(dealt) == dealt).toList();
    DealtBoard child =
        new DealtBoard(
            table,
            this,
            append(cards, dealt),
            remaining,
            copies * symmetries.size() / remaining.size());
    if (child.pairs > 0) {
      symmetries.forEach(
          symmetry ->
              byCards.putIfAbsent(
                  symmetry.ofMask(dealt),
                  new Draw(symmetry.ofMask(dealt), children.size(), child, symmetry)));
      children.add(child);
    }
  }

  void noteShowdown() {
    hasShowdown = true;
  }

  /** Numbers the hands here and on all later boards, once it is known where they are ranked. */
  void finish() {
    int players = isShared() ? 1 : 2;
    List<int[]> strengths =
        sides.stream()
            .limit(players)
            .map(
                own ->
                    IntStream.range(0, own.size()).map(hand -> strength(own.hand(hand))).toArray())
            .toList();
    int[] distinct = distinct(strengths);
    for (int player = 0; player < players; player++) {
      side(player)
          .number(
              Arrays.stream(strengths.get(player))
                  .map(each -> Arrays.binarySearch(distinct, each))
                  .toArray());
      side(player).descend(parent == null ? null : parent.side(player));
    }
    for (int player = 0; player < players; player++) {
      side(player).link(side(1 - player));
    }
    Arrays.setAll(
        sumPlans,
        player -> player < players ? new LeafSumPlan(side(player), side(1 - player)) : sumPlans[0]);
    Arrays.setAll(
        orbits, player -> player < players ? new HandOrbits(side(player), symmetries) : orbits[0]);
    children.forEach(DealtBoard::finish);
  }

  private static int[] distinct(List<int[]> strengths) {
    IntSet all = new IntOpenHashSet();
    strengths.forEach(own -> all.addAll(IntArrayList.wrap(own)));
    return all.intStream().sorted().toArray();
  }

  private int strength(Hand hand) {
    return hasShowdown ? table.strength().of(hand, cards) : 0;
  }

  /** All pairs, less those that share a card. Equal hands share two, so they come off twice. */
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

  private static int countClasses(List<Hand> hands, List<Permutation> symmetries) {
    return symmetries.size() == 1
        ? hands.size()
        : (int)
            hands.stream()
                .map(Hand::mask)
                .filter(
                    cards ->
                        symmetries.stream().allMatch(symmetry -> symmetry.ofMask(cards) >= cards))
                .count();
  }
}

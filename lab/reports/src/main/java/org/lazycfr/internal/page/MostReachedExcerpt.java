package org.lazycfr.internal.page;

import com.google.common.collect.MinMaxPriorityQueue;
import com.google.common.hash.Hashing;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.Position;
import org.lazycfr.internal.form.StrategyProfile;

/**
 * Chooses the part of a game that fits on a page: its most reached positions, and in history form
 * the most reached infosets besides. Flops are many and about equally likely, so by reach alone the
 * page would have the first decision of hundreds. It takes them one by one instead, each whole.
 */
final class MostReachedExcerpt {
  private static final int MOST_FURTHER_INFOSETS = 10_000;

  /**
   * In a game too large to show whole, a hand is left out below this share of a state's greatest
   * weight.
   */
  private static final double LEAST_WEIGHT = 1e-3;

  /**
   * A move that is not followed yet. Its position is made again then, since a public state's is
   * large.
   *
   * @param flop the turn of the line's flop, or 0 before any
   */
  private record Step(
      ShownPosition from, GameExcerpt.Place place, int move, long flop, double reach, int order) {}

  /** Of equally reached infosets, the one that was offered earlier is kept. */
  private record Offer(InfosetValues appraised, long order) {}

  private final GameExcerpt excerpt;
  private final Queue<Offer> further =
      MinMaxPriorityQueue.orderedBy(
              Comparator.comparingDouble((Offer offer) -> -offer.appraised().reach())
                  .thenComparingLong(Offer::order))
          .maximumSize(MOST_FURTHER_INFOSETS)
          .create();
  private final boolean takesOffers;
  private final double leftOutReach;
  private final long budget;
  private final double leastReach;
  private int steps;
  private long offers;

  /**
   * The budget is about how many characters the positions may take. It keeps no position or infoset
   * below the least reach.
   */
  MostReachedExcerpt(StrategyProfile profile, ShownPosition root, long budget, double leastReach) {
    this.budget = budget;
    this.leastReach = leastReach;
    boolean hasHands = root.position().cards().isPresent();
    excerpt =
        new GameExcerpt(
            hasHands && 40 * profile.sequencesWithin(StrategyProfile.ALL_STREETS) > budget
                ? LEAST_WEIGHT
                : 0,
            root.shared());
    PriorityQueue<Step> frontier =
        new PriorityQueue<>(
            Comparator.comparingLong(Step::flop)
                .thenComparingDouble(step -> -step.reach())
                .thenComparingInt(Step::order));
    keep(root, 0, frontier);
    while (!frontier.isEmpty()
        && excerpt.characters() < budget
        && frontier.element().reach() >= leastReach) {
      Step step = frontier.remove();
      step.place()
          .next()
          .set(step.move(), keep(step.from().after(step.move()), step.flop(), frontier));
    }
    leftOutReach = frontier.stream().mapToDouble(Step::reach).max().orElse(GameExcerpt.LEFT_OUT);
    takesOffers = !hasHands && !frontier.isEmpty();
  }

  boolean takesOffers() {
    return takesOffers;
  }

  void offer(InfosetValues appraised) {
    if (takesOffers && appraised.reach() >= leastReach && !excerpt.has(appraised.infoset())) {
      further.add(new Offer(appraised, offers++));
    }
  }

  /** Called once, when all infosets have been offered. */
  GameExcerpt.Content finish() {
    long limit = excerpt.characters() + budget / 4;
    Stream.generate(further::remove)
        .limit(further.size())
        .map(Offer::appraised)
        .takeWhile(each -> excerpt.characters() + each.infoset().key().length() < limit)
        .forEach(excerpt::add);
    return excerpt.content(leftOutReach);
  }

  private int keep(ShownPosition shown, long flop, Queue<Step> frontier) {
    int number = excerpt.add(shown, true);
    GameExcerpt.Place place = excerpt.place(number);
    Position position = shown.position();
    List<String> moves = position.moves();
    // No deck has so many single cards.
    boolean dealsFlop =
        flop == 0
            && position.cards().isPresent()
            && place.actor() == HistoryTree.CHANCE
            && moves.size() > Long.SIZE;
    for (int move = 0; move < moves.size(); move++) {
      if (place.next().getInt(move) == GameExcerpt.LEFT_OUT) {
        long turn = dealsFlop ? turnOf(moves.get(move)) : flop;
        frontier.add(new Step(shown, place, move, turn, position.after(move).reach(), steps++));
      }
    }
    return number;
  }

  /** Shuffles the flops, so that the first few are varied, and the same after every line. */
  private static long turnOf(String flop) {
    return 1 + Hashing.murmur3_32_fixed().hashUnencodedChars(flop).padToLong();
  }
}

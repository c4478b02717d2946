package org.lazycfr.internal.page;

import com.google.common.collect.MinMaxPriorityQueue;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.StrategyProfile;

/**
 * Chooses the part of a game that fits on a page: its most reached positions, and in history form
 * the most reached infosets besides.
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
   */
  private record Step(
      ShownPosition from, GameExcerpt.Place place, int move, double reach, int order) {}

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
            root.unsolved());
    PriorityQueue<Step> frontier =
        new PriorityQueue<>(
            Comparator.comparingDouble(Step::reach).reversed().thenComparingInt(Step::order));
    keep(root, frontier);
    while (!frontier.isEmpty()
        && excerpt.characters() < budget
        && frontier.element().reach() >= leastReach) {
      Step step = frontier.remove();
      step.place().next().set(step.move(), keep(step.from().after(step.move()), frontier));
    }
    leftOutReach = frontier.isEmpty() ? GameExcerpt.LEFT_OUT : frontier.element().reach();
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

  private int keep(ShownPosition shown, Queue<Step> frontier) {
    int number = excerpt.add(shown, true);
    GameExcerpt.Place place = excerpt.place(number);
    for (int move = 0; move < place.next().size(); move++) {
      if (place.next().getInt(move) == GameExcerpt.LEFT_OUT) {
        frontier.add(new Step(shown, place, move, shown.position().after(move).reach(), steps++));
      }
    }
    return number;
  }
}

package org.lazycfr.internal.page;

import com.fasterxml.jackson.annotation.JsonFormat;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.internal.form.Appraised;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.Labelled;
import org.lazycfr.internal.form.Position;
import org.lazycfr.internal.strategy.Greatest;

/**
 * The part of a game that fits on a page: its most reached positions with their infosets, and in
 * history form the most reached infosets besides. Positions are chosen at once, and the infosets'
 * numbers are taken as they stream by.
 */
final class Excerpt {
  private static final int LEFT_OUT = -1;
  private static final int MOST_FURTHER_INFOSETS = 10_000;

  /**
   * In a game too large to show whole, a hand is left out below this share of a state's greatest
   * weight.
   */
  private static final double LEAST_WEIGHT = 1e-3;

  /**
   * A position on the page.
   *
   * @param moves the number of a list of labels
   * @param group the number of its infosets' group, or -1
   * @param next by move, the number of a place, or -1 if it is left out
   */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record Place(
      int actor,
      double reach,
      double payoff,
      boolean showdown,
      int moves,
      int group,
      DoubleArrayList probabilities,
      IntArrayList next) {}

  /**
   * What the page's script is given.
   *
   * @param leftOutReach the greatest reach of a position that is left out, or -1 if none is
   * @param leastWeight the share below which hands are left out
   */
  record Content(
      List<List<String>> labels,
      List<Place> places,
      List<InfosetGroup> groups,
      double leftOutReach,
      double leastWeight) {}

  /**
   * A move that is not followed yet. Its position is made again then, since a public state's is
   * large.
   */
  private record Step(Position from, Place place, int move, double reach, int order) {}

  private record Wanted(int group, double weight) {}

  private final Map<List<String>, Integer> labels = new LinkedHashMap<>();
  private final List<Place> places = new ArrayList<>();
  private final List<InfosetGroup> groups = new ArrayList<>();

  /** By player and key, since in compact form several infosets have one number. */
  private final List<Map<String, Wanted>> wanted = List.of(new HashMap<>(), new HashMap<>());

  private final Set<String> publicKeys = new HashSet<>();
  private final Greatest<Appraised> further = new Greatest<>(MOST_FURTHER_INFOSETS);
  private final PriorityQueue<Step> frontier =
      new PriorityQueue<>(
          Comparator.comparingDouble(Step::reach).reversed().thenComparingInt(Step::order));
  private final boolean hasHands;
  private final long budget;
  private final double leastWeight;
  private long spent;
  private int steps;

  /** The budget is about how many characters the positions may take. */
  Excerpt(GameForm game, Position root, long budget) {
    this.budget = budget;
    hasHands = root.cards().isPresent();
    long sequences = game.sequencesWithin(GameForm.ALL_STREETS);
    leastWeight = hasHands && 25 * sequences > budget ? LEAST_WEIGHT : 0;
    keep(root);
    while (!frontier.isEmpty() && spent < budget) {
      Step step = frontier.remove();
      step.place().next().set(step.move(), keep(step.from().after(step.move())));
    }
  }

  boolean keeps(Position position) {
    return publicKeys.contains(position.publicKey());
  }

  void offer(Appraised appraised) {
    Wanted slot = wanted.get(appraised.infoset().player()).get(appraised.infoset().key());
    if (slot != null) {
      groups.get(slot.group()).add(appraised, slot.weight());
    } else if (!hasHands) {
      further.offer(appraised, appraised.reach());
    }
  }

  /** Called once, when all infosets have been offered. */
  Content finish() {
    long limit = spent + budget / 4;
    for (Appraised appraised : further.inOrder()) {
      Labelled infoset = appraised.infoset();
      spent += InfosetGroup.cost(infoset, "");
      if (spent > limit) {
        break;
      }
      InfosetGroup group = new InfosetGroup(infoset.player(), "", numberOf(infoset.actions()));
      group.add(appraised, 1);
      groups.add(group);
    }
    return new Content(
        List.copyOf(labels.keySet()),
        places,
        groups,
        frontier.isEmpty() ? LEFT_OUT : frontier.element().reach(),
        leastWeight);
  }

  /** Adds a position with the leaves just after it, and returns its number. */
  private int keep(Position position) {
    int number = places.size();
    List<String> moves = position.moves();
    Place place =
        new Place(
            position.actor(),
            InfosetGroup.roundedReach(position.reach()),
            position.payoff(),
            position.isShowdown(),
            numberOf(moves),
            want(position),
            new DoubleArrayList(moves.size()),
            new IntArrayList(moves.size()));
    places.add(place);
    publicKeys.add(position.publicKey());
    spent += 40 + 15L * moves.size();
    for (int move = 0; move < moves.size(); move++) {
      Position child = position.after(move);
      place.probabilities().add(InfosetGroup.roundedReach(child.probability()));
      if (child.actor() == HistoryTree.TERMINAL) {
        place.next().add(keep(child));
      } else {
        place.next().add(LEFT_OUT);
        frontier.add(new Step(position, place, move, child.reach(), steps++));
      }
    }
    return number;
  }

  /** Notes a position's infosets, and returns their group. Several histories may share it. */
  private int want(Position position) {
    List<Position.Held> infosets = position.infosets();
    if (infosets.isEmpty()) {
      return LEFT_OUT;
    }
    Map<String, Wanted> slots = wanted.get(position.actor());
    Wanted earlier = slots.get(infosets.get(0).infoset().key());
    if (earlier != null) {
      return earlier.group();
    }
    double least =
        leastWeight * infosets.stream().mapToDouble(Position.Held::weight).max().orElseThrow();
    for (Position.Held held : infosets) {
      if (held.weight() >= least) {
        slots.put(held.infoset().key(), new Wanted(groups.size(), held.weight()));
        spent += InfosetGroup.cost(held.infoset(), position.publicKey());
      }
    }
    groups.add(
        new InfosetGroup(position.actor(), position.publicKey(), numberOf(position.moves())));
    return groups.size() - 1;
  }

  private int numberOf(List<String> moves) {
    if (!labels.containsKey(moves)) {
      spent += moves.stream().mapToLong(label -> label.length() + 3).sum();
    }
    return labels.computeIfAbsent(moves, absent -> labels.size());
  }
}

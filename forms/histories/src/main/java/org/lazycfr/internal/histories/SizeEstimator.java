package org.lazycfr.internal.histories;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import org.lazycfr.api.State;

/**
 * Counts a game's histories depth by depth. A narrow depth is counted in full. Of a wider one it
 * follows a seeded sample, in which each state is weighted by the number that it stands for (Knuth,
 * 1975). Each <i>stratum</i> of states that look alike gets an equal part of the sample, so that a
 * rare kind of state with much below it is not missed (Chen, 1992). It counts again with a wider
 * sample until two counts agree.
 */
public final class SizeEstimator {
  // The most states that are made at one depth, in the first count and in the widest.
  private static final int FIRST_WIDTH = 256;
  private static final int LAST_WIDTH = 4096;

  /** A second count of a smaller game would add noticeably to the time of building it. */
  private static final double SMALL = 500_000;

  /** No decision depends on the size of a larger game, so it need only be roughly right. */
  private static final double VAST = 1e13;

  /** Past this depth the sample narrows, so that a very deep game is counted quickly too. */
  private static final int WIDE_DEPTHS = 64;

  /**
   * A state, with the number of histories that it stands for.
   *
   * @param moveSum of the moves' indices from the root. Games order their moves by size, as bids
   *     are, so the sum often tells how much of the game is used up.
   */
  private record Sampled(State state, double weight, long moveSum) {
    long stratum() {
      long leadingBits = moveSum & -Math.max(1, Long.highestOneBit(moveSum) >> 4);
      return (3 * leadingBits + state.player()) << Integer.SIZE | state.moves();
    }
  }

  private final BiPredicate<State, Integer> isPlayed;
  private final Random random = new Random(1);
  private final Map<Long, List<Sampled>> nextDepth = new LinkedHashMap<>();
  private double histories;
  private double terminals;
  private double nonZeroLeaves;
  private boolean isExact = true;

  private SizeEstimator(BiPredicate<State, Integer> isPlayed) {
    this.isPlayed = isPlayed;
  }

  /** It checks no state, and gives the same estimate every time. */
  public static GameSize estimate(State root) {
    return estimate(root, (state, move) -> true);
  }

  /** The size of the part of a game that only some moves lead to. */
  public static GameSize estimate(State root, BiPredicate<State, Integer> isPlayed) {
    GameSize size = new SizeEstimator(isPlayed).count(root, FIRST_WIDTH);
    boolean isSettled = size.isExact() || size.histories() < SMALL;
    for (int width = 4 * FIRST_WIDTH; !isSettled && width <= LAST_WIDTH; width *= 4) {
      double earlier = size.histories();
      size = new SizeEstimator(isPlayed).count(root, width);
      double change = Math.max(earlier / size.histories(), size.histories() / earlier);
      isSettled = change < (earlier > VAST ? 3 : 1.05);
    }
    return size;
  }

  private GameSize count(State root, int width) {
    meet(new Sampled(root, 1, 0));
    for (int depth = 1;
        !nextDepth.isEmpty() && depth <= StateRules.MAX_DEPTH && histories < 1e300;
        depth++) {
      List<List<Sampled>> strata = new ArrayList<>(nextDepth.values());
      nextDepth.clear();
      // What a small stratum does not need goes to the larger ones.
      strata.sort(Comparator.comparingLong(SizeEstimator::children));
      long left = Math.max(WIDE_DEPTHS, width * WIDE_DEPTHS / Math.max(depth, WIDE_DEPTHS));
      for (int i = 0; i < strata.size(); i++) {
        long share = Math.max(1, left / (strata.size() - i));
        if (children(strata.get(i)) <= share) {
          strata.get(i).forEach(this::meetAllChildren);
        } else {
          meetSomeChildren(strata.get(i), (int) share);
        }
        left -= Math.min(share, children(strata.get(i)));
      }
    }
    return new GameSize(histories, terminals, nonZeroLeaves, isExact && nextDepth.isEmpty());
  }

  private static long children(List<Sampled> stratum) {
    return (long) stratum.size() * stratum.get(0).state().moves();
  }

  private void meetAllChildren(Sampled parent) {
    for (int move = 0; move < parent.state().moves(); move++) {
      meetChild(parent, move, parent.weight());
    }
  }

  /** Lines the children up by their move, and draws one from each of some parts of equal weight. */
  private void meetSomeChildren(List<Sampled> stratum, int parts) {
    isExact = false;
    int moves = stratum.get(0).state().moves();
    double[] weightUpTo = new double[stratum.size()];
    double total = 0;
    for (int i = 0; i < weightUpTo.length; i++) {
      total += stratum.get(i).weight();
      weightUpTo[i] = total;
    }
    for (int part = 0; part < parts; part++) {
      double place = (part + (double) random.nextFloat()) * moves / parts;
      int found = Arrays.binarySearch(weightUpTo, place % 1 * total);
      meetChild(stratum.get(found < 0 ? -found - 1 : found), (int) place, total * moves / parts);
    }
  }

  private void meetChild(Sampled parent, int move, double weight) {
    State child = isPlayed.test(parent.state(), move) ? parent.state().next(move) : null;
    if (child != null) {
      meet(new Sampled(child, weight, parent.moveSum() + move));
    }
  }

  private void meet(Sampled sampled) {
    histories += sampled.weight();
    if (sampled.state().kind() == State.Kind.TERMINAL) {
      terminals += sampled.weight();
      nonZeroLeaves += sampled.state().payoff() == 0 ? 0 : sampled.weight();
    } else {
      nextDepth.computeIfAbsent(sampled.stratum(), key -> new ArrayList<>()).add(sampled);
    }
  }
}

package org.lazycfr.internal.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lazycfr.api.InfosetTree;

/**
 * A pair of plans that comes ever closer to an equilibrium of one game in sequence form. Each step
 * solves a {@link NearbyProgram} for each player, and gains about four digits.
 */
final class Refinement {
  private static final double FIRST_RADIUS = 1e-4;
  private static final double NARROWING = 1e-4;
  private static final double LEAST_RADIUS = 1e-290;

  /** In units of the radius, what the library's tolerances may leave of a 0. */
  private static final double NOISE = 1e-6;

  private final ExactPayoffs payoffs;
  private final PrecisePlan[] plans = new PrecisePlan[2];
  private final double[] radius = {FIRST_RADIUS, FIRST_RADIUS};

  /**
   * By player, the sequences that the programs have. Since none ever leaves, steps cannot go in a
   * circle.
   */
  private final List<BitSet> candidates = List.of(new BitSet(), new BitSet());

  private boolean hasNarrowed;

  /** Sequences that are played less often than the floor are dropped from the start. */
  Refinement(ExactPayoffs payoffs, IntFunction<double[]> start, double floor) {
    this.payoffs = payoffs;
    Arrays.setAll(plans, player -> PrecisePlan.of(payoffs, player, start.apply(player), floor));
    admit(0);
    admit(1);
  }

  void admitAll() {
    for (int player = 0; player < 2; player++) {
      candidates.get(player).set(0, plans[player].played.length);
    }
  }

  PrecisePlan plan(int player) {
    return plans[player];
  }

  /** NashConv, in the matrix's units. */
  double gap() {
    return plans[0].guarantee.add(plans[1].guarantee).negate().doubleValue();
  }

  /** The most that the opponent's reply to the player's plan may fall short by, and still tie. */
  double tie(int player) {
    return NOISE * radius[player];
  }

  /**
   * Moves both plans. Returns whether they are then as good as programs of this radius can make
   * them.
   */
  boolean step(Function<LinearProgram, Optional<double[]>> library) {
    boolean isSettled = true;
    for (int player = 0; player < 2; player++) {
      PrecisePlan before = plans[player];
      NearbyProgram program =
          new NearbyProgram(payoffs, candidates, plans[player], plans[1 - player], radius);
      Optional<double[]> optimum = library.apply(program.program());
      if (optimum.isPresent()) {
        plans[player] = plans[player].moved(program.movesAt(optimum.get()), radius[player], NOISE);
      }
      if (optimum.isEmpty() || program.isHeldBack(optimum.get())) {
        radius[player] = Math.min(1, radius[player] / NARROWING);
        isSettled = false;
      }
      if (admit(1 - player)) {
        isSettled = false;
        // The move ignored some replies. If they punish it, steps from there would stray ever
        // further, and admit most of the game.
        if (plans[player].guarantee.compareTo(before.guarantee) < 0) {
          plans[player] = before;
        }
      }
    }
    return isSettled;
  }

  /**
   * Whether the gap is so small, after a look through a narrower radius, that the ties can be
   * trusted.
   */
  boolean showsItsTies() {
    return hasNarrowed && gap() <= Math.min(tie(0), tie(1));
  }

  void narrowToGap() {
    Arrays.fill(radius, Math.min(FIRST_RADIUS, gap() / NARROWING));
  }

  void narrow() {
    hasNarrowed = true;
    Arrays.setAll(radius, player -> Math.max(LEAST_RADIUS, NARROWING * radius[player]));
  }

  /**
   * Adds to the candidates what the player plays, and a best action wherever they lack one. Returns
   * whether they lacked any. Admitting all that tie would make the programs ten times as large.
   */
  private boolean admit(int player) {
    InfosetTree tree = payoffs.infosets(player);
    BitSet known = candidates.get(player);
    double[] lost = plans[1 - player].shortfalls;
    boolean hasLacked = false;
    IntStream.range(0, lost.length)
        .filter(sequence -> plans[player].played[sequence] > 0)
        .forEach(known::set);
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      int first = tree.firstSequence(infoset);
      int end = first + tree.actions(infoset);
      if (known.get(tree.parentSequence(infoset))
          && IntStream.range(first, end)
              .noneMatch(sequence -> known.get(sequence) && lost[sequence] <= tie(1 - player))) {
        IntStream.range(first, end).filter(each -> lost[each] == 0).limit(1).forEach(known::set);
        hasLacked = true;
      }
    }
    return hasLacked;
  }
}

package org.lazycfr.internal.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lazycfr.api.InfosetTree;

/**
 * One player's linear program in sequence form, magnified around a pair of plans. Its unknowns are
 * the moves from the player's plan, in units of a radius, so the library's tolerances shrink with
 * the radius.
 *
 * <p>A plan guarantees what a best response would win against the opponent's plan, less both
 * players' expected shortfalls. The program minimises those, in units of both radii, as iterative
 * refinement does (Gleixner, Steffy and Wolter, 2016). Each move also has a small price, so of the
 * best plans it takes the nearest. A far one would have holes that the restricted game cannot show.
 */
final class NearbyProgram {
  /** No move and no price is larger. Beyond this the library loses the digits that we need. */
  private static final double LARGEST = 1e5;

  private static final double PRICE_OF_MOVE = 1e-4;

  private static final int NONE = -1;

  private final ExactPayoffs payoffs;
  private final PrecisePlan own;
  private final PrecisePlan other;
  private final double radius;
  private final double opponentRadius;
  private final LinearProgram program = new LinearProgram();

  // By the player's sequence, the unknowns for its rise and its fall.
  private final int[] rises;
  private final int[] falls;

  /** By the opponent's sequence, the row that gives the change in its shortfall. */
  private final int[] rows;

  NearbyProgram(
      ExactPayoffs payoffs,
      List<BitSet> candidates,
      PrecisePlan own,
      PrecisePlan other,
      double[] radii) {
    this.payoffs = payoffs;
    this.own = own;
    this.other = other;
    radius = radii[own.player];
    opponentRadius = radii[other.player];
    BitSet owns = candidates.get(own.player);
    BitSet others = candidates.get(other.player);
    int[] entries =
        IntStream.range(0, payoffs.entries())
            .filter(
                entry ->
                    owns.get(payoffs.sequence(own.player, entry))
                        && others.get(payoffs.sequence(other.player, entry)))
            .toArray();
    rises = new int[own.played.length];
    falls = new int[own.played.length];
    rows = new int[other.played.length];
    Stream.of(rises, falls, rows).forEach(numbers -> Arrays.fill(numbers, NONE));
    addMoves(owns, infosetsAbove(own.player, entries));
    addReplies(others, infosetsAbove(other.player, entries));
    for (int entry : entries) {
      int row = rows[payoffs.sequence(other.player, entry)];
      if (row != NONE) {
        setMove(row, payoffs.sequence(own.player, entry), payoffs.rounded(own.player, entry));
      }
    }
  }

  LinearProgram program() {
    return program;
  }

  /** By sequence, in units of the radius. */
  double[] movesAt(double[] optimum) {
    IntToDoubleFunction value = unknown -> unknown == NONE ? 0 : optimum[unknown];
    return IntStream.range(0, rises.length)
        .mapToDouble(
            sequence -> value.applyAsDouble(rises[sequence]) - value.applyAsDouble(falls[sequence]))
        .toArray();
  }

  /** Whether an unknown with a price has come near a bound that only the radius sets. */
  boolean isHeldBack(double[] optimum) {
    return IntStream.range(0, optimum.length)
        .anyMatch(
            unknown ->
                Math.abs(optimum[unknown]) > LARGEST / 2 && program.cost.getDouble(unknown) != 0);
  }

  /**
   * The player's infosets that lead to any of the entries, parents first. The others change
   * nothing.
   */
  private int[] infosetsAbove(int player, int[] entries) {
    InfosetTree tree = payoffs.infosets(player);
    boolean[] leads = new boolean[tree.sequences()];
    Arrays.stream(entries).forEach(entry -> leads[payoffs.sequence(player, entry)] = true);
    BitSet above = new BitSet();
    for (int infoset = tree.size() - 1; infoset >= 0; infoset--) {
      for (int action = 0; action < tree.actions(infoset); action++) {
        if (leads[tree.firstSequence(infoset) + action]) {
          above.set(infoset);
          leads[tree.parentSequence(infoset)] = true;
        }
      }
    }
    return above.stream().toArray();
  }

  /** The moves at an infoset add up to the move of the sequence before it. */
  private void addMoves(BitSet candidates, int[] infosets) {
    InfosetTree tree = payoffs.infosets(own.player);
    for (int infoset : infosets) {
      int flow = program.addRow();
      setMove(flow, tree.parentSequence(infoset), -1);
      for (int action = 0; action < tree.actions(infoset); action++) {
        int sequence = tree.firstSequence(infoset) + action;
        if (candidates.get(sequence)) {
          double price = Math.min(LARGEST, other.shortfalls[sequence] / opponentRadius);
          double mostFall = Math.min(LARGEST, own.played[sequence] / radius);

          rises[sequence] = program.addUnknown(0, Double.POSITIVE_INFINITY, PRICE_OF_MOVE + price);
          falls[sequence] =
              mostFall == 0 ? NONE : program.addUnknown(0, mostFall, PRICE_OF_MOVE - price);
          setMove(flow, sequence, 1);
        }
      }
    }
  }

  /**
   * A reply's shortfall changes by what the player gains after it, less what it gains at the
   * reply's infoset.
   */
  private void addReplies(BitSet candidates, int[] infosets) {
    InfosetTree tree = payoffs.infosets(other.player);
    for (int infoset : infosets) {
      int gain = program.addUnknown(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
      if (tree.parentSequence(infoset) > 0) {
        program.set(rows[tree.parentSequence(infoset)], gain, 1);
      }
      for (int action = 0; action < tree.actions(infoset); action++) {
        int sequence = tree.firstSequence(infoset) + action;
        if (candidates.get(sequence)) {
          rows[sequence] = program.addRow();
          int change =
              program.addUnknown(
                  -Math.min(LARGEST, own.shortfalls[sequence] / radius),
                  Double.POSITIVE_INFINITY,
                  Math.min(LARGEST, other.played[sequence] / opponentRadius));
          program.set(rows[sequence], gain, -1);
          program.set(rows[sequence], change, -1);
        }
      }
    }
  }

  private void setMove(int row, int sequence, double weight) {
    if (rises[sequence] != NONE) {
      program.set(row, rises[sequence], weight);
    }
    if (falls[sequence] != NONE) {
      program.set(row, falls[sequence], -weight);
    }
  }
}

package org.lazycfr.internal.diagnostics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.Storage;
import org.lazycfr.api.Update;
import org.lazycfr.api.Updater;
import org.lazycfr.internal.histories.SequenceForm;

/** One player's exact rewards, masses and segments over a run. */
final class RegretLedger {
  /** The true external regret, and Theorem 1's bound on it, or NaN. */
  record Regret(double external, double bound) {}

  private final CompiledGame game;
  private final InfosetTree tree;
  private final int player;
  private final ToDoubleFunction<Update> boundTerm;
  private final Updater segment;

  // By sequence.
  private final double[] weights;
  private final double[] strategy;
  private final double[] plan;
  private final double[] scratch;
  private final double[] totalLeafRewards;
  private final double[] segmentRewards;

  // By infoset. The marks are not a bit set, because a solver's threads write them side by side.
  private final boolean[] updated;
  private final double[] segmentMass;
  private final double[] closedMass;
  private final double[] closedTerms;

  private double earned;
  private double largestMass;

  RegretLedger(CompiledGame game, int player, ToDoubleFunction<Update> boundTerm) {
    this.game = game;
    this.player = player;
    this.boundTerm = boundTerm;
    tree = game.infosets(player);
    weights = new double[tree.sequences()];
    strategy = new double[tree.sequences()];
    plan = new double[tree.sequences()];
    scratch = new double[tree.sequences()];
    totalLeafRewards = new double[tree.sequences()];
    segmentRewards = new double[tree.sequences()];
    updated = new boolean[tree.size()];
    segmentMass = new double[tree.size()];
    closedMass = new double[tree.size()];
    closedTerms = new double[tree.size()];
    segment = new Updater(player, 0, Storage.NONE, strategy, segmentRewards);
    adoptWeights();
  }

  double[] plan() {
    return plan;
  }

  double largestMass() {
    return largestMass;
  }

  void noteWeight(int infoset, int action, double weight) {
    weights[tree.firstSequence(infoset) + action] = weight;
    updated[infoset] = true;
  }

  /**
   * Adds one round against the opponent's plan, played with the strategy from before its updates.
   */
  void collect(double[] opponentPlan) {
    game.payoffs().leafRewards(player, opponentPlan, scratch);
    for (int sequence = 0; sequence < scratch.length; sequence++) {
      totalLeafRewards[sequence] += scratch[sequence];
    }
    for (int infoset = tree.size() - 1; infoset >= 0; infoset--) {
      int first = tree.firstSequence(infoset);
      for (int sequence = first; sequence < first + tree.actions(infoset); sequence++) {
        segmentRewards[sequence] += scratch[sequence];
        scratch[tree.parentSequence(infoset)] += strategy[sequence] * scratch[sequence];
      }
    }
    earned += scratch[0];

    SequenceForm.addMasses(game.histories(), player, opponentPlan, segmentMass);
    largestMass = Math.max(largestMass, Arrays.stream(segmentMass).max().orElse(0));
  }

  /** Ends the segment of each infoset that the solver updated, and names those to the consumer. */
  void closeSegments(IntConsumer closed) {
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      if (updated[infoset]) {
        updated[infoset] = false;
        closedTerms[infoset] += openTerm(infoset);
        closedMass[infoset] += segmentMass[infoset];
        segmentMass[infoset] = 0;
        int first = tree.firstSequence(infoset);
        Arrays.fill(segmentRewards, first, first + tree.actions(infoset), 0);
        closed.accept(infoset);
      }
    }
    adoptWeights();
  }

  /**
   * The bound is √(Σ mass · η), both sums running over the infosets that a best response reaches.
   * If F adds up an infoset's bound terms, its regret is at most √F. With η = F / mass, the
   * Cauchy-Schwarz inequality then bounds the sum of those roots.
   */
  Regret regret() {
    System.arraycopy(totalLeafRewards, 0, scratch, 0, scratch.length);
    double external = SequenceForm.bestResponse(tree, scratch) - earned;

    BitSet chosen = new BitSet();
    chosen.set(0);
    double mass = 0;
    double eta = 0;
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      if (chosen.get(tree.parentSequence(infoset))) {
        chosen.set(SequenceForm.bestSequence(tree, infoset, scratch));
        double total = closedMass[infoset] + segmentMass[infoset];
        mass += total;
        eta += total > 0 ? (closedTerms[infoset] + openTerm(infoset)) / total : 0;
      }
    }
    return new Regret(external, Math.sqrt(mass * eta));
  }

  void transfer(Checkpoint checkpoint) {
    double[] totals = {earned, largestMass};
    for (double[] values :
        List.of(
            totals,
            weights,
            totalLeafRewards,
            segmentRewards,
            segmentMass,
            closedMass,
            closedTerms)) {
      checkpoint.transfer(values, 0, values.length);
    }
    earned = totals[0];
    largestMass = totals[1];
    adoptWeights();
  }

  private double openTerm(int infoset) {
    int first = tree.firstSequence(infoset);
    segment.begin(infoset, tree.actions(infoset), first, first);
    return boundTerm.applyAsDouble(segment);
  }

  private void adoptWeights() {
    System.arraycopy(weights, 0, strategy, 0, weights.length);
    SequenceForm.normalize(tree, strategy);
    System.arraycopy(weights, 0, plan, 0, weights.length);
    SequenceForm.toPlan(tree, plan);
  }
}

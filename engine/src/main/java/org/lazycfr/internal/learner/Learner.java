package org.lazycfr.internal.learner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.internal.evaluate.SequenceForm;

/**
 * One player who learns from the rewards that it is handed, with any minimizer and any policy. It
 * follows the lazy solver's rules but walks every infoset, so it suits only small trees.
 */
public final class Learner {
  private final InfosetTree tree;

  private final RegretMinimizer.Rule minimizer;
  private final SegmentationPolicy.Rule policy;
  private final List<LearningInfoset> infosets = new ArrayList<>();
  private final double[] plan;
  private final boolean[] open;

  /** A learner with uniform strategies. */
  public Learner(
      CompiledGame game,
      int player,
      RegretMinimizer.Rule minimizer,
      SegmentationPolicy.Rule policy,
      long seed) {
    this.tree = game.infosets(player);

    this.minimizer = minimizer;
    this.policy = policy;
    plan = new double[tree.sequences()];
    open = new boolean[tree.sequences()];
    Arrays.fill(plan, 1);
    double[] chanceMass = new double[tree.size()];
    double[] alwaysPlayed = new double[game.infosets(1 - player).sequences()];
    Arrays.fill(alwaysPlayed, 1);
    SequenceForm.addMasses(game.histories(), player, alwaysPlayed, chanceMass);
    SplittableRandom random = new SplittableRandom(seed);
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      infosets.add(
          new LearningInfoset(
              tree,
              player,
              infoset,
              chanceMass[infoset],
              minimizer.storage(),
              policy.storage(),
              random));
    }
    replan();
  }

  /** The realisation plan of the current strategy. */
  public double[] plan() {
    return plan;
  }

  /**
   * Plays a round, and returns what the strategy earned in it.
   *
   * @param rewards each sequence's reward from the leaves that it ends; it is overwritten
   * @param masses each infoset's reach by chance and the opponent
   */
  public double play(long round, double[] rewards, double[] masses) {
    for (int infoset = tree.size() - 1; infoset >= 0; infoset--) {
      rewards[tree.parentSequence(infoset)] +=
          infosets.get(infoset).collect(rewards, tree.firstSequence(infoset), masses[infoset]);
    }
    for (int index = 0; index < tree.size(); index++) {
      LearningInfoset infoset = infosets.get(index);
      int parent = tree.parentSequence(index);
      infoset.prepare(round, plan[parent]);
      boolean selected = parent == 0 || (open[parent] && policy.due(infoset));
      for (int action = 0; action < infoset.actions(); action++) {
        int sequence = tree.firstSequence(index) + action;
        open[sequence] =
            selected
                && tree.firstChild(sequence) < tree.firstChild(sequence + 1)
                && policy.open(infoset, action);
      }
      if (selected) {
        infoset.update(minimizer);
      }
    }
    replan();
    return rewards[0];
  }

  private void replan() {
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      for (int action = 0; action < tree.actions(infoset); action++) {
        plan[tree.firstSequence(infoset) + action] =
            plan[tree.parentSequence(infoset)] * infosets.get(infoset).probability(action);
      }
    }
  }
}

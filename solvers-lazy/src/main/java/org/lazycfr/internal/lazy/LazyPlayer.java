package org.lazycfr.internal.lazy;

import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.api.SolverContext;
import org.lazycfr.api.Updater;

/** One player's infosets and rules, as one thread of a pass needs them. */
final class LazyPlayer {
  final int player;
  final InfosetTree tree;
  final InfosetIndex index;
  final SegmentationPolicy.Rule policy;
  final RegretMinimizer.Rule minimizer;
  final CandidateView candidate;
  final Updater updater;
  final Prefetch prefetch;

  // The rewards and the waiting mass of the infoset that is being updated.
  final double[] rewards;
  double mass;

  LazyPlayer(SolverContext context, int player, Arena arena, InfosetIndex index) {
    this.player = player;
    this.index = index;
    tree = context.game().infosets(player);
    SegmentationPolicy.Rule rule = context.newPolicy();
    policy =
        context
            .newTally()
            .<SegmentationPolicy.Rule>map(tally -> new TalliedRule(rule, tally))
            .orElse(rule);
    minimizer = context.newMinimizer();
    candidate = new CandidateView(context, player, arena, index);
    rewards = new double[tree.maxActions()];
    updater = arena.newUpdater(player, rewards);
    updater.setMasses(infoset -> mass);
    prefetch = new Prefetch(arena, tree, index);
  }
}

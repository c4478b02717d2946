package org.lazycfr.internal.lazy;

import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.Optional;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.Solver;
import org.lazycfr.api.SolverContext;
import org.lazycfr.api.Updates;

/** The rounds of one lazy run, and its state as the engine reads it. */
final class LazyRun implements Solver.Instance {
  private final SolverContext context;
  private final Arena arena;
  private final LazyPlayer[] lazyPlayers = new LazyPlayer[2];
  private final NodeCount work = new NodeCount();
  private final Pass pass;
  private double totalWeight;

  LazyRun(SolverContext context) {
    this.context = context;
    ArenaBuilder builder = new ArenaBuilder(context.game(), RecordSize.of(context));
    arena = builder.arena();
    Arrays.setAll(
        lazyPlayers, player -> new LazyPlayer(context, player, arena, builder.index(player)));
    boolean bothDescend = context.updates() == Updates.SIMULTANEOUS;
    Optional<PassWork> profile =
        context.newTally().map(tally -> new PassWork(arena, tally, bothDescend));
    // Profiled runs get a copy of their own, so that the others' never meets a tallied rule.
    int copy = profile.isPresent() ? 1 : 0;
    pass =
        context.specialize(
            MethodHandles.lookup(),
            Pass.class,
            LazyPass.class,
            copy,
            arena,
            lazyPlayers,
            work,
            bothDescend,
            profile);
  }

  @Override
  public void play(long round) {
    totalWeight += context.averagingWeight(round);
    if (context.updates() == Updates.ALTERNATING) {
      pass.play(0, 0, round, totalWeight);
      pass.play(1, 1, round, totalWeight);
    } else {
      pass.play(0, 1, round, totalWeight);
    }
  }

  @Override
  public long nodesTouched() {
    return work.nodesTouched;
  }

  @Override
  public long infosetUpdates() {
    return work.infosetUpdates;
  }

  /** Settles the waiting weights in the caller's array, so the run itself is left as it is. */
  @Override
  public void averageWeights(int player, double[] weights) {
    InfosetTree tree = lazyPlayers[player].tree;
    InfosetIndex index = lazyPlayers[player].index;
    weights[0] = totalWeight;
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      int actions = tree.actions(infoset);
      int first = tree.firstSequence(infoset);
      double sentHere = weights[tree.parentSequence(infoset)];
      if (!index.wasEverUpdated(infoset)) {
        Arrays.fill(weights, first, first + actions, sentHere / actions);
        continue;
      }
      int record = index.record(infoset);
      double waiting = arena.waitingWeight(record, actions, sentHere);
      for (int action = 0; action < actions; action++) {
        weights[first + action] =
            arena.average(record, actions, action) + waiting * arena.probability(record, action);
      }
    }
  }

  @Override
  public void currentWeights(int player, double[] weights) {
    InfosetTree tree = lazyPlayers[player].tree;
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      int record = lazyPlayers[player].index.record(infoset);
      for (int action = 0; action < tree.actions(infoset); action++) {
        weights[tree.firstSequence(infoset) + action] = arena.probability(record, action);
      }
    }
  }

  @Override
  public void discountAverage(double factor) {
    totalWeight *= factor;
    for (LazyPlayer lazyPlayer : lazyPlayers) {
      for (int infoset = 0; infoset < lazyPlayer.tree.size(); infoset++) {
        arena.discountAverage(lazyPlayer.index.record(infoset), factor);
      }
    }
  }

  /** Saves no addresses and no values, so that a checkpoint does not depend on the layout. */
  @Override
  public void transfer(Checkpoint checkpoint) {
    work.infosetUpdates = checkpoint.transfer(work.infosetUpdates);
    totalWeight =
        Double.longBitsToDouble(checkpoint.transfer(Double.doubleToRawLongBits(totalWeight)));
    work.nodesTouched = checkpoint.transfer(work.nodesTouched);
    for (LazyPlayer lazyPlayer : lazyPlayers) {
      for (int infoset = 0; infoset < lazyPlayer.tree.size(); infoset++) {
        int record = lazyPlayer.index.record(infoset);
        arena.transfer(record, checkpoint);
        if (arena.updates(record, lazyPlayer.tree.actions(infoset)) > 0) {
          lazyPlayer.index.markUpdated(infoset);
        }
      }
    }
    int[] entries = arena.parentsFirst(ArenaBuilder.innerHistories(context.game()));
    for (int i = entries.length - 1; i >= 0; i--) {
      arena.transferMasses(entries[i], checkpoint);
      if (checkpoint.restoring()) {
        arena.refreshValue(entries[i]);
      }
    }
  }
}

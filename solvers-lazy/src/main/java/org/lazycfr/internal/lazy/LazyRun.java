package org.lazycfr.internal.lazy;

import java.util.Arrays;
import java.util.List;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.Solver;
import org.lazycfr.api.SolverContext;
import org.lazycfr.api.Updates;

/** The rounds of one lazy run, and its state as the engine reads it. */
final class LazyRun implements Solver.Instance {
  private final SolverContext context;
  private final Arena arena;
  private final InfosetIndex[] indices;
  private final LevelScheduler pass;
  private double totalWeight;

  LazyRun(SolverContext context, LevelScheduler.Sizes sizes) {
    this.context = context;
    ArenaBuilder builder = new ArenaBuilder(context.game(), RecordSize.of(context));
    arena = builder.arena();
    indices = new InfosetIndex[] {builder.index(0), builder.index(1)};
    pass = new LevelScheduler(context, arena, indices, sizes);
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
    return pass.nodesTouched;
  }

  @Override
  public long infosetUpdates() {
    return pass.infosetUpdates;
  }

  /** Settles the waiting weights in the caller's array, so the run itself is left as it is. */
  @Override
  public void averageWeights(int player, double[] weights) {
    InfosetTree tree = context.game().infosets(player);
    InfosetIndex index = indices[player];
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
      double waiting = arena.waitingWeight(record, sentHere);
      for (int action = 0; action < actions; action++) {
        weights[first + action] =
            arena.average(record, actions, action) + waiting * arena.probability(record, action);
      }
    }
  }

  @Override
  public void currentWeights(int player, double[] weights) {
    InfosetTree tree = context.game().infosets(player);
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      int record = indices[player].record(infoset);
      for (int action = 0; action < tree.actions(infoset); action++) {
        weights[tree.firstSequence(infoset) + action] = arena.probability(record, action);
      }
    }
  }

  @Override
  public void discountAverage(double factor) {
    totalWeight *= factor;
    for (int player = 0; player < 2; player++) {
      for (int infoset = 0; infoset < context.game().infosets(player).size(); infoset++) {
        arena.discountAverage(indices[player].record(infoset), factor);
      }
    }
  }

  @Override
  public void transfer(Checkpoint checkpoint) {
    // Before version 5, a checkpoint had the count itself, which is never negative.
    long updates = checkpoint.transfer(~pass.infosetUpdates);
    boolean hasEarnings = updates < 0;
    pass.infosetUpdates = hasEarnings ? ~updates : updates;
    totalWeight =
        Double.longBitsToDouble(checkpoint.transfer(Double.doubleToRawLongBits(totalWeight)));
    pass.nodesTouched = checkpoint.transfer(pass.nodesTouched);
    new ArenaCheckpoint(context.game(), arena, List.of(indices), hasEarnings).transfer(checkpoint);
  }
}

package org.lazycfr.internal.lazy;

import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.Solver;
import org.lazycfr.api.SolverContext;
import org.lazycfr.api.Updates;

/** The rounds of one lazy run. */
final class LazyRun implements Solver.Instance {
  private final SolverContext context;
  private final CompiledGame game;
  private final Records layout;
  private final Arena arena;
  private final Trail trail;
  private final InfosetIndex[] indexes = new InfosetIndex[2];
  private final Descent[] descents = new Descent[2];
  private double totalWeight;
  private long infosetUpdates;

  LazyRun(SolverContext context) {
    this.context = context;
    game = context.game();
    layout = new Records(context.newMinimizer().storage(), context.newPolicy().storage());
    ArenaBuilder builder = new ArenaBuilder(game, layout);
    arena = builder.arena();
    trail = new Trail(arena, context.updates() == Updates.SIMULTANEOUS);
    for (int player = 0; player < 2; player++) {
      indexes[player] = builder.index(player);
      descents[player] =
          context.specialize(
              MethodHandles.lookup(),
              Descent.class,
              DescentKernel.class,
              0,
              context,
              player,
              arena,
              indexes[player],
              trail);
    }
  }

  @Override
  public void play(long round) {
    totalWeight += context.averagingWeight(round);
    if (context.updates() == Updates.ALTERNATING) {
      pass(0, 0, round);
      pass(1, 1, round);
    } else {
      pass(0, 1, round);
    }
  }

  private void pass(int firstPlayer, int lastPlayer, long round) {
    for (int player = firstPlayer; player <= lastPlayer; player++) {
      arena.addMass(Arena.ROOT, player, 1);
    }
    for (int player = firstPlayer; player <= lastPlayer; player++) {
      infosetUpdates += descents[player].descend(round, totalWeight);
    }
    trail.finish();
  }

  @Override
  public long nodesTouched() {
    return trail.nodesTouched();
  }

  @Override
  public long infosetUpdates() {
    return infosetUpdates;
  }

  /** Settles the waiting weights in the caller's array, so the run itself is left as it is. */
  @Override
  public void averageWeights(int player, double[] weights) {
    InfosetTree tree = game.infosets(player);
    double[] cells = arena.cells();
    weights[0] = totalWeight;
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      int actions = tree.actions(infoset);
      int first = tree.firstSequence(infoset);
      double sentHere = weights[tree.parentSequence(infoset)];
      if (!indexes[player].wasEverUpdated(infoset)) {
        Arrays.fill(weights, first, first + actions, sentHere / actions);
        continue;
      }
      int record = indexes[player].record(infoset);
      double waiting = sentHere - cells[Records.credited(record, actions)];
      for (int action = 0; action < actions; action++) {
        weights[first + action] =
            cells[Records.average(record, actions) + action]
                + waiting * cells[Records.strategy(record) + action];
      }
    }
  }

  /** Saves no addresses and no values, so that a checkpoint does not depend on the layout. */
  @Override
  public void transfer(Checkpoint checkpoint) {
    infosetUpdates = checkpoint.transfer(infosetUpdates);
    totalWeight =
        Double.longBitsToDouble(checkpoint.transfer(Double.doubleToRawLongBits(totalWeight)));
    trail.transfer(checkpoint);
    for (int player = 0; player < 2; player++) {
      for (int infoset = 0; infoset < game.infosets(player).size(); infoset++) {
        int record = indexes[player].record(infoset);
        int actions = arena.actions(record);
        checkpoint.transfer(arena.cells(), record - layout.before(actions), layout.before(actions));
        checkpoint.transfer(arena.cells(), Records.strategy(record), layout.after(actions) - 1);
        if (arena.cells()[Records.updates(record, actions)] > 0) {
          indexes[player].markUpdated(infoset);
        }
      }
    }
    int[] histories = arena.parentsFirst(ArenaBuilder.innerHistories(game));
    for (int i = histories.length - 1; i >= 0; i--) {
      arena.transferMasses(histories[i], checkpoint);
      if (checkpoint.restoring()) {
        arena.refresh(histories[i]);
      }
    }
  }
}

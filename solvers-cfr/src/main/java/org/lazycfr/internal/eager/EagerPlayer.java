package org.lazycfr.internal.eager;

import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.SolverContext;
import org.lazycfr.api.Storage;
import org.lazycfr.api.Updater;
import org.lazycfr.api.Workers;
import org.lazycfr.internal.eager.SweepOrder.Batch;
import org.lazycfr.internal.eager.SweepOrder.Part;

/** One player's half of an eager round, shared out among threads part by part. */
final class EagerPlayer {
  /** Action counts up to this one get a kernel of their own. */
  private static final int MOST_UNROLLED = 6;

  private final InfosetTree tree;
  private final Storage storage;
  private final Workers workers;
  private final SweepOrder order;
  private final Part[] parts;
  private final PlayerArrays arrays;
  private final LeafRewards leaves;

  // By worker: the rewards of the part in hand, a kernel for each action count, and one for wide
  // batches.
  private final double[][] rewards;
  private final Sweep[][] kernels;
  private final WideSweep[] wideSweeps;

  // By part: what it earned at each port, and the histories that its plan lets the opponent reach.
  private final double[][] portRewards;
  private final long[] reachable;
  private final boolean[] played;

  // Made once, since a method reference is an allocation. They read the two fields below.
  private final Workers.Job updateJob = (task, worker) -> updatePart(task + 1, worker);
  private final Workers.Job replanJob = (task, worker) -> replanPart(task + 1, worker);
  private long round;
  private double weight;

  EagerPlayer(
      SolverContext context,
      int player,
      SweepOrder order,
      PlayerArrays arrays,
      LeafRewards leaves,
      InfosetMasses masses) {
    this.order = order;
    this.arrays = arrays;
    this.leaves = leaves;
    tree = context.game().infosets(player);
    storage = context.newMinimizer().storage();
    workers = context.workers();
    parts = order.parts().toArray(new Part[0]);
    portRewards =
        Arrays.stream(parts).map(part -> new double[part.ports().length]).toArray(double[][]::new);
    reachable = new long[parts.length];
    played = new boolean[parts.length];
    int threads = order.isSharedOut() ? workers.count() : 1;
    rewards = new double[threads][Arrays.stream(parts).mapToInt(Part::slots).max().orElseThrow()];
    kernels = new Sweep[threads][];
    Arrays.setAll(kernels, worker -> newKernels(context, player, rewards[worker], masses));
    wideSweeps = new WideSweep[threads];
    Arrays.setAll(
        wideSweeps,
        worker -> new WideSweep(context.newMinimizer(), player, order, arrays, rewards[worker]));
    replan(0);
  }

  /** Gives every infoset its rewards against the opponent's plan, and its next strategy. */
  void update(long currentRound) {
    round = currentRound;
    leaves.beginPass();
    runOnParts(updateJob);
    for (int part = 1; part < parts.length; part++) {
      for (int port = 0; port < portRewards[part].length; port++) {
        rewards[0][parts[part].ports()[port]] += portRewards[part][port];
      }
    }
    updatePart(SweepOrder.TRUNK, 0);
    rewards[0][0] = 0;
  }

  /** Credits the old plan to the average with the given weight, and lets the new strategy count. */
  void replan(double averagingWeight) {
    weight = averagingWeight;
    arrays.plan()[0] = 1;
    replanPart(SweepOrder.TRUNK, 0);
    runOnParts(replanJob);
  }

  /** The histories that this player's strategy does not cut off. */
  long reachableHistories() {
    long total = arrays.historiesAfter()[0];
    for (long count : reachable) {
      total += count;
    }
    return total;
  }

  private void runOnParts(Workers.Job job) {
    if (kernels.length > 1) {
      workers.run(parts.length - 1, job);
    } else {
      for (int task = 0; task < parts.length - 1; task++) {
        job.run(task, 0);
      }
    }
  }

  private void updatePart(int index, int worker) {
    Part part = parts[index];
    leaves.addTo(rewards[worker], index);
    for (int i = part.batches().length - 1; i >= 0; i--) {
      Batch batch = part.batches()[i];
      if (batch.wide()) {
        wideSweeps[worker].update(batch, part.firstSlot(), round);
      } else {
        kernels[worker][kernelFor(batch)].update(batch, part.firstSlot(), round);
      }
    }
    for (int port = 0; port < part.ports().length; port++) {
      portRewards[index][port] = rewards[worker][port];
      rewards[worker][port] = 0;
    }
  }

  private void replanPart(int index, int worker) {
    Part part = parts[index];
    boolean playing = index == SweepOrder.TRUNK;
    for (int port = 0; port < part.ports().length; port++) {
      double reach = arrays.plan()[part.ports()[port]];
      arrays.plan()[part.firstSlot() + port] = reach;
      playing |= reach != 0;
    }
    // A part whose plan was 0 and stays 0 has nothing to credit and nothing to change.
    if (playing || played[index]) {
      long count = 0;
      for (Batch batch : part.batches()) {
        count += kernels[worker][kernelFor(batch)].replan(batch, weight);
      }
      reachable[index] = count;
    }
    played[index] = playing;
  }

  private static int kernelFor(Batch batch) {
    return batch.actions() <= MOST_UNROLLED ? batch.actions() : SweepKernel.ANY;
  }

  private Sweep[] newKernels(
      SolverContext context, int player, double[] ownRewards, InfosetMasses masses) {
    RegretMinimizer.Rule rule = context.newMinimizer();
    Updater updater = new Updater(player, tree.maxActions(), storage, arrays.records(), ownRewards);
    updater.setMasses(masses);
    Sweep[] sweeps = new Sweep[MOST_UNROLLED + 1];
    order
        .batches()
        .mapToInt(EagerPlayer::kernelFor)
        .distinct()
        .forEach(
            actions ->
                sweeps[actions] =
                    context.specialize(
                        MethodHandles.lookup(),
                        Sweep.class,
                        SweepKernel.class,
                        actions,
                        rule,
                        updater,
                        order,
                        arrays,
                        ownRewards));
    return sweeps;
  }
}

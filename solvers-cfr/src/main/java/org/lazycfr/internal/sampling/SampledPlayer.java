package org.lazycfr.internal.sampling;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.SolverContext;
import org.lazycfr.api.Storage;
import org.lazycfr.api.Updater;

/** One player's strategies, regrets and average in a sampling run. */
final class SampledPlayer {
  private final InfosetTree tree;
  private final Storage storage;
  private final double[] records;
  private final double[] rewards;
  private final double[] average;
  private final double[] updates;
  private final Updater updater;
  private final RegretMinimizer.Rule rule;
  private final IntArrayList visited = new IntArrayList();

  SampledPlayer(SolverContext context, int player) {
    tree = context.game().infosets(player);
    rule = context.newMinimizer();
    storage = rule.storage();
    records =
        new double
            [Storage.arrayLength(
                (2L + storage.perAction()) * tree.sequences()
                    + (long) storage.perInfoset() * tree.size())];
    rewards = new double[tree.sequences()];
    average = new double[tree.sequences()];
    updates = new double[tree.size()];
    updater = new Updater(player, tree.maxActions(), storage, records, rewards);
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      int actions = tree.actions(infoset);
      Arrays.fill(records, record(infoset), record(infoset) + actions, 1.0 / actions);
    }
  }

  double probability(int infoset, int action) {
    return records[record(infoset) + action];
  }

  /** Marks an infoset for the next update. Perfect recall lets a pass meet it only once. */
  void visit(int infoset) {
    visited.add(infoset);
  }

  void reward(int infoset, int action, double reward) {
    rewards[tree.firstSequence(infoset) + action] = reward;
  }

  void creditAverage(int infoset, double weight) {
    for (int action = 0; action < tree.actions(infoset); action++) {
      average[tree.firstSequence(infoset) + action] += weight * probability(infoset, action);
    }
  }

  /** Updates the visited infosets, and returns their number. */
  int update(long round) {
    int count = visited.size();
    while (!visited.isEmpty()) {
      int infoset = visited.popInt();
      updater.setClock(round, (long) updates[infoset]++);
      updater.begin(infoset, tree.actions(infoset), record(infoset), tree.firstSequence(infoset));
      rule.update(updater);
      updater.finish();
    }
    return count;
  }

  void averageWeights(double[] weights) {
    System.arraycopy(average, 0, weights, 0, average.length);
  }

  void transfer(Checkpoint checkpoint) {
    for (double[] values : List.of(records, average, updates)) {
      checkpoint.transfer(values, 0, values.length);
    }
  }

  private int record(int infoset) {
    return (2 + storage.perAction()) * tree.firstSequence(infoset) + storage.perInfoset() * infoset;
  }
}

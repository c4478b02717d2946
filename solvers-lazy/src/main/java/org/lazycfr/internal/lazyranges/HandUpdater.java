package org.lazycfr.internal.lazyranges;

import java.util.Arrays;
import org.lazycfr.api.BatchUpdater;
import org.lazycfr.api.PublicTree;
import org.lazycfr.api.PublicTree.Node;
import org.lazycfr.api.RangeSolver;

/**
 * Credits and updates the infosets of a decision's listed hands. Their numbers are copied into rows
 * with no gaps, where the work becomes vector code, and then copied back.
 */
final class HandUpdater implements BatchUpdater.Members {
  private final PassScheduler scheduler;
  private final PublicTree tree;
  private final BatchUpdater updater;
  private final double[] owed;
  private final long[] updates;
  private HandList own = new HandList(0);
  private int firstInfoset;

  HandUpdater(RangeSolver.Context context, PassScheduler scheduler) {
    this.scheduler = scheduler;
    tree = context.tree();
    updater = new BatchUpdater(context.newMinimizer(), this, tree.maxHands(), tree.maxActions());
    owed = new double[tree.maxHands()];
    updates = new long[tree.maxHands()];
  }

  /**
   * Copies the hands' numbers into the buffers, and credits their averages with the weight that
   * they were sent.
   */
  void credit(HandRows handRows, int actions, HandList hands, DepthBuffers buffers) {
    for (int field = 0; field < handRows.recordLength(); field++) {
      hands.gather(handRows.record(field), buffers.record[field]);
    }
    for (int action = 0; action < actions; action++) {
      hands.gather(handRows.average(action), buffers.averages[action]);
    }
    System.arraycopy(hands.amounts, 0, owed, 0, hands.size);
    AverageReader.credit(buffers.averages, buffers.record, actions, owed, hands.size);
    for (int action = 0; action < actions; action++) {
      hands.scatter(buffers.averages[action], handRows.average(action));
    }
  }

  /**
   * Updates the hands that were credited with these buffers, and adds what they earned to the
   * values.
   */
  void update(
      Node decision, HandRows handRows, HandList hands, DepthBuffers buffers, double[] values) {
    own = hands;
    firstInfoset = decision.firstInfoset();
    int size = hands.size;
    if (scheduler.holdsBack(decision)) {
      keepEarlier(handRows, decision.moves(), buffers);
    }
    double[] counts = handRows.updates();
    for (int i = 0; i < size; i++) {
      updates[i] = (long) counts[HandList.hand(hands.entries[i])]++;
    }
    double[] earned = updater.begin(size, decision.moves(), buffers.record, buffers.rewards);
    for (int action = 0; action < decision.moves(); action++) {
      if (decision.child(action).moves() > 0) {
        addProducts(buffers.rewards[action], buffers.left[action], earned, size);
      }
    }
    updater.finish();
    for (int field = 0; field < handRows.recordLength(); field++) {
      hands.scatter(buffers.record[field], handRows.record(field));
    }
    handRows.keepLocks(tree, decision);
    for (int i = 0; i < size; i++) {
      values[i] += earned[i];
    }
  }

  /** An action that a hand has left gets the strategy's own reward, so its advantage is 0. */
  private static void addProducts(double[] rewards, double[] left, double[] earned, int size) {
    for (int i = 0; i < size; i++) {
      rewards[i] += left[i] * earned[i];
    }
  }

  private void keepEarlier(HandRows handRows, int actions, DepthBuffers buffers) {
    for (int action = 0; action < actions; action++) {
      own.scatter(buffers.record[action], handRows.earlier(action));
    }
    Arrays.fill(owed, 0, own.size, (double) scheduler.round);
    own.scatter(owed, handRows.updatedIn());
  }

  @Override
  public int player() {
    return scheduler.player;
  }

  @Override
  public long round() {
    return scheduler.round;
  }

  @Override
  public int infoset(int place) {
    return firstInfoset + HandList.hand(own.entries[place]);
  }

  @Override
  public long updates(int place) {
    return updates[place];
  }

  @Override
  public boolean inStep() {
    return false;
  }
}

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
final class Learning implements BatchUpdater.Members {
  private final Team team;
  private final PublicTree tree;
  private final BatchUpdater updater;
  private final double[] owed;
  private final long[] updates;
  private HandList own = new HandList(0);
  private int firstInfoset;

  Learning(RangeSolver.Context context, Team team) {
    this.team = team;
    tree = context.tree();
    updater = new BatchUpdater(context.newMinimizer(), this, tree.maxHands(), tree.maxActions());
    owed = new double[tree.maxHands()];
    updates = new long[tree.maxHands()];
  }

  /**
   * Copies the hands' numbers into the frame, and credits their averages with the weight that they
   * were sent.
   */
  void credit(Ledger ledger, int actions, HandList hands, Frame frame) {
    for (int field = 0; field < ledger.recordLength(); field++) {
      hands.gather(ledger.record(field), frame.record[field]);
    }
    for (int action = 0; action < actions; action++) {
      hands.gather(ledger.average(action), frame.averages[action]);
    }
    System.arraycopy(hands.amounts, 0, owed, 0, hands.size);
    Averages.credit(frame.averages, frame.record, actions, owed, hands.size);
    for (int action = 0; action < actions; action++) {
      hands.scatter(frame.averages[action], ledger.average(action));
    }
  }

  /**
   * Updates the hands that were credited with this frame, and adds what they earned to the values.
   */
  void update(Node decision, Ledger ledger, HandList hands, Frame frame, double[] values) {
    own = hands;
    firstInfoset = decision.firstInfoset();
    int size = hands.size;
    if (team.holdsBack(decision)) {
      keepEarlier(ledger, decision.moves(), frame);
    }
    double[] counts = ledger.updates();
    for (int i = 0; i < size; i++) {
      updates[i] = (long) counts[HandList.hand(hands.entries[i])]++;
    }
    double[] earned = updater.begin(size, decision.moves(), frame.record, frame.rewards);
    for (int action = 0; action < decision.moves(); action++) {
      if (decision.child(action).moves() > 0) {
        addProducts(frame.rewards[action], frame.left[action], earned, size);
      }
    }
    updater.finish();
    for (int field = 0; field < ledger.recordLength(); field++) {
      hands.scatter(frame.record[field], ledger.record(field));
    }
    ledger.keepLocks(tree, decision);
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

  private void keepEarlier(Ledger ledger, int actions, Frame frame) {
    for (int action = 0; action < actions; action++) {
      own.scatter(frame.record[action], ledger.earlier(action));
    }
    Arrays.fill(owed, 0, own.size, (double) team.round);
    own.scatter(owed, ledger.updatedIn());
  }

  @Override
  public int player() {
    return team.player;
  }

  @Override
  public long round() {
    return team.round;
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

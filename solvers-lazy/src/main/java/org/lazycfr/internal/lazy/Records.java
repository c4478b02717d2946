package org.lazycfr.internal.lazy;

import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.Storage;
import org.lazycfr.api.Updater;

/**
 * The infosets' state, within the {@link Arena}'s cells. A record's address is that of its action
 * count, and what a flush reads lies next to it:
 *
 * <pre>
 * policy storage | average | credited, updates, last round | ACTIONS | strategy | regrets | minimizer storage
 * </pre>
 *
 * A random event has a record too, of only the count and the probabilities.
 */
class Records {
  static final int SCALARS = 3;

  final double[] cells;
  private final RecordSize size;

  Records(double[] cells, RecordSize size) {
    this.cells = cells;
    this.size = size;
  }

  int actions(int record) {
    return (int) Double.doubleToRawLongBits(cells[record]);
  }

  void setActions(int record, int actions) {
    cells[record] = Double.longBitsToDouble(actions);
  }

  void setUniform(int record, int actions) {
    setActions(record, actions);
    for (int action = 0; action < actions; action++) {
      setProbability(record, action, 1.0 / actions);
    }
  }

  double probability(int record, int action) {
    return cells[record + 1 + action];
  }

  void setProbability(int record, int action, double probability) {
    cells[record + 1 + action] = probability;
  }

  double regret(int record, int actions, int action) {
    return cells[record + 1 + actions + action];
  }

  long lastRound(int record) {
    return (long) cells[record - 1];
  }

  long updates(int record) {
    return (long) cells[record - 2];
  }

  /** Notes an update in the given round, and returns how many came before it. */
  long countUpdate(int record, long round) {
    cells[record - 1] = (double) round;
    return (long) cells[record - 2]++;
  }

  /** The action's average weight, as far as it has been credited. */
  double average(int record, int actions, int action) {
    return cells[averageAddress(record, actions) + action];
  }

  /**
   * The weight that has been sent to an infoset and is not in its average yet. An action's average
   * is also all the weight that it ever sent to the infosets below it, so nothing need be handed
   * down.
   */
  double waitingWeight(int record, double sentHere) {
    return sentHere - cells[record - SCALARS];
  }

  void creditAverage(int record, int actions, double sentHere) {
    double waiting = waitingWeight(record, sentHere);
    if (waiting != 0) {
      cells[record - SCALARS] = sentHere;
      int average = averageAddress(record, actions);
      for (int action = 0; action < actions; action++) {
        cells[average + action] += waiting * probability(record, action);
      }
    }
  }

  void discountAverage(int record, double factor) {
    int actions = actions(record);
    for (int address = averageAddress(record, actions); address <= record - SCALARS; address++) {
      cells[address] *= factor;
    }
  }

  Storage policyStorage() {
    return size.policy();
  }

  Updater newUpdater(int player, double[] rewards) {
    return new Updater(player, rewards.length, size.minimizer(), cells, rewards);
  }

  /** Moves an updater to the record. */
  void show(Updater updater, int infoset, int record, int actions) {
    updater.begin(infoset, actions, record + 1, 0);
  }

  /** The address of the record's first cell, where the policy's storage starts. */
  int start(int record, int actions) {
    return record - size.before(actions);
  }

  /** Transfers the cells before the count of actions. */
  void transferStart(int record, Checkpoint checkpoint) {
    checkpoint.transfer(cells, start(record, actions(record)), size.before(actions(record)));
  }

  /** Transfers the cells after the count of actions. */
  void transferEnd(int record, Checkpoint checkpoint) {
    checkpoint.transfer(cells, record + 1, size.after(actions(record)) - 1);
  }

  private static int averageAddress(int record, int actions) {
    return record - actions - SCALARS;
  }
}

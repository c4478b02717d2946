package org.lazycfr.internal.lazy;

import org.lazycfr.api.Storage;
import org.lazycfr.api.Updater;

/**
 * The layout of an infoset's record in the {@link Arena}. A record's address is that of its action
 * count, and what a flush reads lies next to it:
 *
 * <pre>
 * policy storage | average | credited, updates, last round | rewards | ACTIONS | strategy | regrets | minimizer storage
 * </pre>
 *
 * A random event has a record too, of only the count and the probabilities.
 */
record Records(Storage minimizer, Storage policy) {
  private static final int SCALARS = 3;

  static int strategy(int record) {
    return record + 1;
  }

  static int regrets(int record, int actions) {
    return record + 1 + actions;
  }

  static int rewards(int record, int actions) {
    return record - actions;
  }

  static int lastRound(int record, int actions) {
    return record - actions - 1;
  }

  static int updates(int record, int actions) {
    return record - actions - 2;
  }

  /** How much of the parent sequence's average weight has been credited to this infoset. */
  static int credited(int record, int actions) {
    return record - actions - SCALARS;
  }

  static int average(int record, int actions) {
    return record - 2 * actions - SCALARS;
  }

  int policyStorage(int record, int actions) {
    return record - before(actions);
  }

  /** The doubles before a record's address. */
  int before(int actions) {
    return policy.doubles(actions) + 2 * actions + SCALARS;
  }

  /** The doubles from a record's address on. */
  int after(int actions) {
    return 1 + Updater.recordLength(minimizer, actions);
  }
}

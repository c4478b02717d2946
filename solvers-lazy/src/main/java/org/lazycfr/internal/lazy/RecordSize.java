package org.lazycfr.internal.lazy;

import org.lazycfr.api.SolverContext;
import org.lazycfr.api.Storage;
import org.lazycfr.api.Updater;

/**
 * How much room the rules' storage makes a {@link Records record} take, on either side of its
 * address.
 */
record RecordSize(Storage minimizer, Storage policy) {
  static RecordSize of(SolverContext context) {
    return new RecordSize(context.newMinimizer().storage(), context.newPolicy().storage());
  }

  int before(int actions) {
    return policy.doubles(actions) + actions + Records.SCALARS;
  }

  int after(int actions) {
    return 1 + Updater.recordLength(minimizer, actions);
  }
}

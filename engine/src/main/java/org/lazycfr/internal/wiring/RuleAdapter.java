package org.lazycfr.internal.wiring;

import org.lazycfr.api.Infoset;
import org.lazycfr.api.Storage;

/**
 * Stands between a rule and its caller. It shows the rule the infoset that it was called for, with
 * the rule's own share of the storage.
 */
abstract class RuleAdapter<V extends Infoset> extends ForwardingInfoset<V> {
  final StorageLayout.Share share;

  RuleAdapter(StorageLayout.Share share) {
    this.share = share;
  }

  @Override
  protected final void show(V infoset) {
    share.enter(infoset);
    super.show(infoset);
  }

  /** Implements {@code storage()} of the kind of rule that a subclass is. */
  public Storage storage() {
    return share.declared();
  }

  @Override
  public double stored(int slot) {
    return share.holder().stored(share.infosetSlot(slot));
  }

  @Override
  public void store(int slot, double value) {
    share.holder().store(share.infosetSlot(slot), value);
  }

  @Override
  public double storedFor(int action, int slot) {
    return share.holder().storedFor(action, share.actionSlot(slot));
  }

  @Override
  public void storeFor(int action, int slot, double value) {
    share.holder().storeFor(action, share.actionSlot(slot), value);
  }
}

package org.lazycfr.internal.wiring;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.Infoset;
import org.lazycfr.api.Storage;

/**
 * Stands between a rule and its caller. It shows the rule the infoset that it was called for, with
 * the rule's own share of the storage.
 */
abstract class RuleAdapter<V extends Infoset> implements Infoset {
  final StorageLayout.Share share;
  private @Nullable V shown;

  RuleAdapter(StorageLayout.Share share) {
    this.share = share;
  }

  final void show(V infoset) {
    share.enter(infoset);
    shown = infoset;
  }

  final V shown() {
    return Objects.requireNonNull(shown);
  }

  /** Implements {@code storage()} of the kind of rule that a subclass is. */
  public Storage storage() {
    return share.declared();
  }

  @Override
  public int player() {
    return shown().player();
  }

  @Override
  public int index() {
    return shown().index();
  }

  @Override
  public int actions() {
    return shown().actions();
  }

  @Override
  public long round() {
    return shown().round();
  }

  @Override
  public long updates() {
    return shown().updates();
  }

  @Override
  public double probability(int action) {
    return shown().probability(action);
  }

  @Override
  public double regret(int action) {
    return shown().regret(action);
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

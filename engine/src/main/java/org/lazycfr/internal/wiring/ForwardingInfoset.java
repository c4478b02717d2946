package org.lazycfr.internal.wiring;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.Infoset;

/** Answers for the infoset that it was last shown. A subclass changes some of the answers. */
public abstract class ForwardingInfoset<V extends Infoset> implements Infoset {
  private @Nullable V shown;

  @SuppressWarnings("ReferenceEquality")
  protected void show(V infoset) {
    // Even an equal reference, once stored, dirties a table of the collector's that threads share.
    if (shown != infoset) {
      shown = infoset;
    }
  }

  protected final V shown() {
    return Objects.requireNonNull(shown);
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
    return shown().stored(slot);
  }

  @Override
  public void store(int slot, double value) {
    shown().store(slot, value);
  }

  @Override
  public double storedFor(int action, int slot) {
    return shown().storedFor(action, slot);
  }

  @Override
  public void storeFor(int action, int slot, double value) {
    shown().storeFor(action, slot, value);
  }
}

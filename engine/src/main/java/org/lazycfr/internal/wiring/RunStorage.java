package org.lazycfr.internal.wiring;

import java.util.function.Consumer;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.Round;
import org.lazycfr.api.Storage;

/**
 * One policy's doubles for the whole run. A solver makes a rule for each player or thread, and all
 * share these. The rule that was made last is told when a round begins.
 */
final class RunStorage implements Round {
  private final Storage storage;
  private final double[] values;
  private Consumer<Round> listener = round -> {};
  private long number;

  RunStorage(Storage storage) {
    this.storage = storage;
    values = new double[storage.perRun()];
  }

  boolean isEmpty() {
    return values.length == 0;
  }

  void listen(Consumer<Round> rule) {
    listener = rule;
  }

  void begin(long round) {
    number = round;
    listener.accept(this);
  }

  void transfer(Checkpoint checkpoint) {
    checkpoint.transfer(values, 0, values.length);
  }

  @Override
  public long number() {
    return number;
  }

  @Override
  public double storedForRun(int slot) {
    return values[storage.runOffset(slot)];
  }

  @Override
  public void storeForRun(int slot, double value) {
    values[storage.runOffset(slot)] = value;
  }
}

package org.lazycfr.internal.wiring;

import java.util.ArrayList;
import java.util.List;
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

  /** What each rule has added in this round. Sums of whole numbers are the same in any order. */
  private final List<long[]> additions = new ArrayList<>();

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

  /** A place for one more rule to add to the slots. */
  long[] newAdditions() {
    long[] own = new long[values.length];
    if (!isEmpty()) {
      additions.add(own);
    }
    return own;
  }

  /** Lets go of the rules that have been made so far. */
  void forgetRules() {
    settleAdditions();
    additions.clear();
  }

  void begin(long round) {
    settleAdditions();
    number = round;
    listener.accept(this);
  }

  void transfer(Checkpoint checkpoint) {
    settleAdditions();
    checkpoint.transfer(values, 0, values.length);
  }

  private void settleAdditions() {
    for (int slot = 0; slot < values.length; slot++) {
      long sum = 0;
      for (int rule = 0; rule < additions.size(); rule++) {
        sum += additions.get(rule)[slot];
        additions.get(rule)[slot] = 0;
      }
      values[slot] += (double) sum;
    }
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

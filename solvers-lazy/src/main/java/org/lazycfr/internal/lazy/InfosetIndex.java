package org.lazycfr.internal.lazy;

import java.util.BitSet;

/**
 * Where one player's infosets lie in the {@link Arena}. Siblings are adjacent here, so a policy can
 * turn down a row of them without a visit to their records.
 */
final class InfosetIndex {
  private final int[] records;
  private final int[] firstHistory;
  private final int[] histories;
  private final double[] chanceMass;
  private final BitSet everUpdated;

  /** An index whose {@code histories} are listed infoset by infoset, from {@code firstHistory}. */
  InfosetIndex(int[] records, int[] firstHistory, int[] histories, double[] chanceMass) {
    this.records = records;
    this.firstHistory = firstHistory;
    this.histories = histories;
    this.chanceMass = chanceMass;
    this.everUpdated = new BitSet(records.length);
  }

  int record(int infoset) {
    return records[infoset];
  }

  /** Where the infoset's histories start. They end where the next infoset's start. */
  int firstHistory(int infoset) {
    return firstHistory[infoset];
  }

  int history(int position) {
    return histories[position];
  }

  double chanceMass(int infoset) {
    return chanceMass[infoset];
  }

  void markUpdated(int infoset) {
    everUpdated.set(infoset);
  }

  /** If not, the infoset's record is still as it was built, and there is no need to read it. */
  boolean wasEverUpdated(int infoset) {
    return everUpdated.get(infoset);
  }
}

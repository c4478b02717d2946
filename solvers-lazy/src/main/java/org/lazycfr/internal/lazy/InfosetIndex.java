package org.lazycfr.internal.lazy;

/**
 * Where one player's infosets lie in the {@link Arena}. Siblings are adjacent here, so a policy can
 * turn down a row of them without a visit to their records.
 */
final class InfosetIndex {
  private final int[] records;
  private final int[] entriesFrom;
  private final int[] entries;
  private final double[] chanceMass;
  private final boolean[] everUpdated;

  /** An index that lists the entries of the player's histories infoset by infoset. */
  InfosetIndex(int[] records, int[] entriesFrom, int[] entries, double[] chanceMass) {
    this.records = records;
    this.entriesFrom = entriesFrom;
    this.entries = entries;
    this.chanceMass = chanceMass;
    this.everUpdated = new boolean[records.length];
  }

  int record(int infoset) {
    return records[infoset];
  }

  /** Where the infoset's entries start in the list. They end where the next infoset's start. */
  int entriesFrom(int infoset) {
    return entriesFrom[infoset];
  }

  int histories(int infoset) {
    return entriesFrom[infoset + 1] - entriesFrom[infoset];
  }

  int entry(int i) {
    return entries[i];
  }

  double chanceMass(int infoset) {
    return chanceMass[infoset];
  }

  void markUpdated(int infoset) {
    everUpdated[infoset] = true;
  }

  /**
   * The record of an infoset that was never updated is still as it was built, and there is no need
   * to read it.
   */
  boolean wasEverUpdated(int infoset) {
    return everUpdated[infoset];
  }
}

package org.lazycfr.internal.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * Part of what a run sends back: one summary, then its strategy file and its trace in numbered
 * chunks.
 */
sealed interface ResultChunk extends Serializable {
  /**
   * How a run ended.
   *
   * @param record run.json's content, or empty if the run failed
   * @param folder where the executor keeps the files that it was sent
   * @param chunks how many each file has, by its name
   * @param parts the parts of the code that the run used
   */
  record Summary(
      String record, String error, String folder, Map<String, Integer> chunks, List<String> parts)
      implements ResultChunk {}

  /** A range of a file. */
  @SuppressWarnings("ArrayRecordComponent") // It is only carried, never compared.
  record Chunk(String file, int index, byte[] bytes) implements ResultChunk {
    static final int LENGTH = 1 << 19;

    /** The most chunks of one run that are in the driver's heap at once. */
    static final int PER_FETCH = 4;

    /** The number of the fetch that brings this chunk. */
    public int fetch() {
      return index / PER_FETCH;
    }
  }
}

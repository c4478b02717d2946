package org.lazycfr.internal.lazyranges;

import org.jspecify.annotations.Nullable;
import org.lazycfr.api.PublicState;
import org.lazycfr.api.PublicTree;

/**
 * Brings what a pass is about to use into the cache, by reading a number from each line. With no
 * other work between these reads, their waits for memory overlap.
 */
final class LineFetcher {
  private static final int LOG_OF_HANDS_PER_LINE = 3;

  private final int[] oneOfEachLine;
  private int lines;

  /** Means nothing, and is kept so that the JIT cannot drop the reads. */
  double checksum;

  LineFetcher(int mostHands) {
    oneOfEachLine = new int[mostHands];
  }

  /** Fetches the states after a decision, and the way to their rows. */
  void fetchChildren(PublicTree.Node decision, HandRows[] rowsByDecision) {
    int sum = 0;
    for (int action = 0; action < decision.moves(); action++) {
      PublicTree.Node child = decision.child(action);
      if (child.kind() == PublicState.Kind.DECISION) {
        sum += child.moves() + rowsByDecision[child.index()].recordLength();
        sum += rowsByDecision[child.index()].hasLearnt() ? 1 : 0;
      }
    }
    checksum += sum;
  }

  /** Sets the hands whose lines are fetched from rows. */
  LineFetcher of(HandList list) {
    int count = 0;
    int lastLine = -1;
    for (int i = 0; i < list.size; i++) {
      int hand = HandList.hand(list.entries[i]);
      int line = hand >> LOG_OF_HANDS_PER_LINE;
      oneOfEachLine[count] = hand;
      count += (lastLine - line) >>> 31;
      lastLine = line;
    }
    lines = count;
    return this;
  }

  void fetch(double[] @Nullable [] rows, int from, int to) {
    double sum = 0;
    // The lengths come first, since each read waits for the check of its bounds.
    for (int index = from; index < to; index++) {
      double[] row = rows[index];
      sum += row == null ? 0 : row.length;
    }
    for (int index = from; index < to; index++) {
      double[] row = rows[index];
      for (int i = 0; row != null && i < lines; i++) {
        sum += row[oneOfEachLine[i]];
      }
    }
    checksum += sum;
  }
}

package org.lazycfr.internal.compact;

/**
 * Brings a board's numbers into the cache, a stretch ahead of one thread's walk. The kernels take
 * them in pieces too short for the processor to fetch ahead by itself, and would spend a quarter of
 * a round waiting for memory.
 */
final class ReadAhead {
  private static final int FLOATS_PER_CACHE_LINE = 16;

  /** A walk's three stretches fit in a core's own cache. */
  private static final int STRETCH = 16_384;

  private int from;
  private int to;

  /** Keeps the JIT from dropping the reads. */
  int bitsRead;

  /** Reads the decision's numbers and those that follow, unless the last stretch had them. */
  void cover(SequenceFloats numbers, CompactBoard board, CompactState.Choice choice) {
    int start = choice.at();
    int end = start + choice.actions() * board.length(choice.player());
    if (from <= start && end <= to) {
      return;
    }
    int unread = from <= start && start < to ? to : start;
    from = start;
    to = end + Math.min(STRETCH, board.ends[choice.player()] - end);
    bitsRead = read(numbers.of(board, choice.player()), unread, to);
  }

  private static int read(float[] floats, int from, int to) {
    int bits = 0;
    for (int at = from; at < to; at += FLOATS_PER_CACHE_LINE) {
      bits += Float.floatToRawIntBits(floats[at]);
    }
    return bits;
  }
}

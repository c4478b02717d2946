package org.lazycfr.internal.lazy;

import org.lazycfr.api.InfosetTree;

/**
 * Reads what a batch is about to need, in loops so plain that the processor has many of their cache
 * misses under way at once. Java has no prefetch instruction, so these are real reads.
 */
final class Prefetch {
  private static final int CELLS_PER_LINE = 8;
  private static final int LINES = 6;

  /** A record's strategy may reach into the next cache line. This hits it for a few actions. */
  private static final int STRATEGY_AFTER = 4;

  private final Arena arena;
  private final InfosetTree tree;
  private final InfosetIndex index;

  /** Keeps the JIT from dropping the reads. */
  @SuppressWarnings("UnusedVariable")
  private long sink;

  Prefetch(Arena arena, InfosetTree tree, InfosetIndex index) {
    this.arena = arena;
    this.tree = tree;
    this.index = index;
  }

  /** The records and first blocks of some due infosets. */
  void infosets(StepList due, int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      int infoset = due.get(i);
      int start = arena.start(index.record(infoset), tree.actions(infoset));
      for (int line = 0; line < LINES; line++) {
        sum += arena.touch(start + line * CELLS_PER_LINE);
      }
      sum += tree.firstChild(tree.firstSequence(infoset));
    }
    sink = sum;
  }

  /** The frontier's blocks and records, and the index of the candidates below the open actions. */
  void frontier(StepList frontier, PassLevel level, int firstStep) {
    long sum = 0;
    for (int i = 0; i < frontier.size(); i++) {
      int block = arena.block(frontier.get(i));
      sum +=
          arena.touch(block)
              + arena.touch(block + CELLS_PER_LINE)
              + arena.touch(block + 2 * CELLS_PER_LINE);
    }
    for (int step = firstStep; step < level.steps(); step++) {
      if (level.isAction(step)) {
        int infoset = tree.firstChild(level.sequence(step));
        sum +=
            index.entry(index.entriesFrom(infoset)) + index.record(infoset) + tree.actions(infoset);
        sum += Double.doubleToRawLongBits(index.chanceMass(infoset));
      }
    }
    for (int i = 0; i < frontier.size(); i++) {
      int record = arena.record(arena.block(frontier.get(i)));
      sum += arena.touch(record) + arena.touch(record + STRATEGY_AFTER);
    }
    sink = sum;
  }
}

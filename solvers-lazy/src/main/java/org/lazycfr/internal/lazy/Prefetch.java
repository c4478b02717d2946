package org.lazycfr.internal.lazy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.lazycfr.api.InfosetTree;

/**
 * Reads what a batch is about to need, in loops so plain that the processor has many of their cache
 * misses under way at once. Java has no prefetch instruction, so these are real reads.
 */
final class Prefetch {
  private static final int CELLS_PER_LINE = 8;
  private static final int LINES = 6;

  // A flush reads a record's rewards, which end at its address, and its strategy, which starts
  // there. Either may lie in
  // another cache line. These offsets hit both for the usual few actions, without waiting to read
  // how many there are.
  private static final int REWARDS_BEFORE = 2;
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

  /** The records and first blocks of the selected infosets. */
  void infosets(IntArrayList selected, int from, PassSteps passSteps) {
    long sum = 0;
    for (int i = from; i < selected.size(); i++) {
      int infoset = passSteps.infoset(selected.getInt(i));
      int start = arena.start(index.record(infoset), tree.actions(infoset));
      for (int line = 0; line < LINES; line++) {
        sum += arena.touch(start + line * CELLS_PER_LINE);
      }
      sum += tree.firstChild(tree.firstSequence(infoset));
    }
    sink = sum;
  }

  /** The frontier's blocks and records, and the index of the candidates below the open actions. */
  void frontier(EntryList frontier, PassSteps passSteps, int firstOpenStep) {
    long sum = 0;
    for (int i = 0; i < frontier.size(); i++) {
      int block = arena.block(frontier.entry(i));
      sum +=
          arena.touch(block)
              + arena.touch(block + CELLS_PER_LINE)
              + arena.touch(block + 2 * CELLS_PER_LINE);
    }
    for (int step = firstOpenStep; step < passSteps.steps(); step++) {
      int infoset = tree.firstChild(passSteps.sequence(step));
      sum +=
          index.entry(index.entriesFrom(infoset)) + index.record(infoset) + tree.actions(infoset);
      sum += Double.doubleToRawLongBits(index.chanceMass(infoset));
    }
    for (int i = 0; i < frontier.size(); i++) {
      int record = arena.record(arena.block(frontier.entry(i)));
      sum += arena.touch(record - REWARDS_BEFORE) + arena.touch(record + STRATEGY_AFTER);
    }
    sink = sum;
  }
}

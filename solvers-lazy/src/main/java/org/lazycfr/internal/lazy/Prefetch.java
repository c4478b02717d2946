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

  private final Arena arena;
  private final double[] cells;
  private final InfosetTree tree;
  private final InfosetIndex index;
  private final Records layout;

  /** Keeps the JIT from dropping the reads. */
  @SuppressWarnings("UnusedVariable")
  private long sink;

  Prefetch(Arena arena, InfosetTree tree, InfosetIndex index, Records layout) {
    this.arena = arena;
    this.cells = arena.cells();
    this.tree = tree;
    this.index = index;
    this.layout = layout;
  }

  /** The records and first blocks of the selected infosets. */
  void infosets(IntArrayList selected, int from, Trail trail) {
    long sum = 0;
    for (int i = from; i < selected.size(); i++) {
      int infoset = trail.subject(selected.getInt(i));
      int start = index.record(infoset) - layout.before(tree.actions(infoset));
      for (int line = 0; line < LINES; line++) {
        sum += read(start + line * CELLS_PER_LINE);
      }
      sum += tree.firstChild(tree.firstSequence(infoset));
    }
    sink = sum;
  }

  /** The frontier's blocks and records, and the index of the candidates below the open actions. */
  void frontier(IntArrayList frontier, Trail trail, int firstOpen) {
    long sum = 0;
    for (int i = 0; i < frontier.size(); i += 2) {
      int block = arena.block(frontier.getInt(i));
      sum += read(block) + read(block + CELLS_PER_LINE) + read(block + 2 * CELLS_PER_LINE);
    }
    for (int step = firstOpen; step < trail.steps(); step++) {
      int child = tree.firstChild(trail.subject(step));
      sum += index.history(index.firstHistory(child)) + index.record(child) + tree.actions(child);
      sum += Double.doubleToRawLongBits(index.chanceMass(child));
    }
    for (int i = 0; i < frontier.size(); i += 2) {
      int record = arena.record(arena.block(frontier.getInt(i)));
      sum += read(record - 2) + read(record + 4);
    }
    sink = sum;
  }

  private long read(int address) {
    return Double.doubleToRawLongBits(cells[Math.min(address, cells.length - 1)]);
  }
}

package org.lazycfr.internal.lazy;

import java.util.Arrays;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.Storage;

/** Lays a compiled game out as an {@link Arena}, with uniform strategies. */
final class ArenaBuilder {
  private final CompiledGame game;
  private final HistoryTree tree;
  private final RecordSize recordSize;
  private final Arena arena;

  // By player, then by infoset.
  private final int[][] records = new int[2][];
  private final int[][] nextBlock = new int[2][];
  private final int[][] entriesFrom = new int[2][];
  private final int[][] entries = new int[2][];
  private final double[][] chanceMass = new double[2][];
  private int nextChanceRecord;

  ArenaBuilder(CompiledGame game, RecordSize recordSize) {
    this.game = game;
    this.recordSize = recordSize;
    tree = game.histories();
    Storage.arrayLength(cellsAtLeast(game, recordSize));
    for (int player = 0; player < 2; player++) {
      int infosets = game.infosets(player).size();
      records[player] = new int[infosets];
      nextBlock[player] = new int[infosets];
      entriesFrom[player] = new int[infosets + 1];
      chanceMass[player] = new double[infosets];
    }
    long chanceCells = measureBlocks();
    nextChanceRecord = placeRecords(1, placeRecords(0, Arena.ROOT + Arena.ENTRY_LENGTH));
    arena = new Arena(Storage.arrayLength(nextChanceRecord + chanceCells), recordSize);
    writeRecords(0);
    writeRecords(1);
    if (tree.actor(0) != HistoryTree.TERMINAL) {
      writeBlocks();
    }
  }

  static long estimateBytes(CompiledGame game, RecordSize recordSize) {
    long infosets = (long) game.infosets(0).size() + game.infosets(1).size();
    return Double.BYTES * cellsAtLeast(game, recordSize)
        + 4L * innerHistories(game)
        + 16 * infosets;
  }

  static int innerHistories(CompiledGame game) {
    return game.histories().size() - game.histories().terminals();
  }

  /** All cells but the probabilities of random events. */
  private static long cellsAtLeast(CompiledGame game, RecordSize recordSize) {
    long cells = game.histories().size() + (1L + Arena.ENTRY_LENGTH) * innerHistories(game);
    long fixed = (long) recordSize.before(0) + recordSize.after(0);
    long perAction = recordSize.before(1) + recordSize.after(1) - fixed;
    for (int player = 0; player < 2; player++) {
      cells += fixed * game.infosets(player).size() + perAction * game.infosets(player).sequences();
    }
    return cells;
  }

  Arena arena() {
    return arena;
  }

  InfosetIndex index(int player) {
    return new InfosetIndex(
        records[player], entriesFrom[player], entries[player], chanceMass[player]);
  }

  /**
   * Adds up each infoset's histories and block lengths, and returns the cells that chance needs.
   */
  private long measureBlocks() {
    long chanceCells = 0;
    for (int history = 0; history < tree.size(); history++) {
      int actor = tree.actor(history);
      if (actor == HistoryTree.TERMINAL) {
        continue;
      }
      int length = blockLength(tree.moves(history), innerChildren(history));
      if (actor == HistoryTree.CHANCE) {
        chanceCells += 1 + tree.moves(history) + length;
      } else {
        nextBlock[actor][tree.infoset(history)] += length;
        entriesFrom[actor][tree.infoset(history)]++;
      }
    }
    return chanceCells;
  }

  private static int blockLength(int moves, int innerChildren) {
    return 1 + moves + Arena.ENTRY_LENGTH * innerChildren;
  }

  private int innerChildren(int history) {
    int count = 0;
    for (int child = tree.firstChild(history), end = child + tree.moves(history);
        child < end;
        child++) {
      count += tree.actor(child) == HistoryTree.TERMINAL ? 0 : 1;
    }
    return count;
  }

  /**
   * Turns lengths into addresses. Each count of histories becomes their end, to be filled
   * backwards.
   */
  private int placeRecords(int player, int start) {
    InfosetTree infosets = game.infosets(player);
    int address = start;
    int historiesSoFar = 0;
    for (int infoset = 0; infoset < infosets.size(); infoset++) {
      int blocks = nextBlock[player][infoset];
      records[player][infoset] = address + recordSize.before(infosets.actions(infoset));
      nextBlock[player][infoset] =
          records[player][infoset] + recordSize.after(infosets.actions(infoset));
      address = nextBlock[player][infoset] + blocks;
      historiesSoFar += entriesFrom[player][infoset];
      entriesFrom[player][infoset] = historiesSoFar;
    }
    entriesFrom[player][infosets.size()] = historiesSoFar;
    entries[player] = new int[historiesSoFar];
    return address;
  }

  private void writeRecords(int player) {
    InfosetTree infosets = game.infosets(player);
    for (int infoset = 0; infoset < infosets.size(); infoset++) {
      arena.setUniform(records[player][infoset], infosets.actions(infoset));
    }
  }

  /** Walks depth first, so that a history's value is found while its block is still in cache. */
  private void writeBlocks() {
    Frame[] path = new Frame[tree.depth()];
    Arrays.setAll(path, depth -> new Frame());
    open(path[0], 0, Arena.ROOT, Arena.ROOT - 1, 1);
    for (int depth = 0; depth >= 0; ) {
      if (openNextChild(path, depth)) {
        depth++;
      } else {
        arena.refreshValue(path[depth].entry);
        arena.markTurnsBelow(path[depth--].entry);
      }
    }
  }

  /** Writes the payoffs up to the next inner child and opens that, if there is one. */
  private boolean openNextChild(Frame[] path, int depth) {
    Frame frame = path[depth];
    int firstChild = tree.firstChild(frame.history);
    for (int move = frame.move, moves = tree.moves(frame.history); move < moves; move++) {
      int child = firstChild + move;
      if (tree.actor(child) == HistoryTree.TERMINAL) {
        arena.setPayoff(frame.block, move, tree.payoff(child));
      } else {
        boolean isChance = tree.actor(frame.history) == HistoryTree.CHANCE;
        double reach = frame.chanceReach * (isChance ? tree.probability(frame.history, move) : 1);
        int value = Arena.childValueAddress(frame.block, move);
        open(path[depth + 1], child, frame.nextEntry, value, reach);
        frame.nextEntry += Arena.ENTRY_LENGTH;
        frame.move = move + 1;
        return true;
      }
    }
    return false;
  }

  /** Writes a history's link and the header of its block. */
  private void open(Frame frame, int history, int entry, int valueAddress, double reach) {
    int actor = tree.actor(history);
    int moves = tree.moves(history);
    int innerChildren = innerChildren(history);
    int record;
    if (actor == HistoryTree.CHANCE) {
      record = nextChanceRecord;
      arena.setActions(record, moves);
      for (int move = 0; move < moves; move++) {
        arena.setProbability(record, move, tree.probability(history, move));
      }
      frame.block = record + 1 + moves;
      nextChanceRecord = frame.block + blockLength(moves, innerChildren);
    } else {
      int infoset = tree.infoset(history);
      record = records[actor][infoset];
      entries[actor][--entriesFrom[actor][infoset]] = entry;
      chanceMass[actor][infoset] += reach;
      frame.block = nextBlock[actor][infoset];
      nextBlock[actor][infoset] += blockLength(moves, innerChildren);
    }
    arena.setHeader(frame.block, record, innerChildren);
    arena.setLink(entry, actor, frame.block, valueAddress);
    frame.history = history;
    frame.entry = entry;
    frame.chanceReach = reach;
    frame.move = 0;
    frame.nextEntry = frame.block + 1 + moves;
  }

  /** An inner history on the path of the walk. */
  private static final class Frame {
    int history;
    int entry;
    int block;
    double chanceReach;

    // The first child that is not written yet, and the entry of the next inner one.
    int move;
    int nextEntry;
  }
}

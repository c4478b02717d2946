package org.lazycfr.internal.lazy;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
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
      if (actor == HistoryTree.CHANCE) {
        chanceCells += 1 + tree.moves(history) + blockLength(history);
      } else if (actor != HistoryTree.TERMINAL) {
        nextBlock[actor][tree.infoset(history)] += blockLength(history);
        entriesFrom[actor][tree.infoset(history)]++;
      }
    }
    return chanceCells;
  }

  private int blockLength(int history) {
    int length = 1 + tree.moves(history);
    for (int nextHistory = tree.firstChild(history), end = nextHistory + tree.moves(history);
        nextHistory < end;
        nextHistory++) {
      length += tree.actor(nextHistory) == HistoryTree.TERMINAL ? 0 : Arena.ENTRY_LENGTH;
    }
    return length;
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

  private void writeBlocks() {
    // A stack of histories, each with the addresses of its entry and its value, and chance's reach.
    IntArrayList pending = IntArrayList.of(0, Arena.ROOT, Arena.ROOT - 1);
    DoubleArrayList pendingReach = DoubleArrayList.of(1);
    while (!pending.isEmpty()) {
      int value = pending.popInt();
      if (value < 0) {
        finish(~value);
        continue;
      }
      int entry = pending.popInt();
      int history = pending.popInt();
      double reach = pendingReach.popDouble();
      int actor = tree.actor(history);
      int block =
          actor == HistoryTree.CHANCE ? addChance(history) : addDecision(history, entry, reach);
      arena.setLink(entry, actor, block, value);
      // The entry comes up again, complemented, when its subtree is written and still in cache.
      pending.push(~entry);

      int child = arena.endOf(block);
      for (int move = tree.moves(history) - 1; move >= 0; move--) {
        int nextHistory = tree.firstChild(history) + move;
        if (tree.actor(nextHistory) == HistoryTree.TERMINAL) {
          arena.setPayoff(block, move, tree.payoff(nextHistory));
        } else {
          child -= Arena.ENTRY_LENGTH;
          pending.push(nextHistory);
          pending.push(child);
          pending.push(Arena.childValueAddress(block, move));
          pendingReach.push(
              actor == HistoryTree.CHANCE ? reach * tree.probability(history, move) : reach);
        }
      }
    }
  }

  private void finish(int entry) {
    arena.refreshValue(entry);
    arena.markTurnsBelow(entry);
  }

  private int addChance(int history) {
    int record = nextChanceRecord;
    for (int move = 0; move < tree.moves(history); move++) {
      arena.setProbability(record, move, tree.probability(history, move));
    }
    int block = record + 1 + tree.moves(history);
    nextChanceRecord = addBlock(history, record, block);
    return block;
  }

  private int addDecision(int history, int entry, double reach) {
    int player = tree.actor(history);
    int infoset = tree.infoset(history);
    int record = records[player][infoset];
    int actions = tree.moves(history);
    for (int action = 0; action < actions; action++) {
      arena.setProbability(record, action, 1.0 / actions);
    }
    entries[player][--entriesFrom[player][infoset]] = entry;
    chanceMass[player][infoset] += reach;
    int block = nextBlock[player][infoset];
    nextBlock[player][infoset] = addBlock(history, record, block);
    return block;
  }

  /** Writes a block's header, and returns the address after the block. */
  private int addBlock(int history, int record, int block) {
    int length = blockLength(history);
    arena.setActions(record, tree.moves(history));
    arena.setHeader(block, record, (length - 1 - tree.moves(history)) / Arena.ENTRY_LENGTH);
    return block + length;
  }
}

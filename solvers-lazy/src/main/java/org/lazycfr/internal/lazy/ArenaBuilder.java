package org.lazycfr.internal.lazy;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.Storage;

/** Lays a compiled game out as an {@link Arena}, with uniform strategies. */
final class ArenaBuilder {
  private final CompiledGame game;
  private final HistoryTree tree;
  private final Records layout;
  private final Arena arena;

  // By player, then by infoset.
  private final int[][] records = new int[2][];
  private final int[][] nextBlock = new int[2][];
  private final int[][] firstHistory = new int[2][];
  private final int[][] histories = new int[2][];
  private final double[][] chanceMass = new double[2][];
  private int nextChanceRecord;

  ArenaBuilder(CompiledGame game, Records layout) {
    this.game = game;
    this.layout = layout;
    tree = game.histories();
    Storage.arrayLength(cellsAtLeast(game, layout));
    for (int player = 0; player < 2; player++) {
      int infosets = game.infosets(player).size();
      records[player] = new int[infosets];
      nextBlock[player] = new int[infosets];
      firstHistory[player] = new int[infosets + 1];
      chanceMass[player] = new double[infosets];
    }
    long chanceCells = measureBlocks();
    nextChanceRecord = placeRecords(1, placeRecords(0, Arena.ROOT + Arena.ENTRY_LENGTH));
    arena = new Arena(Storage.arrayLength(nextChanceRecord + chanceCells));
    if (tree.actor(0) != HistoryTree.TERMINAL) {
      writeBlocks();
    }
  }

  static long estimateBytes(CompiledGame game, Records layout) {
    long infosets = (long) game.infosets(0).size() + game.infosets(1).size();
    return Double.BYTES * cellsAtLeast(game, layout) + 4L * innerHistories(game) + 16 * infosets;
  }

  static int innerHistories(CompiledGame game) {
    return game.histories().size() - game.histories().terminals();
  }

  /** All cells but the probabilities of random events. */
  private static long cellsAtLeast(CompiledGame game, Records layout) {
    long cells = game.histories().size() + (1L + Arena.ENTRY_LENGTH) * innerHistories(game);
    long fixed = (long) layout.before(0) + layout.after(0);
    long perAction = layout.before(1) + layout.after(1) - fixed;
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
        records[player], firstHistory[player], histories[player], chanceMass[player]);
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
        firstHistory[actor][tree.infoset(history)]++;
      }
    }
    return chanceCells;
  }

  private int blockLength(int history) {
    int length = 1 + tree.moves(history);
    for (int child = tree.firstChild(history), end = child + tree.moves(history);
        child < end;
        child++) {
      length += tree.actor(child) == HistoryTree.TERMINAL ? 0 : Arena.ENTRY_LENGTH;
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
      records[player][infoset] = address + layout.before(infosets.actions(infoset));
      nextBlock[player][infoset] =
          records[player][infoset] + layout.after(infosets.actions(infoset));
      address = nextBlock[player][infoset] + blocks;
      historiesSoFar += firstHistory[player][infoset];
      firstHistory[player][infoset] = historiesSoFar;
    }
    firstHistory[player][infosets.size()] = historiesSoFar;
    histories[player] = new int[historiesSoFar];
    return address;
  }

  private void writeBlocks() {
    // A stack of histories, each with the addresses of its entry and its value, and chance's reach.
    IntArrayList pending = IntArrayList.of(0, Arena.ROOT, Arena.ROOT - 1);
    DoubleArrayList pendingReach = DoubleArrayList.of(1);
    IntArrayList written = new IntArrayList(innerHistories(game));
    while (!pending.isEmpty()) {
      int value = pending.popInt();
      int entry = pending.popInt();
      int history = pending.popInt();
      double reach = pendingReach.popDouble();
      int actor = tree.actor(history);
      int block =
          actor == HistoryTree.CHANCE ? addChance(history) : addDecision(history, entry, reach);
      arena.setLink(entry, actor, block, value);
      written.add(entry);

      int childEntry = arena.endOf(block);
      for (int move = tree.moves(history) - 1; move >= 0; move--) {
        int child = tree.firstChild(history) + move;
        if (tree.actor(child) == HistoryTree.TERMINAL) {
          arena.cells()[block + 1 + move] = tree.payoff(child);
        } else {
          childEntry -= Arena.ENTRY_LENGTH;
          pending.push(child);
          pending.push(childEntry);
          pending.push(block + 1 + move);
          pendingReach.push(
              actor == HistoryTree.CHANCE ? reach * tree.probability(history, move) : reach);
        }
      }
    }
    while (!written.isEmpty()) {
      int entry = written.popInt();
      arena.refresh(entry);
      arena.markTurnsBelow(entry);
    }
  }

  private int addChance(int history) {
    int record = nextChanceRecord;
    for (int move = 0; move < tree.moves(history); move++) {
      arena.cells()[Records.strategy(record) + move] = tree.probability(history, move);
    }
    int block = Records.strategy(record) + tree.moves(history);
    nextChanceRecord = addBlock(history, record, block);
    return block;
  }

  private int addDecision(int history, int entry, double reach) {
    int player = tree.actor(history);
    int infoset = tree.infoset(history);
    int record = records[player][infoset];
    int actions = tree.moves(history);
    Arrays.fill(
        arena.cells(), Records.strategy(record), Records.strategy(record) + actions, 1.0 / actions);
    histories[player][--firstHistory[player][infoset]] = entry;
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

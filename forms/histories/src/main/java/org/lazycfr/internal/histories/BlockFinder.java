package org.lazycfr.internal.histories;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lazycfr.api.PayoffMatrix;
import org.lazycfr.internal.histories.DenseBlock.Side;

/**
 * Cuts a payoff matrix into {@link DenseBlock}s. Two sequences are in one block if a chain of
 * entries joins them. Where players have many hands, a block is each pair of hands after one line
 * of play, and so it is full.
 */
final class BlockFinder {
  /** With fewer, the product is not where the time goes. */
  private static final int LEAST_ENTRIES = 20_000;

  /** With fewer, blocks would be too small to pay, and they are not looked for. */
  private static final int LEAST_ENTRIES_PER_SEQUENCE = 4;

  private static final int MOST_CELLS_PER_ENTRY = 3;

  /** Cells that are so close differ only by the rounding of their scales. */
  private static final double ROUNDING = 0x1p-50;

  private final PayoffMatrix matrix;

  /** Player 1's sequences are numbered after player 0's, from this number on. */
  private final int offset;

  // By sequence: its block, and its row or column there.
  private final int[] blockOf;
  private final int[] places;

  /** By player and block. */
  private final List<List<IntArrayList>> members = List.of(new ArrayList<>(), new ArrayList<>());

  /** By a hash, cells that later blocks may share. */
  private final Int2ObjectMap<double[]> known = new Int2ObjectOpenHashMap<>();

  private BlockFinder(PayoffMatrix matrix, int sequences0, int sequences1) {
    this.matrix = matrix;
    offset = sequences0;
    blockOf = new int[sequences0 + sequences1];
    places = new int[blockOf.length];
  }

  /** Each player's blocks, or nothing if they would not pay. */
  static List<List<DenseBlock>> find(PayoffMatrix matrix, int sequences0, int sequences1) {
    return mayPay(matrix.entries(), sequences0, sequences1)
        ? new BlockFinder(matrix, sequences0, sequences1).find()
        : List.of();
  }

  /** For full blocks that share no cells: each player has a copy of every entry. */
  static long estimateBytes(int entries, int sequences0, int sequences1) {
    return mayPay(entries, sequences0, sequences1) ? 2L * Double.BYTES * entries : 0;
  }

  private static boolean mayPay(int entries, int sequences0, int sequences1) {
    return entries
        >= Math.max(LEAST_ENTRIES, LEAST_ENTRIES_PER_SEQUENCE * ((long) sequences0 + sequences1));
  }

  private List<List<DenseBlock>> find() {
    group();
    int count = members.get(0).size();
    long cells = 0;
    for (int block = 0; block < count; block++) {
      cells += (long) DenseBlock.stride(size(0, block)) * DenseBlock.stride(size(1, block));
    }
    if (cells > (long) MOST_CELLS_PER_ENTRY * matrix.entries()) {
      return List.of();
    }
    double[][] weights = new double[count][];
    Arrays.setAll(weights, block -> new double[size(0, block) * size(1, block)]);
    for (int entry = 0; entry < matrix.entries(); entry++) {
      int row = matrix.sequence(0, entry);
      int column = offset + matrix.sequence(1, entry);
      int block = blockOf[row];
      weights[block][places[row] * size(1, block) + places[column]] += matrix.weight(entry);
    }
    List<List<DenseBlock>> blocks = List.of(new ArrayList<>(), new ArrayList<>());
    for (int block = 0; block < count; block++) {
      int width = size(1, block);
      Side rows = scaled(members.get(0).get(block), weights[block], width, 1);
      Side columns = scaled(members.get(1).get(block), weights[block], 1, width);
      blocks.get(0).add(block(rows, columns, weights[block], width, 1));
      blocks.get(1).add(block(columns, rows, weights[block], 1, width));
    }
    return blocks;
  }

  /** Joins sequences by union-find, and lists each block's in rising order. */
  private void group() {
    int[] leaders = new int[blockOf.length];
    Arrays.setAll(leaders, sequence -> sequence);
    boolean[] hasEntry = new boolean[blockOf.length];
    for (int entry = 0; entry < matrix.entries(); entry++) {
      int row = matrix.sequence(0, entry);
      int column = offset + matrix.sequence(1, entry);
      hasEntry[row] = true;
      hasEntry[column] = true;
      int one = leader(leaders, row);
      int other = leader(leaders, column);
      leaders[Math.max(one, other)] = Math.min(one, other);
    }
    for (int sequence = 0; sequence < blockOf.length; sequence++) {
      if (!hasEntry[sequence]) {
        continue;
      }
      int leader = leader(leaders, sequence);
      if (leader == sequence) {
        blockOf[sequence] = members.get(0).size();
        members.forEach(ofPlayer -> ofPlayer.add(new IntArrayList()));
      }
      blockOf[sequence] = blockOf[leader];
      IntArrayList side = members.get(sequence < offset ? 0 : 1).get(blockOf[sequence]);
      places[sequence] = side.size();
      side.add(sequence < offset ? sequence : sequence - offset);
    }
  }

  private static int leader(int[] leaders, int sequence) {
    int at = sequence;
    while (leaders[at] != at) {
      leaders[at] = leaders[leaders[at]];
      at = leaders[at];
    }
    return at;
  }

  private int size(int player, int block) {
    return members.get(player).get(block).size();
  }

  /**
   * Divides each row or column by its largest magnitude, which becomes its scale.
   *
   * @param across the distance from one of these lines to the next
   * @param along the distance from one cell of a line to the next
   */
  private static Side scaled(IntArrayList sequences, double[] weights, int across, int along) {
    double[] scales = new double[sequences.size()];
    int length = weights.length / scales.length;
    for (int line = 0; line < scales.length; line++) {
      double largest = Double.MIN_VALUE;
      for (int i = 0; i < length; i++) {
        largest = Math.max(largest, Math.abs(weights[line * across + i * along]));
      }
      for (int i = 0; i < length; i++) {
        weights[line * across + i * along] /= largest;
      }
      scales[line] = largest;
    }
    return new Side(sequences.toIntArray(), scales);
  }

  private DenseBlock block(Side rows, Side columns, double[] weights, int across, int along) {
    int stride = DenseBlock.stride(rows.size());
    double[] cells = new double[stride * columns.size()];
    int hash = stride;
    for (int column = 0; column < columns.size(); column++) {
      for (int row = 0; row < rows.size(); row++) {
        double cell = weights[row * across + column * along];
        cells[column * stride + row] = cell;
        hash = 31 * hash + (int) (0x1p20 * cell + 0.3);
      }
    }
    double[] earlier = known.putIfAbsent(hash, cells);
    return new DenseBlock(
        rows, columns, earlier != null && agree(earlier, cells) ? earlier : cells);
  }

  private static boolean agree(double[] one, double[] other) {
    boolean agree = one.length == other.length;
    for (int i = 0; agree && i < one.length; i++) {
      agree = Math.abs(one[i] - other[i]) <= ROUNDING * Math.abs(one[i]);
    }
    return agree;
  }
}

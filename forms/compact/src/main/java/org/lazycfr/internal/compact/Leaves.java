package org.lazycfr.internal.compact;

import java.util.Arrays;

/** Leaves of one kind and one board, which wait here until there is one for each lane. */
final class Leaves {
  enum Kind {
    /** A showdown alone. */
    SHOWDOWN,
    /** The player's fold and call: one reach, and a row of values for each. */
    APART,
    /** The opponent's fold and call: a reach for each, and one row of values. */
    TOGETHER
  }

  private final Kind kind;
  private final CompactPass pass;
  private final Scratch scratch;
  private final Tile tile;

  // By lane. A fold's row is one of reach or one of values, as the kind has it.
  private final int[] reach = new int[Kernels.LANES];
  private final int[] values = new int[Kernels.LANES];
  private final int[] ofFold = new int[Kernels.LANES];
  private final float[] stakes = new float[Kernels.LANES];
  private final float[] payoffs = new float[Kernels.LANES];
  private final Sum[] sums = new Sum[Kernels.LANES];
  private int waiting;

  Leaves(Kind kind, CompactPass pass, Scratch scratch, Tile tile) {
    this.kind = kind;
    this.pass = pass;
    this.scratch = scratch;
    this.tile = tile;
  }

  /** The payoff is player 0's. */
  void add(
      Sheet sheet, int reachRow, int valueRow, float stake, int foldRow, float payoff, Sum sum) {
    scratch.hold(reachRow);
    if (kind == Kind.TOGETHER) {
      scratch.hold(foldRow);
    }
    sum.expect();
    sums[waiting] = sum;
    load(waiting++, reachRow, valueRow, stake, foldRow, pass.player == 0 ? payoff : -payoff);
    if (waiting == Kernels.LANES) {
      settle(sheet);
    }
  }

  /** Values those that wait. */
  void settle(Sheet sheet) {
    if (waiting == 0) {
      return;
    }
    for (int lane = waiting; lane < Kernels.LANES; lane++) {
      load(
          lane,
          scratch.zeros,
          scratch.nowhere,
          0,
          kind == Kind.APART ? scratch.nowhere : scratch.zeros,
          0);
    }
    value(sheet);
    for (int lane = 0; lane < waiting; lane++) {
      scratch.release(reach[lane]);
      if (kind == Kind.TOGETHER) {
        scratch.release(ofFold[lane]);
      }
      sums[lane].arrived();
    }
    waiting = 0;
  }

  private void load(int lane, int reachRow, int valueRow, float stake, int foldRow, float payoff) {
    reach[lane] = reachRow;
    values[lane] = valueRow;
    stakes[lane] = stake;
    ofFold[lane] = foldRow;
    payoffs[lane] = payoff;
  }

  private void value(Sheet sheet) {
    Kernels kernels = pass.kernels;
    int player = pass.player;
    System.arraycopy(stakes, 0, tile.showdowns.payoffs, 0, Kernels.LANES);
    System.arraycopy(payoffs, 0, tile.folds.payoffs, 0, Kernels.LANES);
    interleave(sheet, reach, tile.showdowns);
    if (kind == Kind.TOGETHER) {
      interleave(sheet, ofFold, tile.folds);
    }
    if (kind == Kind.APART) {
      kernels.leaves().valueApart(sheet.cells[player], tile);
      kernels
          .transposes()
          .separate(tile.folds.values, sheet.length(player), scratch.floats, ofFold);
    } else {
      kernels.leaves().valueTogether(sheet.cells[player], tile, kind == Kind.TOGETHER);
    }
    kernels
        .transposes()
        .separate(tile.showdowns.values, sheet.length(player), scratch.floats, values);
  }

  private void interleave(Sheet sheet, int[] rows, Tile.Half half) {
    int opponent = 1 - pass.player;
    pass.kernels.transposes().interleave(scratch.floats, rows, sheet.length(opponent), half.reach);
    int noTwin = Kernels.LANES * sheet.classes[opponent].count();
    Arrays.fill(half.reach, noTwin, noTwin + Kernels.LANES, 0);
  }
}

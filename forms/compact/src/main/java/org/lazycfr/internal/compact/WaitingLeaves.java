package org.lazycfr.internal.compact;

import java.util.Arrays;

/** Leaves of one kind and one board, which wait here until there is one for each lane. */
final class WaitingLeaves {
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
  private final FloatRowPool pool;
  private final FloatLeafBatch batch;

  // By lane. A fold's row is one of reach or one of values, as the kind has it.
  private final int[] reach = new int[Kernels.LANES];
  private final int[] values = new int[Kernels.LANES];
  private final int[] ofFold = new int[Kernels.LANES];
  private final float[] stakes = new float[Kernels.LANES];
  private final float[] payoffs = new float[Kernels.LANES];
  private final ValueReceiver[] receivers = new ValueReceiver[Kernels.LANES];
  private int waiting;

  WaitingLeaves(Kind kind, CompactPass pass, FloatRowPool pool, FloatLeafBatch batch) {
    this.kind = kind;
    this.pass = pass;
    this.pool = pool;
    this.batch = batch;
  }

  /** The payoff is player 0's. */
  void add(
      CompactBoard board,
      int reachRow,
      int valueRow,
      float stake,
      int foldRow,
      float payoff,
      ValueReceiver receiver) {
    pool.hold(reachRow);
    if (kind == Kind.TOGETHER) {
      pool.hold(foldRow);
    }
    receiver.expect();
    receivers[waiting] = receiver;
    load(waiting++, reachRow, valueRow, stake, foldRow, pass.player == 0 ? payoff : -payoff);
    if (waiting == Kernels.LANES) {
      settle(board);
    }
  }

  /** Values the leaves that wait. */
  void settle(CompactBoard board) {
    if (waiting == 0) {
      return;
    }
    for (int lane = waiting; lane < Kernels.LANES; lane++) {
      load(lane, pool.zeros, pool.nowhere, 0, kind == Kind.APART ? pool.nowhere : pool.zeros, 0);
    }
    value(board);
    for (int lane = 0; lane < waiting; lane++) {
      pool.release(reach[lane]);
      if (kind == Kind.TOGETHER) {
        pool.release(ofFold[lane]);
      }
      receivers[lane].arrived();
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

  private void value(CompactBoard board) {
    Kernels kernels = pass.kernels;
    int player = pass.player;
    System.arraycopy(stakes, 0, batch.showdowns.payoffs, 0, Kernels.LANES);
    System.arraycopy(payoffs, 0, batch.folds.payoffs, 0, Kernels.LANES);
    interleave(board, reach, batch.showdowns);
    if (kind == Kind.TOGETHER) {
      interleave(board, ofFold, batch.folds);
    }
    if (kind == Kind.APART) {
      kernels.leaves().valueApart(board.sumPlans[player], batch);
      kernels.transposes().separate(batch.folds.values, board.length(player), pool.floats, ofFold);
    } else {
      kernels.leaves().valueTogether(board.sumPlans[player], batch, kind == Kind.TOGETHER);
    }
    kernels
        .transposes()
        .separate(batch.showdowns.values, board.length(player), pool.floats, values);
  }

  private void interleave(CompactBoard board, int[] rows, FloatLeafBatch.Half half) {
    int opponent = 1 - pass.player;
    pass.kernels.transposes().interleave(pool.floats, rows, board.length(opponent), half.reach);
    int noTwin = Kernels.LANES * board.classes[opponent].count();
    Arrays.fill(half.reach, noTwin, noTwin + Kernels.LANES, 0);
  }
}

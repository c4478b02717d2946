package org.lazycfr.internal.ranges;

import java.util.List;
import java.util.function.BiConsumer;

/**
 * The arrays in which several leaves of one board are valued at once, by its {@link LeafSumPlan}.
 * Each leaf has a lane, and a place in the arrays has one number for each lane.
 */
final class LeafBatch {
  /** Eight lanes are no quicker: their arrays outgrow the nearest cache. */
  static final int WIDTH = 4;

  /** The stages of valuing a batch, in their order. Implementations give the same bits. */
  interface Loops {
    /** Turns the rows into a place of reach for each of the opponent's hands. */
    void interleave(LeafSumPlan plan, LeafBatch batch);

    /** Makes the running sums. */
    void accumulate(LeafSumPlan plan, LeafBatch batch);

    /** Gives each cell {@code ranked} × (its first two sums) + {@code whole} × its last. */
    void combine(LeafSumPlan plan, LeafBatch batch);

    /** Gives each hand its rank's cell, less its cards' cells, plus {@code twinned} × its twin. */
    void meet(LeafSumPlan plan, LeafBatch batch);

    /** Turns what the hands met into rows. */
    void separate(LeafSumPlan plan, LeafBatch batch);

    /**
     * Calls through this list keep the JIT from compiling all stages as one method. In one so large
     * it would give up inlining, and then allocate every vector.
     */
    default List<BiConsumer<LeafSumPlan, LeafBatch>> stages() {
      return List.of(this::interleave, this::accumulate, this::combine, this::meet, this::separate);
    }
  }

  // By lane. A row comes with the opponent's reach, and leaves with what the player's hands meet.
  final double[][] rows;
  final double[] ranked = new double[WIDTH];
  final double[] whole = new double[WIDTH];
  final double[] twinned = new double[WIDTH];

  // By place.
  final double[] reach;
  final double[] sums;
  final double[] ofCell;
  final double[] met;

  LeafBatch(int mostHands) {
    // A hand without a twin reads a 0 after the last hand, and the last vector may overhang.
    rows = new double[WIDTH][mostHands + WIDTH];
    reach = new double[WIDTH * (mostHands + WIDTH)];
    met = new double[reach.length];
    sums = new double[LeafSumPlan.room(mostHands)];
    ofCell = new double[sums.length];
  }

  /** Puts a fold or a showdown into a lane, with the reach of the opponent's hands. */
  void load(int lane, boolean isFold, double[] opponentReach, int opponents) {
    System.arraycopy(opponentReach, 0, rows[lane], 0, opponents);
    rows[lane][opponents] = 0;
    ranked[lane] = isFold ? 0 : 1;
    whole[lane] = isFold ? 1 : -1;
    twinned[lane] = isFold ? 1 : 0;
  }
}

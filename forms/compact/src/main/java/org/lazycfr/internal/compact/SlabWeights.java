package org.lazycfr.internal.compact;

import java.util.Arrays;
import org.lazycfr.api.PublicTree.Node;
import org.lazycfr.internal.numbered.SequenceWeights;
import org.lazycfr.internal.ranges.RangeTree;

/** The averages, or the positive part of the regrets, as the weights of a strategy. */
record SlabWeights(RangeTree game, Slabs slabs, boolean areRegrets)
    implements SequenceWeights.InPlace {
  @Override
  public void read(Node decision, double[][] rows) {
    slabs.read(decision, rows);
    for (int action = 0; areRegrets && action < decision.moves(); action++) {
      double[] row = rows[action];
      Arrays.setAll(row, hand -> Math.max(0, row[hand]));
    }
  }

  @Override
  public void write(int player, double[] weights) {
    new InPlaceBehaviour(game, this).write(player, weights);
  }

  @Override
  public InPlace copy() {
    return new SlabWeights(game, slabs.copy(), areRegrets);
  }
}

package org.lazycfr.internal.compact;

import java.util.Arrays;
import org.lazycfr.api.PublicTree.Node;
import org.lazycfr.internal.numbered.SequenceWeights;
import org.lazycfr.internal.ranges.RangeTree;

/** The averages, or the positive part of the regrets, as the weights of a strategy. */
record CompactWeights(RangeTree game, SequenceFloats source, boolean areRegrets)
    implements SequenceWeights.InPlace {
  @Override
  public void read(Node decision, double[][] rows) {
    CompactState.Choice choice = source.layout().choice(decision);
    CompactBoard board = source.layout().boardOf(decision);
    float[] floats = source.of(board, choice.player());
    char[] classOf = board.classes[choice.player()].classOf;
    int at = choice.at();
    int actions = choice.actions();
    for (int action = 0; action < actions; action++) {
      double[] row = rows[action];
      for (int hand = 0; hand < classOf.length; hand++) {
        row[hand] = floats[SequenceFloats.place(at, actions, action, classOf[hand])];
      }
      if (areRegrets) {
        Arrays.setAll(row, hand -> Math.max(0, row[hand]));
      }
    }
  }

  @Override
  public void write(int player, double[] weights) {
    new InPlaceBehaviour(game, this).write(player, weights);
  }

  @Override
  public InPlace copy() {
    return new CompactWeights(game, source.copy(), areRegrets);
  }
}

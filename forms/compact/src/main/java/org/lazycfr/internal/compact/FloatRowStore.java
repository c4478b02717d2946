package org.lazycfr.internal.compact;

import java.util.Arrays;
import org.lazycfr.api.PublicTree.Node;
import org.lazycfr.internal.form.HeapGuard;
import org.lazycfr.internal.numbered.RowStore;
import org.lazycfr.internal.numbered.SequenceWeights;
import org.lazycfr.internal.ranges.RangeTree;

/**
 * A user's strategy in half the memory that solving takes. Of hands that are alike, the first holds
 * the probabilities.
 */
final class FloatRowStore implements RowStore, SequenceWeights.InPlace {
  private final RangeTree game;
  private final float[][] all = new float[2][];

  FloatRowStore(RangeTree game) {
    this.game = game;
    if (Math.max(game.size().sequences(0), game.size().sequences(1)) >= Integer.MAX_VALUE) {
      throw HeapGuard.pastLimit(
          "a strategy file may have two billion classes of sequences for each player, and this game has more");
    }
    Arrays.setAll(all, player -> new float[(int) game.size().sequences(player)]);
  }

  @Override
  public double get(int player, int sequence) {
    return all[player][sequence];
  }

  @Override
  public void set(int player, int sequence, double probability) {
    all[player][sequence] = (float) probability;
  }

  @Override
  public void read(Node decision, double[][] rows) {
    float[] own = all[decision.player()];
    for (int action = 0; action < decision.moves(); action++) {
      for (int hand = 0,
              first = decision.firstSequence(action),
              hands = decision.hands(decision.player()).size();
          hand < hands;
          hand++) {
        rows[action][hand] = own[first + hand];
      }
      game.orbits(decision, decision.player()).average(rows[action]);
    }
  }

  @Override
  public void write(int player, double[] weights) {
    new InPlaceBehaviour(game, this).write(player, weights);
  }

  /** A strategy that has been read never changes, so it needs no copy. */
  @Override
  public InPlace copy() {
    return this;
  }
}

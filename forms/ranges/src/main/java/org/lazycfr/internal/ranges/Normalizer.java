package org.lazycfr.internal.ranges;

import java.util.Arrays;
import org.lazycfr.api.PublicTree.Node;
import org.lazycfr.internal.numbered.SequenceWeights;

/**
 * Turns a decision's weights into probabilities, or for a locked hand into its lock's. Its loops
 * index their arrays alike, so they become vector code.
 */
public final class Normalizer {
  private final RangeTree game;
  private final double[] totals;
  private final double[] least;

  public Normalizer(RangeTree game) {
    this.game = game;
    totals = new double[game.maxHands()];
    least = new double[game.maxHands()];
  }

  /** The rows are by action. */
  public void normalize(Node decision, double[][] rows) {
    int hands = decision.hands(decision.player()).size();
    Arrays.fill(totals, 0, hands, 0);
    Arrays.fill(least, 0, hands, 0);
    for (int action = 0; action < decision.moves(); action++) {
      double[] row = rows[action];
      for (int hand = 0; hand < hands; hand++) {
        totals[hand] += row[hand];
        least[hand] += row[hand] - Math.abs(row[hand]);
      }
    }
    for (int hand = 0; hand < hands; hand++) {
      if (!(totals[hand] > 0 && totals[hand] <= Double.MAX_VALUE && least[hand] == 0)) {
        makeUniform(decision, rows, hand);
      }
    }
    for (int action = 0; action < decision.moves(); action++) {
      double[] row = rows[action];
      for (int hand = 0; hand < hands; hand++) {
        row[hand] /= totals[hand];
      }
      game.applyLocks(decision, action, row);
    }
  }

  private void makeUniform(Node decision, double[][] rows, int hand) {
    SequenceWeights.check(least[hand] < 0, totals[hand]);
    totals[hand] = decision.moves();
    for (int action = 0; action < decision.moves(); action++) {
      rows[action][hand] = 1;
    }
  }
}

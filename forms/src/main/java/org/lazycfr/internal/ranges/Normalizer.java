package org.lazycfr.internal.ranges;

import java.util.Arrays;
import org.lazycfr.api.PublicTree.Node;
import org.lazycfr.internal.form.Weights;

/**
 * Turns a decision's weights into probabilities. It works on copies, whose loops become vector
 * code.
 */
final class Normalizer {
  private final double[] row;
  private final double[] totals;
  private final double[] least;
  private final double[] bonus;

  Normalizer(int mostHands) {
    row = new double[mostHands];
    totals = new double[mostHands];
    least = new double[mostHands];
    bonus = new double[mostHands];
  }

  void normalize(Node decision, double[] weights) {
    int hands = decision.hands(decision.player()).size();
    Arrays.fill(totals, 0);
    Arrays.fill(least, 0);
    for (int action = 0; action < decision.moves(); action++) {
      System.arraycopy(weights, decision.firstSequence(action), row, 0, hands);
      for (int hand = 0; hand < hands; hand++) {
        totals[hand] += row[hand];
        least[hand] += row[hand] - Math.abs(row[hand]);
      }
    }
    Arrays.fill(bonus, 0);
    for (int hand = 0; hand < hands; hand++) {
      Weights.check(least[hand] < 0, totals[hand]);
      if (totals[hand] == 0) {
        bonus[hand] = 1;
        totals[hand] = decision.moves();
      }
    }
    for (int action = 0; action < decision.moves(); action++) {
      System.arraycopy(weights, decision.firstSequence(action), row, 0, hands);
      for (int hand = 0; hand < hands; hand++) {
        row[hand] = (row[hand] + bonus[hand]) / totals[hand];
      }
      System.arraycopy(row, 0, weights, decision.firstSequence(action), hands);
    }
  }
}

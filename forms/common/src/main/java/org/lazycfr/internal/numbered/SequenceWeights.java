package org.lazycfr.internal.numbered;

import java.util.Arrays;
import org.lazycfr.api.PublicTree;

/** A profile, as one weight for each sequence. A strategy is proportional to its weights. */
@FunctionalInterface
public interface SequenceWeights {
  SequenceWeights UNIFORM =
      new InPlace() {
        @Override
        public void write(int player, double[] weights) {
          Arrays.fill(weights, 0);
        }

        @Override
        public void read(PublicTree.Node decision, double[][] rows) {
          for (int action = 0; action < decision.moves(); action++) {
            Arrays.fill(rows[action], 0);
          }
        }

        @Override
        public InPlace copy() {
          return this;
        }
      };

  /** Weights that compact form reads where they lie, since a copy of them all would not fit. */
  interface InPlace extends SequenceWeights {
    /** Writes a row of hands for each action. Several threads may call it at once. */
    void read(PublicTree.Node decision, double[][] rows);

    InPlace copy();
  }

  void write(int player, double[] weights);

  /** Player 0's weights from {@code first}, and player 1's from {@code second}. */
  static SequenceWeights bySeat(SequenceWeights first, SequenceWeights second) {
    SequenceWeights seated =
        (player, weights) -> (player == 0 ? first : second).write(player, weights);
    if (!(first instanceof InPlace ofFirst && second instanceof InPlace ofSecond)) {
      return seated;
    }
    return new InPlace() {
      @Override
      public void write(int player, double[] weights) {
        seated.write(player, weights);
      }

      @Override
      public void read(PublicTree.Node decision, double[][] rows) {
        (decision.player() == 0 ? ofFirst : ofSecond).read(decision, rows);
      }

      @Override
      public InPlace copy() {
        return (InPlace) bySeat(ofFirst.copy(), ofSecond.copy());
      }
    };
  }

  /** Refuses an infoset's weights if one is negative, or their total is not finite. */
  static void check(boolean negative, double total) {
    if (negative || !(total <= Double.MAX_VALUE)) {
      throw new ArithmeticException("the average strategy has a negative or non-finite weight");
    }
  }
}

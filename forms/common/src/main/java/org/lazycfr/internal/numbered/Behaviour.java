package org.lazycfr.internal.numbered;

import java.util.Arrays;
import org.lazycfr.api.PublicTree;

/** Both players' probabilities, by the numbers of a game's infosets. */
public interface Behaviour extends SequenceWeights {
  /** Reads the probabilities of a range game, for one thread. */
  @FunctionalInterface
  interface Rows {
    /** By hand. The row must not be changed, and is valid until the next call. */
    double[] of(PublicTree.Node decision, int action);
  }

  double probability(int player, int infoset, int action);

  /** An array of all the player's probabilities, which must not be changed. */
  double[] bySequence(int player);

  Rows newRows();

  /** This behaviour as it is now, whatever becomes of its weights. */
  default Behaviour snapshot() {
    return this;
  }

  @Override
  default void write(int player, double[] weights) {
    System.arraycopy(bySequence(player), 0, weights, 0, weights.length);
  }

  /** Whether the two hold the same bits. */
  default boolean isIdenticalTo(Behaviour other) {
    return Arrays.equals(bySequence(0), other.bySequence(0))
        && Arrays.equals(bySequence(1), other.bySequence(1));
  }
}

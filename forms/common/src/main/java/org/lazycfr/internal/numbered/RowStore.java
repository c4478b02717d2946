package org.lazycfr.internal.numbered;

/** Where the probabilities of a user's strategy are kept, by sequence. They start at 0. */
public interface RowStore extends SequenceWeights {
  double get(int player, int sequence);

  void set(int player, int sequence, double probability);

  /** A store with a double for each sequence. */
  static RowStore exact(NumberedGame game) {
    double[][] all = {new double[game.sequenceCount(0)], new double[game.sequenceCount(1)]};
    return new RowStore() {
      @Override
      public double get(int player, int sequence) {
        return all[player][sequence];
      }

      @Override
      public void set(int player, int sequence, double probability) {
        all[player][sequence] = probability;
      }

      @Override
      public void write(int player, double[] weights) {
        System.arraycopy(all[player], 0, weights, 0, weights.length);
      }
    };
  }
}

package org.lazycfr.internal.compact;

import java.util.List;

/**
 * One float for each sequence of both players: their regrets, or their averages. A Java array holds
 * only two billion floats, so each player has one array for each chunk of boards.
 */
record SequenceFloats(CompactLayout layout, List<float[][]> byPlayer) {
  SequenceFloats(CompactLayout layout) {
    this(layout, List.of(layout.newArrays(0), layout.newArrays(1)));
  }

  float[] of(CompactBoard board, int player) {
    return byPlayer.get(player)[board.chunk];
  }

  void scale(int player, float factor) {
    for (float[] floats : byPlayer.get(player)) {
      for (int i = 0; i < floats.length; i++) {
        floats[i] *= factor;
      }
    }
  }

  void copyTo(float[][] other, int player) {
    for (int chunk = 0; chunk < other.length; chunk++) {
      System.arraycopy(byPlayer.get(player)[chunk], 0, other[chunk], 0, other[chunk].length);
    }
  }

  SequenceFloats copy() {
    SequenceFloats copy = new SequenceFloats(layout);
    copyTo(copy.byPlayer.get(0), 0);
    copyTo(copy.byPlayer.get(1), 1);
    return copy;
  }

  /**
   * The index of a hand's number for an action. Each vector of hands has its actions side by side.
   */
  static int place(CompactState.Choice choice, int action, int hand) {
    return place(choice.at(), choice.actions(), action, hand);
  }

  static int place(int at, int actions, int action, int hand) {
    return at
        + (hand & -Kernels.LANES) * actions
        + Kernels.LANES * action
        + (hand & (Kernels.LANES - 1));
  }
}

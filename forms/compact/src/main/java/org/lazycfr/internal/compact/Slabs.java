package org.lazycfr.internal.compact;

import java.util.List;
import org.lazycfr.api.PublicTree.Node;

/** One float for each sequence of both players: their regrets, or their averages. */
record Slabs(Layout layout, List<float[][]> byPlayer) {
  Slabs(Layout layout) {
    this(layout, List.of(layout.newSlabs(0), layout.newSlabs(1)));
  }

  float[] of(Sheet sheet, int player) {
    return byPlayer.get(player)[sheet.slab];
  }

  void scale(int player, float factor) {
    for (float[] slab : byPlayer.get(player)) {
      for (int i = 0; i < slab.length; i++) {
        slab[i] *= factor;
      }
    }
  }

  void copyTo(float[][] other, int player) {
    for (int slab = 0; slab < other.length; slab++) {
      System.arraycopy(byPlayer.get(player)[slab], 0, other[slab], 0, other[slab].length);
    }
  }

  Slabs copy() {
    Slabs copy = new Slabs(layout);
    copyTo(copy.byPlayer.get(0), 0);
    copyTo(copy.byPlayer.get(1), 1);
    return copy;
  }

  /** Writes a decision's numbers into a row of hands for each action. */
  void read(Node decision, double[][] rows) {
    Step.Choice choice = layout.choice(decision);
    Sheet sheet = layout.sheetOf(decision);
    float[] slab = of(sheet, choice.player());
    char[] classOf = sheet.classes[choice.player()].classOf;
    for (int action = 0; action < choice.actions(); action++) {
      double[] row = rows[action];
      for (int hand = 0, at = choice.at(), actions = choice.actions();
          hand < classOf.length;
          hand++) {
        row[hand] = slab[place(at, actions, action, classOf[hand])];
      }
    }
  }

  static int place(Step.Choice choice, int action, int hand) {
    return place(choice.at(), choice.actions(), action, hand);
  }

  static int place(int at, int actions, int action, int hand) {
    return at
        + (hand & -Kernels.LANES) * actions
        + Kernels.LANES * action
        + (hand & (Kernels.LANES - 1));
  }
}

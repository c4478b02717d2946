package org.lazycfr.internal.compact;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.lazycfr.api.PublicTree;
import org.lazycfr.api.PublicTree.Node;

/**
 * The regrets that make a decision's locked hands play as they must. Play is in proportion to
 * regret, so they are just the probabilities.
 *
 * @param places the regrets' indices in the player's array
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are for the walk, and never compared.
record LockedRegrets(int[] places, float[] regrets) {
  private static final LockedRegrets NONE = new LockedRegrets(new int[0], new float[0]);

  /** The locked regrets of a decision whose numbers start at index {@code at}. */
  static LockedRegrets of(PublicTree game, Node decision, HandClasses classes, int at) {
    if (!game.hasLocks(decision)) {
      return NONE;
    }
    IntArrayList places = new IntArrayList();
    FloatArrayList regrets = new FloatArrayList();
    double[] row = new double[decision.hands(decision.player()).size()];
    for (int action = 0; action < decision.moves(); action++) {
      Arrays.fill(row, Double.NaN);
      game.applyLocks(decision, action, row);
      for (int each = 0; each < classes.count(); each++) {
        if (!Double.isNaN(row[classes.leaders[each]])) {
          places.add(SequenceFloats.place(at, decision.moves(), action, each));
          regrets.add((float) row[classes.leaders[each]]);
        }
      }
    }
    return new LockedRegrets(places.toIntArray(), regrets.toFloatArray());
  }

  void writeTo(float[] floats) {
    for (int i = 0; i < places.length; i++) {
      floats[places[i]] = regrets[i];
    }
  }
}

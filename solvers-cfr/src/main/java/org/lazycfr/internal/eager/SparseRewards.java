package org.lazycfr.internal.eager;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.PayoffMatrix;

/**
 * A sparse payoff matrix as one player needs it: sorted by that player's parts, so that a part's
 * rewards are made in cache just before its sweep, by the thread that sweeps it.
 *
 * <p>Testing each of the opponent's sequences for zero would cost more than multiplying by it. So
 * entries come in stretches, each below one sequence of the opponent, its guard. A stretch is
 * skipped whole when the opponent does not play its guard.
 */
final class SparseRewards implements LeafRewards {
  /** A sequence with at least this many entries at or below it is worth a test. */
  private static final int GUARDED_ENTRIES = 16;

  /**
   * The least number of entries where they are spread over several parts, each of which makes the
   * test again.
   */
  private static final int GUARDED_SPREAD_ENTRIES = 64;

  private final double[] opponentPlan;
  private final int[] ownSlots;
  private final int[] opponentSlots;
  private final double[] weights;
  private final int[] firstStretch;
  private final int[] stretchStarts;
  private final int[] stretchGuards;

  SparseRewards(
      CompiledGame game, int player, SweepOrder[] orders, double[] opponentPlan, boolean pruning) {
    this.opponentPlan = opponentPlan;
    PayoffMatrix matrix = game.payoffs();
    List<SweepOrder.Part> parts = orders[player].parts();
    SweepOrder opponent = orders[1 - player];
    int[] keys = partsOfEntries(matrix, player, orders[player]);
    int[] entries = new int[keys.length];
    int[] firstEntry = sort(keys, parts.size(), entries);

    // Without pruning every guard is the empty sequence, which is always played.
    int least = orders[player].isSharedOut() ? GUARDED_SPREAD_ENTRIES : GUARDED_ENTRIES;
    int[] guardOfSlot =
        pruning ? guards(game, 1 - player, opponent, least) : new int[opponent.slots()];
    int[] latestOfGuard = new int[opponent.slots()];
    Arrays.fill(latestOfGuard, -1);
    IntArrayList guards = new IntArrayList();
    firstStretch = new int[parts.size() + 1];

    for (int part = 0; part < parts.size(); part++) {
      int[] latestOfSlot = new int[parts.get(part).slots()];
      Arrays.fill(latestOfSlot, guards.size());
      for (int i = firstEntry[part]; i < firstEntry[part + 1]; i++) {
        int slot =
            orders[player].slot(matrix.sequence(player, entries[i])) - parts.get(part).firstSlot();
        int guard = guardOfSlot[opponent.slot(matrix.sequence(1 - player, entries[i]))];
        // An entry joins its guard's latest stretch, unless it would overtake one of its own slot.
        if (latestOfGuard[guard] < latestOfSlot[slot]) {
          latestOfGuard[guard] = guards.size();
          guards.add(guard);
        }
        latestOfSlot[slot] = latestOfGuard[guard];
        keys[entries[i]] = latestOfGuard[guard];
      }
      firstStretch[part + 1] = guards.size();
    }
    stretchGuards = guards.toIntArray();
    stretchStarts = sort(keys, guards.size(), entries);

    // The two arrays of the sort are used again, so that it needs no memory of its own.
    ownSlots = keys;
    opponentSlots = entries;
    weights = new double[entries.length];
    for (int part = 0; part < parts.size(); part++) {
      for (int i = firstEntry[part]; i < firstEntry[part + 1]; i++) {
        int entry = entries[i];
        ownSlots[i] =
            orders[player].slot(matrix.sequence(player, entry)) - parts.get(part).firstSlot();
        opponentSlots[i] = opponent.slot(matrix.sequence(1 - player, entry));
        weights[i] = player == 0 ? matrix.weight(entry) : -matrix.weight(entry);
      }
    }
  }

  @Override
  public void addTo(double[] rewards, int part) {
    for (int stretch = firstStretch[part]; stretch < firstStretch[part + 1]; stretch++) {
      if (opponentPlan[stretchGuards[stretch]] != 0) {
        int from = stretchStarts[stretch];
        while (stretch + 1 < firstStretch[part + 1]
            && opponentPlan[stretchGuards[stretch + 1]] != 0) {
          stretch++;
        }
        multiply(rewards, from, stretchStarts[stretch + 1]);
      }
    }
  }

  private void multiply(double[] rewards, int from, int to) {
    for (int entry = from; entry < to; entry++) {
      rewards[ownSlots[entry]] += weights[entry] * opponentPlan[opponentSlots[entry]];
    }
  }

  /** For each entry, the part that has its sequence. */
  private static int[] partsOfEntries(PayoffMatrix matrix, int player, SweepOrder order) {
    int[] partOfSlot = new int[order.slots()];
    for (int index = 0; index < order.parts().size(); index++) {
      SweepOrder.Part part = order.parts().get(index);
      Arrays.fill(partOfSlot, part.firstSlot(), part.firstSlot() + part.slots(), index);
    }
    int[] parts = new int[matrix.entries()];
    for (int entry = 0; entry < parts.length; entry++) {
      parts[entry] = partOfSlot[order.slot(matrix.sequence(player, entry))];
    }
    return parts;
  }

  /** A stable counting sort of the entries' numbers. Returns where each key begins, and the end. */
  private static int[] sort(int[] keys, int keyCount, int[] sorted) {
    int[] starts = new int[keyCount + 1];
    for (int key : keys) {
      starts[key]++;
    }
    for (int key = 0; key < keyCount; key++) {
      starts[key + 1] += starts[key];
    }
    for (int entry = keys.length - 1; entry >= 0; entry--) {
      sorted[--starts[keys[entry]]] = entry;
    }
    return starts;
  }

  /** For each slot, the nearest sequence at or above it that is worth a test. */
  private static int[] guards(CompiledGame game, int player, SweepOrder order, int leastEntries) {
    InfosetTree tree = game.infosets(player);
    int[] entries = new int[tree.sequences()];
    for (int entry = 0; entry < game.payoffs().entries(); entry++) {
      entries[game.payoffs().sequence(player, entry)]++;
    }
    for (int infoset = tree.size() - 1; infoset >= 0; infoset--) {
      for (int action = 0; action < tree.actions(infoset); action++) {
        entries[tree.parentSequence(infoset)] += entries[tree.firstSequence(infoset) + action];
      }
    }
    int[] guards = new int[order.slots()];
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      int inherited = guards[order.slot(tree.parentSequence(infoset))];
      for (int action = 0; action < tree.actions(infoset); action++) {
        int sequence = tree.firstSequence(infoset) + action;
        int slot = order.slot(sequence);
        guards[slot] = entries[sequence] >= leastEntries ? slot : inherited;
      }
    }
    return guards;
  }
}

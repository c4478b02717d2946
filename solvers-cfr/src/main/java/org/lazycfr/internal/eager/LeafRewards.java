package org.lazycfr.internal.eager;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.PayoffMatrix;

/**
 * The payoff matrix as one player needs it: sorted by that player's parts, so that a part's rewards
 * are made in cache just before its sweep, by the thread that sweeps it.
 *
 * <p>Testing each of the opponent's sequences for zero would cost more than multiplying by it. So
 * entries come in stretches, each below one sequence of the opponent, its guard. A stretch is
 * skipped whole when the opponent does not play its guard.
 */
final class LeafRewards {
  /** A sequence with at least this many below it is worth a test. */
  private static final int GUARDED_SEQUENCES = 16;

  private final double[] opponentPlan;
  private final int[] ownSlots;
  private final int[] opponentSlots;
  private final double[] weights;
  private final int[] firstStretch;
  private final int[] stretchStarts;
  private final int[] stretchGuards;

  LeafRewards(
      CompiledGame game, int player, SweepOrder[] orders, double[] opponentPlan, boolean pruning) {
    this.opponentPlan = opponentPlan;
    PayoffMatrix matrix = game.payoffs();
    List<SweepOrder.Part> parts = orders[player].parts();
    SweepOrder opponent = orders[1 - player];
    int[] partOfSlot = new int[orders[player].slots()];
    for (int part = 0; part < parts.size(); part++) {
      int first = parts.get(part).firstSlot();
      Arrays.fill(partOfSlot, first, first + parts.get(part).slots(), part);
    }

    // A counting sort. Afterwards each part's count has become the end of its entries.
    int[] next = new int[parts.size() + 1];
    for (int entry = 0; entry < matrix.entries(); entry++) {
      next[partOfSlot[orders[player].slot(matrix.sequence(player, entry))] + 1]++;
    }
    Arrays.parallelPrefix(next, Integer::sum);
    ownSlots = new int[matrix.entries()];
    opponentSlots = new int[matrix.entries()];
    weights = new double[matrix.entries()];
    for (int entry = 0; entry < matrix.entries(); entry++) {
      int slot = orders[player].slot(matrix.sequence(player, entry));
      int place = next[partOfSlot[slot]]++;
      ownSlots[place] = slot - parts.get(partOfSlot[slot]).firstSlot();
      opponentSlots[place] = opponent.slot(matrix.sequence(1 - player, entry));
      weights[place] = player == 0 ? matrix.weight(entry) : -matrix.weight(entry);
    }

    // Without pruning every guard is the empty sequence, which is always played.
    int[] guardOfSlot =
        pruning ? guards(game.infosets(1 - player), opponent) : new int[opponent.slots()];
    IntArrayList starts = new IntArrayList();
    IntArrayList guards = new IntArrayList();
    firstStretch = new int[parts.size() + 1];
    for (int part = 0, entry = 0; part < parts.size(); part++) {
      for (int guard = -1; entry < next[part]; entry++) {
        if (guardOfSlot[opponentSlots[entry]] != guard) {
          guard = guardOfSlot[opponentSlots[entry]];
          starts.add(entry);
          guards.add(guard);
        }
      }
      firstStretch[part + 1] = starts.size();
    }
    starts.add(matrix.entries());
    stretchStarts = starts.toIntArray();
    stretchGuards = guards.toIntArray();
  }

  /** Adds the rewards of a part's sequences, which count from the part's first slot. */
  void addTo(double[] rewards, int part) {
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

  /** For each slot, the nearest sequence at or above it that is worth a test. */
  private static int[] guards(InfosetTree tree, SweepOrder order) {
    int[] below = SweepOrder.sequencesBelow(tree);
    int[] guards = new int[order.slots()];
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      int inherited = guards[order.slot(tree.parentSequence(infoset))];
      for (int action = 0; action < tree.actions(infoset); action++) {
        int sequence = tree.firstSequence(infoset) + action;
        int slot = order.slot(sequence);
        guards[slot] = below[sequence] >= GUARDED_SEQUENCES ? slot : inherited;
      }
    }
    return guards;
  }
}

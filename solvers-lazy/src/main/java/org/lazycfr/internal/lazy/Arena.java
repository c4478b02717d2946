package org.lazycfr.internal.lazy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.lazycfr.api.Checkpoint;

/**
 * The lazy solver's copy of the game, with all its state, in one array. A pass is bound by cache
 * misses, so what is read together lies together: each infoset's {@link Records record} is followed
 * by a block for each of its histories.
 *
 * <pre>
 * block: header | the value of each child | an entry for each child that is not a leaf
 * entry: player 0's waiting mass | player 1's | own mass passed on since the last update | link
 * </pre>
 *
 * So a history's value and masses lie in its parent's block, and a leaf is nothing but its payoff.
 * A history is known by the address of its entry. Headers and links are integers kept in a double's
 * bits.
 *
 * <p>The invariant: mass waits at a history only while no strategy at or below it changes. Values
 * are player 0's, under the current profile.
 */
final class Arena {
  static final int ENTRY_LENGTH = 4;

  /** The root's entry. Its value lies just before. */
  static final int ROOT = 1;

  private static final int PASSED = 2;
  private static final int LINK = 3;

  // A link: the history's block in the low half, then these flags, then the distance to its value.
  private static final int ACTOR_SHIFT = 32;
  private static final int MOVES_BELOW_SHIFT = 34;
  private static final long COUNTED = 1L << 36;
  private static final int DISTANCE_SHIFT = 37;

  private final double[] cells;

  Arena(int length) {
    cells = new double[length];
  }

  double[] cells() {
    return cells;
  }

  /** Hands a history's waiting masses to its children, and its rewards to its infoset. */
  void flush(int history) {
    double mass0 = cells[history];
    double mass1 = cells[history + 1];
    if (mass0 + mass1 == 0) {
      return;
    }
    cells[history] = 0;
    cells[history + 1] = 0;
    int actor = actor(history);
    int block = block(history);
    int record = record(block);
    int actions = actions(record);
    double ownMass = actor == 0 ? mass0 : actor == 1 ? mass1 : 0;
    if (ownMass != 0) {
      cells[history + PASSED] += ownMass;
      double signedMass = actor == 0 ? ownMass : -ownMass;
      int rewards = Records.rewards(record, actions);
      for (int action = 0; action < actions; action++) {
        cells[rewards + action] += signedMass * cells[block + 1 + action];
      }
    }
    for (int child = firstInnerChild(block), end = endOf(block);
        child < end;
        child += ENTRY_LENGTH) {
      double probability = cells[Records.strategy(record) + moveTo(child, block)];
      cells[child] += actor == 0 ? mass0 : mass0 * probability;
      cells[child + 1] += actor == 1 ? mass1 : mass1 * probability;
    }
  }

  /** Recomputes a history's value from its children's. */
  void refresh(int history) {
    int block = block(history);
    int record = record(block);
    int actions = actions(record);
    double value = 0;
    for (int action = 0; action < actions; action++) {
      value += cells[Records.strategy(record) + action] * cells[block + 1 + action];
    }
    cells[valueAddress(history)] = value;
  }

  void addMass(int history, int player, double mass) {
    cells[history + player] += mass;
  }

  /** The mass that has reached one of the player's own histories since its infoset's update. */
  double massSinceUpdate(int history, int player) {
    return cells[history + PASSED] + cells[history + player];
  }

  void clearPassedMass(int history) {
    cells[history + PASSED] = 0;
  }

  void transferMasses(int history, Checkpoint checkpoint) {
    checkpoint.transfer(cells, history, LINK);
  }

  int actor(int history) {
    return (int) (link(history) >>> ACTOR_SHIFT) & 3;
  }

  /** Whether the history is not the player's own, but one of the player's lies below it. */
  boolean leadsToTurnOf(int history, int player) {
    return (link(history) >>> (MOVES_BELOW_SHIFT + player) & 1) != 0;
  }

  int block(int history) {
    return (int) link(history);
  }

  int record(int block) {
    return (int) bits(block);
  }

  int actions(int record) {
    return (int) bits(record);
  }

  int firstInnerChild(int block) {
    return block + 1 + actions(record(block));
  }

  int endOf(int block) {
    return firstInnerChild(block) + ENTRY_LENGTH * (int) (bits(block) >>> 32);
  }

  /** The move that leads from a block's history to one of its inner children. */
  int moveTo(int child, int block) {
    return valueAddress(child) - block - 1;
  }

  /** Marks a history as counted in this pass, and returns whether it was not yet. */
  boolean markCounted(int history) {
    long link = link(history);
    setBits(history + LINK, link | COUNTED);
    return (link & COUNTED) == 0;
  }

  void clearCounted(int history) {
    setBits(history + LINK, link(history) & ~COUNTED);
  }

  /** Every inner history, in the order of the game's tree. */
  int[] parentsFirst(int count) {
    int[] histories = new int[count];
    IntArrayList pending = IntArrayList.of(ROOT);
    for (int i = 0; i < count; i++) {
      histories[i] = pending.popInt();
      int block = block(histories[i]);
      for (int child = endOf(block) - ENTRY_LENGTH;
          child >= firstInnerChild(block);
          child -= ENTRY_LENGTH) {
        pending.push(child);
      }
    }
    return histories;
  }

  void setActions(int record, int actions) {
    setBits(record, actions);
  }

  void setHeader(int block, int record, int innerChildren) {
    setBits(block, (long) innerChildren << 32 | record);
  }

  void setLink(int history, int actor, int block, int valueAddress) {
    long distance = (long) history - valueAddress;
    setBits(history + LINK, distance << DISTANCE_SHIFT | (long) actor << ACTOR_SHIFT | block);
  }

  /** Works out {@link #leadsToTurnOf} for a history whose children already have it. */
  void markTurnsBelow(int history) {
    int block = block(history);
    long players = 0;
    for (int child = firstInnerChild(block), end = endOf(block);
        child < end;
        child += ENTRY_LENGTH) {
      players |= 1L << actor(child) | link(child) >>> MOVES_BELOW_SHIFT;
    }
    players &= 3 & ~(1L << actor(history));
    setBits(history + LINK, link(history) | players << MOVES_BELOW_SHIFT);
  }

  private int valueAddress(int history) {
    return history - (int) (link(history) >>> DISTANCE_SHIFT);
  }

  private long link(int history) {
    return bits(history + LINK);
  }

  private long bits(int address) {
    return Double.doubleToRawLongBits(cells[address]);
  }

  private void setBits(int address, long bits) {
    cells[address] = Double.longBitsToDouble(bits);
  }
}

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
 * entry: player 0's waiting mass | player 1's | the mover's mass passed on | earnings | link
 * </pre>
 *
 * So a history's value and masses lie in its parent's block, and a leaf is nothing but its payoff.
 * Headers and links are integers kept in a double's bits. Values are player 0's, under the current
 * profile.
 *
 * <p>An infoset's rewards wait with its histories, so that a flush writes to no shared record. The
 * mass that a history has passed on gives the rewards of its leaves, whose values never change. An
 * inner child keeps its own <i>earnings</i>: that mass, times the child's value when it passed.
 * Both count from the last update of the history's infoset.
 *
 * <p>It extends {@link Records} so that the JIT sees one array behind both, and checks it once.
 */
final class Arena extends Records {
  static final int ENTRY_LENGTH = 5;

  /** The root's entry. Its value lies just before. */
  static final int ROOT = 1;

  private static final int PASSED = 2;
  private static final int EARNINGS = 3;
  private static final int LINK = 4;

  // A link: the history's block in the low half, then these flags, then the distance to its value.
  private static final int ACTOR_SHIFT = 32;
  private static final int MOVES_BELOW_SHIFT = 34;
  private static final long COUNTED = 1L << 36;
  private static final int DISTANCE_SHIFT = 37;

  Arena(int length, RecordSize recordSize) {
    super(new double[length], recordSize);
  }

  /** Any cell's bits, for a read that only warms the cache. */
  long touch(int address) {
    return bits(Math.min(address, cells.length - 1));
  }

  double childValue(int block, int move) {
    return cells[childValueAddress(block, move)];
  }

  void setPayoff(int block, int move, double payoff) {
    cells[childValueAddress(block, move)] = payoff;
  }

  static int childValueAddress(int block, int move) {
    return block + 1 + move;
  }

  /** Recomputes a history's value from its children's. */
  void refreshValue(int entry) {
    int block = block(entry);
    int record = record(block);
    int moves = actions(record);
    double value = 0;
    for (int move = 0; move < moves; move++) {
      value += probability(record, move) * childValue(block, move);
    }
    cells[valueAddress(entry)] = value;
  }

  double waitingMass(int entry, int player) {
    return cells[entry + player];
  }

  /** Clears the waiting masses, of which the mover's was this. */
  void passOnMass(int entry, double moversMass) {
    cells[entry] = 0;
    cells[entry + 1] = 0;
    cells[entry + PASSED] += moversMass;
  }

  void earn(int child, double moversMass) {
    cells[child + EARNINGS] += moversMass * cells[valueAddress(child)];
  }

  void addMass(int entry, int player, double mass) {
    cells[entry + player] += mass;
  }

  /** The mass that has reached one of the player's own histories since its infoset's update. */
  double massSinceUpdate(int entry, int player) {
    return cells[entry + PASSED] + cells[entry + player];
  }

  /**
   * Adds each action's reward at one of the player's histories since its infoset's update. The bits
   * are the same before a flush of the history and after it.
   */
  void addRewards(int entry, int player, double[] rewards) {
    double sign = player == 0 ? 1 : -1;
    double waiting = waitingMass(entry, player);
    double mass = massSinceUpdate(entry, player);
    int block = block(entry);
    int child = firstChildEntry(block);
    for (int move = 0, moves = actions(record(block)), end = endOf(block); move < moves; move++) {
      double value = childValue(block, move);
      if (child < end && moveTo(child, block) == move) {
        rewards[move] += sign * (cells[child + EARNINGS] + waiting * value);
        child += ENTRY_LENGTH;
      } else {
        rewards[move] += sign * (mass * value);
      }
    }
  }

  /** Adds the rewards of a flushed history, and starts them anew. Returns their mass. */
  double takeRewards(int entry, int player, double[] rewards) {
    double mass = cells[entry + PASSED];
    if (mass != 0) {
      addRewards(entry, player, rewards);
      cells[entry + PASSED] = 0;
      int block = block(entry);
      for (int child = firstChildEntry(block), end = endOf(block);
          child < end;
          child += ENTRY_LENGTH) {
        cells[child + EARNINGS] = 0;
      }
    }
    return mass;
  }

  double passedMass(int entry) {
    return cells[entry + PASSED];
  }

  void setEarnings(int child, double earnings) {
    cells[child + EARNINGS] = earnings;
  }

  void transferEntry(int entry, boolean hasEarnings, Checkpoint checkpoint) {
    int lastCell = hasEarnings ? EARNINGS : PASSED;
    checkpoint.transfer(cells, entry, lastCell + 1);
  }

  int actor(int entry) {
    return (int) (link(entry) >>> ACTOR_SHIFT) & 3;
  }

  /** Whether the history is not the player's own, but one of the player's lies below it. */
  boolean leadsToTurnOf(int entry, int player) {
    return (link(entry) >>> (MOVES_BELOW_SHIFT + player) & 1) != 0;
  }

  int block(int entry) {
    return (int) link(entry);
  }

  int record(int block) {
    return (int) bits(block);
  }

  int firstChildEntry(int block) {
    return block + 1 + actions(record(block));
  }

  int endOf(int block) {
    return firstChildEntry(block) + ENTRY_LENGTH * (int) (bits(block) >>> 32);
  }

  /** The move that leads from a block's history to one of its inner children. */
  int moveTo(int child, int block) {
    return valueAddress(child) - block - 1;
  }

  /** Marks a history as counted in this pass, and returns whether it was not yet. */
  boolean markCounted(int entry) {
    long link = link(entry);
    setBits(entry + LINK, link | COUNTED);
    return (link & COUNTED) == 0;
  }

  void clearCounted(int entry) {
    setBits(entry + LINK, link(entry) & ~COUNTED);
  }

  /** The entry of every inner history, in the order of the game's tree. */
  int[] parentsFirst(int count) {
    int[] entries = new int[count];
    IntArrayList pending = IntArrayList.of(ROOT);
    for (int i = 0; i < count; i++) {
      entries[i] = pending.popInt();
      int block = block(entries[i]);
      for (int child = endOf(block) - ENTRY_LENGTH;
          child >= firstChildEntry(block);
          child -= ENTRY_LENGTH) {
        pending.push(child);
      }
    }
    return entries;
  }

  void setHeader(int block, int record, int innerChildren) {
    setBits(block, (long) innerChildren << 32 | record);
  }

  void setLink(int entry, int actor, int block, int valueAddress) {
    long distance = (long) entry - valueAddress;
    setBits(entry + LINK, distance << DISTANCE_SHIFT | (long) actor << ACTOR_SHIFT | block);
  }

  /** Works out {@link #leadsToTurnOf} for a history whose children already have it. */
  void markTurnsBelow(int entry) {
    int block = block(entry);
    long players = 0;
    for (int child = firstChildEntry(block), end = endOf(block);
        child < end;
        child += ENTRY_LENGTH) {
      players |= 1L << actor(child) | link(child) >>> MOVES_BELOW_SHIFT;
    }
    players &= 3 & ~(1L << actor(entry));
    setBits(entry + LINK, link(entry) | players << MOVES_BELOW_SHIFT);
  }

  private int valueAddress(int entry) {
    return entry - (int) (link(entry) >>> DISTANCE_SHIFT);
  }

  private long link(int entry) {
    return bits(entry + LINK);
  }

  private long bits(int address) {
    return Double.doubleToRawLongBits(cells[address]);
  }

  private void setBits(int address, long bits) {
    cells[address] = Double.longBitsToDouble(bits);
  }
}

package org.lazycfr.api;

import java.util.Objects;

/**
 * How many doubles a rule keeps for each action and each infoset. The solver owns them, starts them
 * at 0 and checkpoints them.
 */
public record Storage(int perAction, int perInfoset) {
  public static final Storage NONE = new Storage(0, 0);

  /** Refuses negative counts. */
  public Storage {
    if (perAction < 0 || perInfoset < 0) {
      throw new IllegalArgumentException("storage cannot be negative");
    }
  }

  /** The doubles for one infoset with so many actions. */
  public int doubles(int actions) {
    return perAction * actions + perInfoset;
  }

  /** Where an infoset's slot lies among its doubles. An undeclared slot is an error. */
  public int infosetOffset(int slot) {
    return declared(slot, perInfoset);
  }

  /** Where an action's slot lies among its infoset's doubles. An undeclared slot is an error. */
  public int actionOffset(int action, int actions, int slot) {
    return perInfoset + Objects.checkIndex(action, actions) * perAction + declared(slot, perAction);
  }

  /**
   * A count of doubles as an array's length.
   *
   * @throws BadInputException if no Java array is that long
   */
  public static int arrayLength(long doubles) {
    if (doubles > Integer.MAX_VALUE - 64) {
      throw new BadInputException(
          "the game is too large for this solver at any heap size: its state passes the limit of 16 GB in one array");
    }
    return (int) doubles;
  }

  private int declared(int slot, int slots) {
    if (slot < 0 || slot >= slots) {
      throw undeclared(slot);
    }
    return slot;
  }

  private IndexOutOfBoundsException undeclared(int slot) {
    return new IndexOutOfBoundsException(
        "slot " + slot + " is not declared: the rule's storage() gives " + this);
  }
}

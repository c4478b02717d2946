package org.lazycfr.api;

import java.util.Objects;

/**
 * How many doubles a rule keeps for each action, for each infoset and, if it is a policy, for the
 * whole run. They start at 0, and checkpoints include them.
 */
@Stable(since = "0.1.0", audience = Stable.Audience.RULE_AUTHORS)
public record Storage(int perAction, int perInfoset, int perRun) {
  public static final Storage NONE = new Storage(0, 0);

  /** Refuses negative counts. */
  public Storage {
    if (perAction < 0 || perInfoset < 0 || perRun < 0) {
      throw new IllegalArgumentException("storage cannot be negative");
    }
  }

  /** Storage with nothing for the whole run. */
  public Storage(int perAction, int perInfoset) {
    this(perAction, perInfoset, 0);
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

  /** Where one of the run's slots lies among its doubles. An undeclared slot is an error. */
  public int runOffset(int slot) {
    return declared(slot, perRun);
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

  /** The engine provides the run's slots to a rule that declares them, so a solver need not. */
  static IndexOutOfBoundsException undeclaredForRun(int slot) {
    return new IndexOutOfBoundsException(
        "slot " + slot + " is not declared: the rule's storage() gives none for the run");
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

package org.lazycfr.internal.formula;

import org.lazycfr.api.Candidate;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.api.Storage;

/**
 * A policy but for its formulas, which a generated subclass adds. It keeps what those remember.
 *
 * <p>A policy is not called when an update ends. So what it is to remember is worked out before the
 * update, waits in a second set of slots, and is taken over once the count of updates has grown.
 */
abstract class PolicyRule extends CompiledRule implements SegmentationPolicy.Rule {
  private static final int UNREAD = -1;

  private final Storage remembered;
  private final Storage storage;
  private final Term.Memory[] memories;

  // Slots for each action, after both sets of remembered names.
  private final int lastPlayed;
  private final int lastOpen;

  /** The infoset's slot for the count of updates from which the second set holds. */
  private final int dueFrom;

  PolicyRule(Parts parts) {
    super(parts);
    remembered = definition.storage();
    memories = definition.memories.keySet().toArray(Term.Memory[]::new);
    int perAction = 2 * remembered.perAction();
    lastPlayed = definition.reads(Quantity.ROUNDS_SINCE_PLAYED) ? perAction++ : UNREAD;
    lastOpen = definition.reads(Quantity.ROUNDS_SINCE_OPEN) ? perAction++ : UNREAD;
    dueFrom = 2 * remembered.perInfoset();
    storage = new Storage(perAction, memories.length == 0 ? 0 : dueFrom + 1);
  }

  @Override
  public boolean allowsThreads() {
    return true;
  }

  abstract double dueFormula(Candidate infoset, int ignored);

  abstract double openFormula(Candidate infoset, int action);

  /** The next value of the remembered name with this place among them. */
  double memoryFormula(Candidate infoset, int action, int place) {
    return Double.NaN;
  }

  @Override
  public final Storage storage() {
    return storage;
  }

  @Override
  public final boolean due(Candidate infoset) {
    if (memories.length > 0) {
      takeOverMemories(infoset);
    }
    boolean isDue = holds(dueFormula(infoset, 0), "due", infoset);
    if (isDue && memories.length > 0) {
      prepareMemories(infoset);
    }
    return isDue;
  }

  @Override
  public final boolean open(Candidate infoset, int action) {
    // A root is updated without being asked whether it is due.
    if (memories.length > 0 && infoset.stored(dueFrom) <= (double) infoset.updates()) {
      takeOverMemories(infoset);
      prepareMemories(infoset);
    }
    if (lastPlayed != UNREAD) {
      notePlay(infoset, action);
    }
    boolean isOpen = holds(openFormula(infoset, action), "open", infoset);
    if (isOpen && lastOpen != UNREAD) {
      infoset.storeFor(action, lastOpen, (double) infoset.round());
    }
    return isOpen;
  }

  final double roundsSincePlayed(Candidate infoset, int action) {
    return notePlay(infoset, action)
        ? 0
        : (double) infoset.round() - infoset.storedFor(action, lastPlayed);
  }

  final double roundsSinceOpen(Candidate infoset, int action) {
    return (double) infoset.round() - infoset.storedFor(action, lastOpen);
  }

  private boolean notePlay(Candidate infoset, int action) {
    boolean isPlayed = infoset.probability(action) > 0;
    if (isPlayed) {
      infoset.storeFor(action, lastPlayed, (double) infoset.round());
    }
    return isPlayed;
  }

  private boolean holds(double answer, String key, Candidate infoset) {
    if (Double.isNaN(answer)) {
      throw new FormulaFault(definition.written(key), answer, infoset.player(), infoset.index());
    }
    return answer != 0;
  }

  private void prepareMemories(Candidate infoset) {
    for (int place = 0; place < memories.length; place++) {
      int slot = memories[place].slot();
      for (int action = 0; memories[place].isPerAction() && action < infoset.actions(); action++) {
        infoset.storeFor(
            action, remembered.perAction() + slot, memoryFormula(infoset, action, place));
      }
      if (!memories[place].isPerAction()) {
        infoset.store(remembered.perInfoset() + slot, memoryFormula(infoset, 0, place));
      }
    }
    infoset.store(dueFrom, (double) infoset.updates() + 1);
  }

  private void takeOverMemories(Candidate infoset) {
    if (infoset.stored(dueFrom) > (double) infoset.updates()) {
      return;
    }
    for (int slot = 0; slot < remembered.perInfoset(); slot++) {
      infoset.store(slot, infoset.stored(remembered.perInfoset() + slot));
    }
    for (int slot = 0; slot < remembered.perAction(); slot++) {
      for (int action = 0; action < infoset.actions(); action++) {
        infoset.storeFor(action, slot, infoset.storedFor(action, remembered.perAction() + slot));
      }
    }
  }
}

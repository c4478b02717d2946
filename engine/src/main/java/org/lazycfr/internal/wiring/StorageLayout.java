package org.lazycfr.internal.wiring;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.Infoset;
import org.lazycfr.api.Storage;

/**
 * Lays out the storage of a rule and of those that it wraps. The solver sees one rule, whose slots
 * are all of theirs.
 */
final class StorageLayout {
  private Storage total = Storage.NONE;
  private int size;

  /** The infoset that the solver last gave the outermost rule. It holds every rule's slots. */
  private @Nullable Infoset solversInfoset;

  int size() {
    return size;
  }

  /** Gives the next rule its slots. The outermost comes last. */
  Share add(Storage own, RunStorage forRun, boolean outermost) {
    Share share = new Share(own, total, forRun, outermost);
    total = new Storage(total.perAction() + own.perAction(), total.perInfoset() + own.perInfoset());
    size++;
    return share;
  }

  /** One rule's slots, numbered from 0. */
  final class Share {
    private final Storage own;
    private final Storage before;
    private final RunStorage forRun;
    private final long[] additions;
    private final boolean outermost;

    private Share(Storage own, Storage before, RunStorage forRun, boolean outermost) {
      this.forRun = forRun;
      additions = forRun.newAdditions();
      this.own = own;
      this.before = before;
      this.outermost = outermost;
    }

    /**
     * Whether the rule neither wraps, nor is wrapped, nor stores for the run, and so needs no
     * adapter.
     */
    boolean isPlain() {
      return outermost && size == 1 && forRun.isEmpty();
    }

    /**
     * What the rule's caller has to provide: all of it for the solver, and nothing for a wrapper.
     */
    Storage declared() {
      return outermost ? total : Storage.NONE;
    }

    @SuppressWarnings("ReferenceEquality") // As in ForwardingInfoset.
    void enter(Infoset infoset) {
      if (outermost && solversInfoset != infoset) {
        solversInfoset = infoset;
      }
    }

    Infoset holder() {
      return Objects.requireNonNull(
          solversInfoset, "a wrapped rule is called from outside its wrapper");
    }

    int infosetSlot(int slot) {
      return before.perInfoset() + own.infosetOffset(slot);
    }

    int actionSlot(int slot) {
      return before.perAction() + own.actionOffset(0, 1, slot) - own.perInfoset();
    }

    double storedForRun(int slot) {
      return forRun.storedForRun(slot);
    }

    void storeForRun(int slot, double value) {
      forRun.storeForRun(slot, value);
    }

    void addForRun(int slot, long amount) {
      additions[own.runOffset(slot)] += amount;
    }
  }
}

package org.lazycfr.internal.histories;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.lazycfr.api.State;

/** One player's infosets as the compiler meets them, numbered in order of first sight. */
final class InfosetDraft {
  private final KeyTable keys = new KeyTable();
  private final IntArrayList parentSequence = new IntArrayList();
  private final IntArrayList labelHash = new IntArrayList();
  private final IntArrayList firstSequence = IntArrayList.of(1);

  /** The decision's infoset. A new one takes its parent and its actions from this state. */
  int enter(State decision, int lastSequence, int labels) {
    int infoset = keys.intern(decision.infoset());
    if (infoset == size()) {
      add(lastSequence, decision.moves());
      labelHash.add(labels);
    }
    return infoset;
  }

  /** A new infoset with no key. */
  int add(int parent, int actions) {
    parentSequence.add(parent);
    firstSequence.add(sequences() + actions);
    return size() - 1;
  }

  int size() {
    return parentSequence.size();
  }

  int sequences() {
    return firstSequence.topInt();
  }

  int firstSequence(int infoset) {
    return firstSequence.getInt(infoset);
  }

  int actions(int infoset) {
    return firstSequence(infoset + 1) - firstSequence(infoset);
  }

  int parentSequence(int infoset) {
    return parentSequence.getInt(infoset);
  }

  /** The {@link InfosetSignature} of the infoset's first history. */
  long signature(int infoset) {
    return signature(parentSequence(infoset), labelHash.getInt(infoset));
  }

  static long signature(int lastSequence, int labels) {
    return InfosetSignature.of(InfosetSignature.NO_MOVE + lastSequence, labels);
  }
}

package org.lazycfr.internal.histories;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** One player's infosets as the compiler meets them, numbered in order of first sight. */
final class InfosetDraft {
  private final KeyTable keys = new KeyTable();
  private final IntArrayList parentSequence = new IntArrayList();
  private final IntArrayList labelHash = new IntArrayList();
  private final IntArrayList firstSequence = IntArrayList.of(1);

  /** The infoset with one key of a list. A new one takes the other arguments as its own. */
  int enter(EncodedKeys list, int key, int actions, int lastSequence, int labels) {
    int infoset = keys.intern(list, key);
    if (infoset == size()) {
      add(lastSequence, actions);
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

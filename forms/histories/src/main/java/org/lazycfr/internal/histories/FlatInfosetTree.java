package org.lazycfr.internal.histories;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.lazycfr.api.InfosetTree;

/** An infoset tree in three arrays. */
final class FlatInfosetTree implements InfosetTree {
  private final int[] firstSequence;
  private final int[] parentSequence;
  private final int[] firstChild;
  private final int[] levelStarts;
  private final int maxActions;

  /** Renumbers a draft breadth first, and writes each of its infosets' new number to the array. */
  FlatInfosetTree(InfosetDraft draft, int[] newNumbers) {
    firstSequence = new int[draft.size() + 1];
    parentSequence = new int[draft.size()];
    firstChild = new int[draft.sequences() + 1];

    int[] eldest = new int[draft.sequences()];
    int[] nextSibling = new int[draft.size()];
    Arrays.fill(eldest, -1);
    for (int infoset = draft.size() - 1; infoset >= 0; infoset--) {
      nextSibling[infoset] = eldest[draft.parentSequence(infoset)];
      eldest[draft.parentSequence(infoset)] = infoset;
    }

    int[] draftSequence = new int[draft.sequences()];
    int infosets = 0;
    int sequences = 1;
    int widest = 0;
    for (int sequence = 0; sequence < sequences; sequence++) {
      firstChild[sequence] = infosets;
      for (int child = eldest[draftSequence[sequence]]; child >= 0; child = nextSibling[child]) {
        newNumbers[child] = infosets;
        parentSequence[infosets] = sequence;
        firstSequence[infosets++] = sequences;
        widest = Math.max(widest, draft.actions(child));
        for (int action = 0; action < draft.actions(child); action++) {
          draftSequence[sequences++] = draft.firstSequence(child) + action;
        }
      }
    }
    firstChild[sequences] = infosets;
    firstSequence[infosets] = sequences;
    maxActions = widest;

    IntArrayList starts = new IntArrayList();
    for (int start = 0; start < infosets; start = firstChild[firstSequence[start]]) {
      starts.add(start);
    }
    levelStarts = starts.toIntArray();
  }

  long bytes() {
    return 4L * (firstSequence.length + parentSequence.length + firstChild.length);
  }

  @Override
  public int size() {
    return parentSequence.length;
  }

  @Override
  public int sequences() {
    return firstChild.length - 1;
  }

  @Override
  public int maxActions() {
    return maxActions;
  }

  @Override
  public int actions(int infoset) {
    return firstSequence[infoset + 1] - firstSequence[infoset];
  }

  @Override
  public int firstSequence(int infoset) {
    return firstSequence[infoset];
  }

  @Override
  public int parentSequence(int infoset) {
    return parentSequence[infoset];
  }

  @Override
  public int firstChild(int sequence) {
    return firstChild[sequence];
  }

  @Override
  public int depth(int infoset) {
    int found = Arrays.binarySearch(levelStarts, infoset);
    return found >= 0 ? found : -found - 2;
  }
}

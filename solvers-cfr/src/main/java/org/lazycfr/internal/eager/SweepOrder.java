package org.lazycfr.internal.eager;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.Storage;
import org.lazycfr.api.Updater;

/**
 * Arranges one player's infosets for a fast sweep.
 *
 * <p>The tree is cut into a trunk and parts. A part is a bundle of whole subtrees that fits in a
 * core's cache, and that a thread can sweep alone. The cut depends only on the game, so the number
 * of threads changes no sum. Within each, infosets of equal height and equal action count form a
 * batch, which a kernel runs through without a branch that could be mispredicted.
 *
 * <p>Each sequence has a slot in the player's arrays. A part begins with one more slot, a port, for
 * each sequence of the trunk that it hangs from. Rewards go up and reach comes down through the
 * ports, so no two parts write to one slot.
 */
final class SweepOrder {
  /** Consecutive infosets with the same number of actions, none of which is below another. */
  record Batch(int first, int count, int actions, int firstSlot, int firstRecord) {}

  /**
   * The trunk or a part.
   *
   * @param ports for each port, the trunk's slot that it stands for
   * @param batches parents first
   */
  @SuppressWarnings("ArrayRecordComponent") // Lists would box or allocate in the hot loop.
  record Part(int firstSlot, int slots, int[] ports, Batch[] batches) {}

  /** Receives an infoset with the places of its record and its first action. */
  @FunctionalInterface
  interface InfosetVisitor {
    void visit(int infoset, int actions, int record, int slot);
  }

  /** The trunk's place among the parts. Its slot 0 is the empty sequence. */
  static final int TRUNK = 0;

  private static final int PART_SEQUENCES = 4096;

  private final InfosetTree tree;
  private final Storage storage;
  private final List<Part> parts = new ArrayList<>();
  private final int[] slotOfSequence;
  private final int[] infosetAt;
  private final int[] parentSlotAt;
  private int placed;
  private int slots = 1;
  private int recordsLength;

  SweepOrder(InfosetTree tree, Storage storage) {
    this.tree = tree;
    this.storage = storage;
    slotOfSequence = new int[tree.sequences()];
    infosetAt = new int[tree.size()];
    parentSlotAt = new int[tree.size()];

    int[] sizes = sequencesBelow(tree);
    int[] heights = heights(tree);
    IntArrayList trunk = new IntArrayList();
    IntArrayList roots = new IntArrayList();
    cut(sizes, trunk, roots);
    Batch[] batches = place(trunk, heights);
    parts.add(new Part(0, slots, new int[0], batches));

    int from = 0;
    int bundled = 0;
    for (int root = 0; root < roots.size(); root++) {
      bundled += subtreeSize(roots.getInt(root), sizes);
      if (bundled >= PART_SEQUENCES || root == roots.size() - 1) {
        addPart(new IntArrayList(roots.subList(from, root + 1)), heights);
        from = root + 1;
        bundled = 0;
      }
    }
  }

  /** For each sequence, the number of sequences strictly below it. */
  static int[] sequencesBelow(InfosetTree tree) {
    int[] below = new int[tree.sequences()];
    for (int infoset = tree.size() - 1; infoset >= 0; infoset--) {
      for (int action = 0; action < tree.actions(infoset); action++) {
        below[tree.parentSequence(infoset)] += 1 + below[tree.firstSequence(infoset) + action];
      }
    }
    return below;
  }

  List<Part> parts() {
    return parts;
  }

  int slots() {
    return slots;
  }

  int recordsLength() {
    return recordsLength;
  }

  int slot(int sequence) {
    return slotOfSequence[sequence];
  }

  /** By position, the infoset's number in the game. */
  int[] infosets() {
    return infosetAt;
  }

  /** By position, the slot of the infoset's parent sequence, or of its port. */
  int[] parentSlots() {
    return parentSlotAt;
  }

  void forEachInfoset(InfosetVisitor visitor) {
    for (Part part : parts) {
      for (Batch batch : part.batches()) {
        int length = Updater.recordLength(storage, batch.actions());
        for (int i = 0; i < batch.count(); i++) {
          visitor.visit(
              infosetAt[batch.first() + i],
              batch.actions(),
              batch.firstRecord() + i * length,
              batch.firstSlot() + i * batch.actions());
        }
      }
    }
  }

  private static int[] heights(InfosetTree tree) {
    int[] heights = new int[tree.size()];
    for (int infoset = tree.size() - 1; infoset >= 0; infoset--) {
      for (int child = firstChild(tree, infoset); child < firstChild(tree, infoset + 1); child++) {
        heights[infoset] = Math.max(heights[infoset], heights[child] + 1);
      }
    }
    return heights;
  }

  private static int firstChild(InfosetTree tree, int infoset) {
    return tree.firstChild(infoset < tree.size() ? tree.firstSequence(infoset) : tree.sequences());
  }

  private int subtreeSize(int infoset, int[] below) {
    int first = tree.firstSequence(infoset);
    return tree.actions(infoset) + Arrays.stream(below, first, first + tree.actions(infoset)).sum();
  }

  /** Depth first, so that the subtrees that share a part are close in the game. */
  private void cut(int[] sizes, IntArrayList trunk, IntArrayList roots) {
    IntArrayList pending = new IntArrayList();
    for (int infoset = tree.firstChild(1) - 1; infoset >= 0; infoset--) {
      pending.push(infoset);
    }
    while (!pending.isEmpty()) {
      int infoset = pending.popInt();
      if (subtreeSize(infoset, sizes) <= PART_SEQUENCES) {
        roots.add(infoset);
        continue;
      }
      trunk.add(infoset);
      for (int child = firstChild(tree, infoset + 1) - 1;
          child >= firstChild(tree, infoset);
          child--) {
        pending.push(child);
      }
    }
  }

  private void addPart(IntArrayList members, int[] heights) {
    int[] ports =
        members
            .intStream()
            .map(root -> slot(tree.parentSequence(root)))
            .distinct()
            .sorted()
            .toArray();
    for (int i = 0; i < members.size(); i++) {
      int infoset = members.getInt(i);
      for (int child = firstChild(tree, infoset); child < firstChild(tree, infoset + 1); child++) {
        members.add(child);
      }
    }
    int firstSlot = slots;
    int firstPosition = placed;
    slots += ports.length;
    Batch[] batches = place(members, heights);
    for (int position = firstPosition; position < placed; position++) {
      if (parentSlotAt[position] < firstSlot) {
        parentSlotAt[position] = firstSlot + Arrays.binarySearch(ports, parentSlotAt[position]);
      }
    }
    parts.add(new Part(firstSlot, slots - firstSlot, ports, batches));
  }

  /** Gives the infosets their positions, slots and records, highest first. */
  private Batch[] place(IntArrayList members, int[] heights) {
    IntComparator order =
        (a, b) ->
            heights[a] != heights[b] ? heights[b] - heights[a] : tree.actions(a) - tree.actions(b);
    members.sort(order);
    List<Batch> batches = new ArrayList<>();
    for (int from = 0, to = 0; from < members.size(); from = to) {
      while (to < members.size() && order.compare(members.getInt(from), members.getInt(to)) == 0) {
        to++;
      }
      int actions = tree.actions(members.getInt(from));
      batches.add(new Batch(placed, to - from, actions, slots, recordsLength));
      for (int i = from; i < to; i++) {
        int infoset = members.getInt(i);
        infosetAt[placed] = infoset;
        parentSlotAt[placed++] = slot(tree.parentSequence(infoset));
        for (int action = 0; action < actions; action++) {
          slotOfSequence[tree.firstSequence(infoset) + action] = slots++;
        }
        recordsLength =
            Storage.arrayLength((long) recordsLength + Updater.recordLength(storage, actions));
      }
    }
    return batches.toArray(new Batch[0]);
  }
}

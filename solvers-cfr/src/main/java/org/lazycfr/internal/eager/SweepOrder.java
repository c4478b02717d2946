package org.lazycfr.internal.eager;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Storage;
import org.lazycfr.api.Updater;

/**
 * Arranges one player's infosets for a fast sweep.
 *
 * <p>The tree is cut into a trunk and parts. A part is a bundle of whole subtrees that fits in a
 * core's cache, and that a thread can sweep alone. A tree with too few bundles to share out has
 * them all in one part, whose batches and stretches are longer. The cut depends only on the game,
 * so the number of threads changes no sum. Within a part, infosets of equal height and equal action
 * count form a batch, which a kernel runs through without a branch that could be mispredicted. A
 * wide batch goes to the minimizer's batch form.
 *
 * <p>Each sequence has a slot in the player's arrays. A part begins with one more slot, a port, for
 * each sequence of the trunk that one of its bundles hangs from. Rewards go up and reach comes down
 * through the ports, so no two parts write to one slot.
 */
final class SweepOrder {
  /**
   * Consecutive infosets with the same number of actions, none of which is below another.
   *
   * @param wide whether it is kept in {@link Rows}, with its slots ordered by action first
   * @param firstRecord where its records begin, or if it is wide, its number among the wide ones
   */
  record Batch(int first, int count, int actions, int firstSlot, boolean wide, int firstRecord) {
    int slot(int member, int action) {
      return firstSlot + (wide ? action * count + member : member * actions + action);
    }
  }

  /**
   * The trunk or a part.
   *
   * @param ports for each port, the trunk's slot that it stands for
   * @param batches parents first
   */
  @SuppressWarnings("ArrayRecordComponent") // Lists would box or allocate in the hot loop.
  record Part(int firstSlot, int slots, int[] ports, Batch[] batches) {}

  /** The trunk's place among the parts. Its slot 0 is the empty sequence. */
  static final int TRUNK = 0;

  /** Wider batches are cut up, so that the rows in hand stay in cache. */
  static final int WIDEST = 1024;

  private static final int BUNDLE_SEQUENCES = 4096;

  /** With fewer bundles, waking the other threads costs more than they save. */
  private static final int PARALLEL_FROM = 12;

  private final InfosetTree tree;
  private final Storage storage;
  private final List<Part> parts = new ArrayList<>();
  private final int[] slotOfSequence;
  private final int[] infosetAt;
  private final int[] parentSlotAt;
  private final int wideFrom;
  private int placed;
  private int wideBatches;
  private int slots = 1;
  private int recordsLength;

  SweepOrder(InfosetTree tree, RegretMinimizer.Rule rule) {
    this.tree = tree;
    storage = rule.storage();
    wideFrom =
        rule instanceof RegretMinimizer.BatchRule batches
            ? batches.narrowestBatch()
            : Integer.MAX_VALUE;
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

    List<IntArrayList> bundles = new ArrayList<>();
    int from = 0;
    int bundled = 0;
    for (int root = 0; root < roots.size(); root++) {
      bundled += subtreeSize(roots.getInt(root), sizes);
      if (bundled >= BUNDLE_SEQUENCES || root == roots.size() - 1) {
        bundles.add(new IntArrayList(roots.subList(from, root + 1)));
        from = root + 1;
        bundled = 0;
      }
    }
    int each = bundles.size() < PARALLEL_FROM ? bundles.size() : 1;
    for (int first = 0; first < bundles.size(); first += each) {
      addPart(bundles.subList(first, Math.min(first + each, bundles.size())), heights);
    }
  }

  /** For each sequence, the number of sequences strictly below it. */
  private static int[] sequencesBelow(InfosetTree tree) {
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

  /** Whether there is more than the trunk and one part. */
  boolean isSharedOut() {
    return parts.size() > 2;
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

  Stream<Batch> batches() {
    return parts.stream().flatMap(part -> Arrays.stream(part.batches()));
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
      if (subtreeSize(infoset, sizes) <= BUNDLE_SEQUENCES) {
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

  private void addPart(List<IntArrayList> bundles, int[] heights) {
    int firstSlot = slots;
    IntArrayList ports = new IntArrayList();
    IntArrayList members = new IntArrayList();
    Int2IntMap portOfRoot = new Int2IntOpenHashMap();
    for (IntArrayList roots : bundles) {
      int[] own = roots.intStream().map(this::parentSlot).distinct().sorted().toArray();
      for (int root : roots) {
        portOfRoot.put(root, slots + Arrays.binarySearch(own, parentSlot(root)));
      }
      slots += own.length;
      ports.addElements(ports.size(), own);
      members.addAll(roots);
    }
    for (int i = 0; i < members.size(); i++) {
      int infoset = members.getInt(i);
      for (int child = firstChild(tree, infoset); child < firstChild(tree, infoset + 1); child++) {
        members.add(child);
      }
    }
    int firstPosition = placed;
    Batch[] batches = place(members, heights);
    for (int position = firstPosition; position < placed; position++) {
      if (parentSlotAt[position] < firstSlot) {
        parentSlotAt[position] = portOfRoot.get(infosetAt[position]);
      }
    }
    parts.add(new Part(firstSlot, slots - firstSlot, ports.toIntArray(), batches));
  }

  private int parentSlot(int infoset) {
    return slot(tree.parentSequence(infoset));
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
      // Batches are updated from last to first, and siblings must add to their parent in order.
      int pieces = wideFrom < Integer.MAX_VALUE ? (to - from + WIDEST - 1) / WIDEST : 1;
      for (int piece = pieces - 1; piece >= 0; piece--) {
        batches.add(
            placeBatch(
                members.subList(
                    from + (to - from) * piece / pieces,
                    from + (to - from) * (piece + 1) / pieces)));
      }
    }
    return batches.toArray(new Batch[0]);
  }

  private Batch placeBatch(IntList members) {
    int count = members.size();
    int actions = tree.actions(members.getInt(0));
    boolean wide = count >= wideFrom;
    Batch batch =
        new Batch(placed, count, actions, slots, wide, wide ? wideBatches : recordsLength);
    for (int member = 0; member < count; member++) {
      int infoset = members.getInt(member);
      infosetAt[placed] = infoset;
      parentSlotAt[placed++] = parentSlot(infoset);
      for (int action = 0; action < actions; action++) {
        slotOfSequence[tree.firstSequence(infoset) + action] = batch.slot(member, action);
      }
    }
    slots += count * actions;
    if (wide) {
      wideBatches++;
    } else {
      recordsLength =
          Storage.arrayLength(
              recordsLength + (long) count * Updater.recordLength(storage, actions));
    }
    return batch;
  }
}

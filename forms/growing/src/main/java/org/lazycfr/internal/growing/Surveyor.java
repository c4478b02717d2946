package org.lazycfr.internal.growing;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntList;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.State;
import org.lazycfr.internal.histories.StateRules;

/**
 * One thread's way to add nodes to an atlas: it has the game make their states, and checks them.
 *
 * <p>Once the atlas or the table of infosets is full, new nodes are <i>passing</i>. They are not
 * linked to their parents, and go when the walk leaves them, so that a walk of any size fits. A
 * passing node's infoset, if it is new, gets a negative number that goes with it.
 */
final class Surveyor {
  private static final int STATES_KEPT = 1 << 10;

  private final GrowingGame game;
  private final Atlas atlas;
  private final KnownInfosets infosets;
  private final Pages lasting;
  private final Pages passing;
  private final List<String> passingKeys = new ArrayList<>();
  private final Map<String, Integer> passingNumbers = new HashMap<>();

  // Some recent nodes' states. Any other is made again from its parent's.
  private final int[] recentNodes = new int[STATES_KEPT];
  private final State[] recentStates = new State[STATES_KEPT];

  private final KnownInfosets.@Nullable Entry[] recentEntries =
      new KnownInfosets.Entry[2 * STATES_KEPT];

  Surveyor(GrowingGame game, Atlas atlas, KnownInfosets infosets) {
    this.game = game;
    this.atlas = atlas;
    this.infosets = infosets;
    lasting = new Pages(atlas);
    passing = new Pages(atlas);
  }

  /** What {@link #release} goes back to. */
  long mark() {
    return (long) passingKeys.size() << Integer.SIZE | passing.mark();
  }

  /** Lets go of the passing nodes that have been made since the mark. */
  void release(long mark) {
    passing.release((int) mark);
    while (passingKeys.size() > mark >> Integer.SIZE) {
      passingNumbers.remove(passingKeys.remove(passingKeys.size() - 1));
    }
  }

  /** To be called between walks. Another thread's passing nodes may be among the recent ones. */
  void reset() {
    release(0);
    Arrays.fill(recentNodes, Atlas.NONE);
  }

  State stateOf(int node) {
    int slot = slotOf(node);
    if (recentNodes[slot] != node) {
      int parent = atlas.get(node, Atlas.PARENT);
      recentStates[slot] =
          parent == Atlas.NONE ? game.root() : stateOf(parent).next(atlas.move(node));
      recentNodes[slot] = node;
    }
    return recentStates[slot];
  }

  int addRoot() {
    return add(game.root(), Atlas.NONE, 0);
  }

  /** Makes the node after a move, to which at least so many moves lead. */
  int addChild(int parent, int move, int depth) {
    State state = stateOf(parent).next(move);
    if (state == null
        || StateRules.fault(state, depth).isPresent()
        || game.hints().faultAt(state).isPresent()) {
      throw game.brokenAt(List.of(pathTo(parent, move)));
    }
    int node = add(state, parent, move);
    if (node < 0 || !atlas.isPassing(node)) {
      // Another thread that sees the link must see the record too.
      VarHandle.releaseFence();
      atlas.set(parent, Atlas.CHILDREN + move, node);
    }
    return node;
  }

  private int add(State state, int parent, int move) {
    boolean lasts = parent == Atlas.NONE || !atlas.isPassing(parent);
    return switch (state.kind()) {
      case TERMINAL -> addLeaf(state.payoff(), parent, move, lasts);
      case CHANCE -> addChance(state, parent, move, lasts);
      case DECISION -> addDecision(state, parent, move, lasts);
    };
  }

  private int addLeaf(double payoff, int parent, int move, boolean lasts) {
    int leaf = Atlas.leaf(payoff);
    if (leaf == Atlas.NONE) {
      leaf = newRecord(2, parent, move, lasts);
      atlas.set(leaf, Atlas.INFOSET_AND_ACTOR, HistoryTree.TERMINAL);
      atlas.setDouble(leaf, Atlas.CHILDREN, payoff);
    }
    return leaf;
  }

  private int addChance(State state, int parent, int move, boolean lasts) {
    int node = newRecord(3 * state.moves(), parent, move, lasts);
    describe(node, state, HistoryTree.CHANCE);
    for (int outcome = 0; outcome < state.moves(); outcome++) {
      atlas.setDouble(
          node, Atlas.CHILDREN + state.moves() + 2 * outcome, state.probability(outcome));
    }
    return node;
  }

  private int addDecision(State state, int parent, int move, boolean lasts) {
    KnownInfosets.Entry entry = entryOf(state);
    int node = newRecord(state.moves(), parent, move, lasts && entry != null);
    int fallback = game.hints().fallbackAt(state);
    describe(
        node, state, (entry == null ? passingNumber(state) : entry.number) << 2 | state.player());
    atlas.set(node, Atlas.FALLBACK, fallback);
    if (entry != null
        && !entry.admits(
            atlas.isPassing(node) ? Atlas.NONE : node,
            lastSequence(node),
            state.moves(),
            fallback)) {
      throw game.brokenAt(
          IntStream.of(entry.firstNode(), node)
              .filter(each -> each != Atlas.NONE)
              .mapToObj(atlas::pathTo)
              .toList());
    }
    return node;
  }

  /**
   * Histories that follow each other mostly share a few infosets, and the whole table is far away
   * in memory.
   */
  private KnownInfosets.@Nullable Entry entryOf(State decision) {
    int slot = 2 * slotOf(decision.infoset().hashCode()) + decision.player();
    KnownInfosets.Entry entry = recentEntries[slot];
    if (entry == null || !entry.key.equals(decision.infoset())) {
      entry = infosets.meet(decision.player(), decision.infoset());
      recentEntries[slot] = entry;
    }
    return entry;
  }

  private int passingNumber(State decision) {
    return passingNumbers.computeIfAbsent(
        decision.player() + decision.infoset(),
        key -> {
          passingKeys.add(key);
          return -passingKeys.size();
        });
  }

  private int newRecord(int bodyLength, int parent, int move, boolean mayLast) {
    int length = Atlas.CHILDREN + bodyLength;
    boolean lasts = mayLast && (lasting.hasRoomFor(length) || !atlas.isFull());
    int node = (lasts ? lasting : passing).take(length);
    atlas.set(node, Atlas.PARENT, parent);
    atlas.set(node, Atlas.MOVE, lasts ? move : move | Atlas.PASSING);
    for (int field = Atlas.CHILDREN; !lasts && field < length; field++) {
      atlas.set(node, field, Atlas.NONE);
    }
    return node;
  }

  private void describe(int node, State state, int infosetAndActor) {
    atlas.set(node, Atlas.INFOSET_AND_ACTOR, infosetAndActor);
    atlas.set(node, Atlas.MOVES, state.moves());
    recentNodes[slotOf(node)] = node;
    recentStates[slotOf(node)] = state;
  }

  /**
   * The infoset and the action of the last move of the node's player, or {@link
   * KnownInfosets#UNKNOWN}.
   */
  private long lastSequence(int node) {
    for (int child = node, at = atlas.get(node, Atlas.PARENT);
        at != Atlas.NONE;
        child = at, at = atlas.get(at, Atlas.PARENT)) {
      if (atlas.actor(at) == atlas.actor(node)) {
        return atlas.infoset(at) < 0
            ? KnownInfosets.UNKNOWN
            : (long) atlas.infoset(at) << Integer.SIZE | atlas.move(child);
      }
    }
    return -1;
  }

  private IntList pathTo(int parent, int move) {
    IntList path = atlas.pathTo(parent);
    path.add(move);
    return path;
  }

  private static int slotOf(int node) {
    return HashCommon.mix(node) & (STATES_KEPT - 1);
  }
}

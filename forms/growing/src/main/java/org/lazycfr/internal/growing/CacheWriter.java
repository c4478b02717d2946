package org.lazycfr.internal.growing;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntList;
import java.lang.invoke.VarHandle;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.State;
import org.lazycfr.internal.histories.InfosetSignature;
import org.lazycfr.internal.histories.StateRules;

/**
 * Adds nodes to a {@link HistoryCache} for one thread. It has the game make their states, and
 * checks them.
 *
 * <p>Once the cache or the table of infosets is full, new nodes are <i>temporary</i>. They are not
 * linked to their parents, and go when the walk leaves them, so that a walk of any size fits.
 */
final class CacheWriter {
  private static final int STATES_KEPT = 1 << 10;

  private final GrowingGame game;
  private final HistoryCache cache;
  private final KnownInfosets infosets;
  private final RecordStack permanent;
  private final RecordStack temporary;

  // Some recent permanent nodes' states. Any other is made again from its parent's.
  private final int[] recentNodes = new int[STATES_KEPT];
  private final State[] recentStates = new State[STATES_KEPT];

  private final KnownInfosets.@Nullable Entry[] recentEntries =
      new KnownInfosets.Entry[2 * STATES_KEPT];

  CacheWriter(GrowingGame game, HistoryCache cache, KnownInfosets infosets) {
    this.game = game;
    this.cache = cache;
    this.infosets = infosets;
    permanent = new RecordStack(cache, false);
    temporary = new RecordStack(cache, true);
  }

  /** What {@link #release} goes back to. */
  int mark() {
    return temporary.mark();
  }

  /** Lets go of the temporary nodes that have been made since the mark. */
  void release(int mark) {
    temporary.release(mark);
  }

  State stateOf(int node) {
    return cache.isTemporary(node) ? cache.stateOfTemporary(node) : stateOfPermanent(node);
  }

  private State stateOfPermanent(int node) {
    int slot = slotOf(node);
    if (recentNodes[slot] != node) {
      int parent = cache.get(node, HistoryCache.PARENT);
      recentStates[slot] =
          parent == HistoryCache.NONE ? game.root() : stateOf(parent).next(cache.move(node));
      recentNodes[slot] = node;
    }
    return recentStates[slot];
  }

  int addRoot() {
    return add(game.root(), HistoryCache.NONE, 0);
  }

  /** Makes the node after a move. The depth is the child's, or less. */
  int addChild(int parent, int move, int depth) {
    State state = stateOf(parent).next(move);
    if (state == null
        || StateRules.fault(state, depth).isPresent()
        || game.hints().faultAt(state).isPresent()) {
      throw game.brokenAt(List.of(pathTo(parent, move)));
    }
    int node = add(state, parent, move);
    if (node < 0 || !cache.isTemporary(node)) {
      // Another thread that sees the link must see the record too.
      VarHandle.releaseFence();
      cache.set(parent, HistoryCache.CHILDREN + move, node);
    }
    return node;
  }

  private int add(State state, int parent, int move) {
    boolean isPermanent = parent == HistoryCache.NONE || !cache.isTemporary(parent);
    return switch (state.kind()) {
      case TERMINAL -> addLeaf(state.payoff(), parent, move, isPermanent);
      case CHANCE -> addChance(state, parent, move, isPermanent);
      case DECISION -> addDecision(state, parent, move, isPermanent);
    };
  }

  private int addLeaf(double payoff, int parent, int move, boolean isPermanent) {
    int leaf = HistoryCache.leaf(payoff);
    if (leaf == HistoryCache.NONE) {
      leaf = newRecord(2, parent, move, isPermanent);
      cache.set(leaf, HistoryCache.INFOSET_AND_ACTOR, HistoryTree.TERMINAL);
      cache.setDouble(leaf, HistoryCache.CHILDREN, payoff);
    }
    return leaf;
  }

  private int addChance(State state, int parent, int move, boolean isPermanent) {
    int node = newRecord(3 * state.moves(), parent, move, isPermanent);
    describe(node, state, HistoryTree.CHANCE);
    for (int outcome = 0; outcome < state.moves(); outcome++) {
      cache.setDouble(
          node, HistoryCache.CHILDREN + state.moves() + 2 * outcome, state.probability(outcome));
    }
    return node;
  }

  private int addDecision(State state, int parent, int move, boolean isPermanent) {
    KnownInfosets.Entry entry = entryOf(state);
    int node = newRecord(state.moves(), parent, move, isPermanent && entry != null);
    int fallback = game.hints().fallbackAt(state);
    describe(
        node,
        state,
        (entry == null ? HistoryCache.UNKNOWN_INFOSET : entry.number) << 2 | state.player());
    cache.set(node, HistoryCache.FALLBACK, fallback);
    if (entry != null) {
      requireAgreement(node, entry, HashCommon.mix(state.moves()) + fallback);
    }
    return node;
  }

  /**
   * Labels are too slow to read here, so the actions are known by their number and the fallback.
   * The sample has compared some labels.
   */
  private void requireAgreement(int node, KnownInfosets.Entry entry, int actions) {
    long signature = InfosetSignature.of(lastOwnMove(node), actions);
    if (!entry.admits(cache.isTemporary(node) ? HistoryCache.NONE : node, signature)) {
      throw game.brokenAt(
          IntStream.of(entry.firstNode(), node)
              .filter(each -> each != HistoryCache.NONE)
              .mapToObj(cache::pathTo)
              .toList());
    }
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

  private int newRecord(int bodyLength, int parent, int move, boolean mayBePermanent) {
    int length = HistoryCache.CHILDREN + bodyLength;
    boolean isPermanent = mayBePermanent && (permanent.hasRoomFor(length) || !cache.isFull());
    int node = (isPermanent ? permanent : temporary).take(length);
    cache.set(node, HistoryCache.PARENT, parent);
    cache.set(node, HistoryCache.MOVE, isPermanent ? move : move | HistoryCache.TEMPORARY);
    for (int field = HistoryCache.CHILDREN; !isPermanent && field < length; field++) {
      cache.set(node, field, HistoryCache.NONE);
    }
    return node;
  }

  private void describe(int node, State state, int infosetAndActor) {
    cache.set(node, HistoryCache.INFOSET_AND_ACTOR, infosetAndActor);
    cache.set(node, HistoryCache.MOVES, state.moves());
    if (cache.isTemporary(node)) {
      cache.setStateOfTemporary(node, state);
    } else {
      recentNodes[slotOf(node)] = node;
      recentStates[slotOf(node)] = state;
    }
  }

  /** The last move of the node's player, as an {@link InfosetSignature} takes it. */
  private int lastOwnMove(int node) {
    for (int child = node, at = cache.get(node, HistoryCache.PARENT);
        at != HistoryCache.NONE;
        child = at, at = cache.get(at, HistoryCache.PARENT)) {
      if (cache.actor(at) == cache.actor(node)) {
        return cache.infoset(at) < 0
            ? InfosetSignature.UNKNOWN_MOVE
            : InfosetSignature.ofMove(cache.infoset(at), cache.move(child));
      }
    }
    return InfosetSignature.NO_MOVE;
  }

  private IntList pathTo(int parent, int move) {
    IntList path = cache.pathTo(parent);
    path.add(move);
    return path;
  }

  private static int slotOf(int node) {
    return HashCommon.mix(node) & (STATES_KEPT - 1);
  }
}

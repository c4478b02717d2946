package org.lazycfr.internal.lazyranges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.PublicTree.Hands;
import org.lazycfr.api.PublicTree.Node;
import org.lazycfr.api.RangeSolver;
import org.lazycfr.api.Updates;
import org.lazycfr.api.Workers;

/** Starts each pass, and shares out among the threads the cards of the first deal on every path. */
final class PassScheduler {
  // The player and the round of the pass under way.
  int player;
  long round;

  final ConcurrentMap<Hands, long[]> entriesByBoard = new ConcurrentHashMap<>();

  private final Node root;
  private final Workers workers;
  private final Updates updates;
  private final RangePass[] passes;
  private final HandList[] asOpponent = new HandList[2];
  private final HandList[] asPlayer = new HandList[2];
  private final double[] rootValues;
  private final List<DepthBuffers> buffersByCard = new ArrayList<>();
  private final Workers.Job cardJob = this::visitSharedCard;

  // The deal that is being shared, or null, and how the pass came to it.
  private @Nullable Node deal;
  private int depth;
  private double dealt;
  private HandList own = new HandList(0);
  private HandList opponent = own;

  PassScheduler(RangeSolver.Context context, HandRows[] rowsByDecision) {
    root = context.tree().root();
    workers = context.workers();
    updates = context.updates();
    rootValues = new double[context.tree().maxHands()];
    Arrays.setAll(asOpponent, whose -> HandList.of(root.hands(whose)));
    Arrays.setAll(asPlayer, whose -> HandList.of(root.hands(whose)));
    passes = new RangePass[workers.count()];
    Arrays.setAll(passes, worker -> new RangePass(context, rowsByDecision, this));
  }

  /** Plays one player's pass. Every hand has been sent all the averaging weight so far. */
  void pass(int passingPlayer, long currentRound, double totalWeight) {
    player = passingPlayer;
    round = currentRound;
    Arrays.fill(asPlayer[player].amounts, totalWeight);
    passes[0].visit(root, 0, 1, asPlayer[player], asOpponent[1 - player], rootValues);
    for (int worker = 1; worker < passes.length; worker++) {
      passes[0].nodesTouched += passes[worker].nodesTouched;
      passes[0].infosetUpdates += passes[worker].infosetUpdates;
      passes[worker].nodesTouched = 0;
      passes[worker].infosetUpdates = 0;
    }
  }

  /** The first thread's pass, which between rounds holds all threads' counts. */
  RangePass lead() {
    return passes[0];
  }

  int handsAtRoot(int whose) {
    return asPlayer[whose].size;
  }

  /** Whether the round's second pass must not see the decision's new strategies. */
  boolean holdsBack(Node decision) {
    return HandRows.keepsEarlier(decision, updates);
  }

  /** Visits each of a deal's cards with buffers of its own, unless there is no thread to spare. */
  boolean share(
      Node node, int nodeDepth, double dealtSoFar, HandList ownHands, HandList opponentsHands) {
    if (passes.length == 1 || deal != null) {
      return false;
    }
    while (buffersByCard.size() < node.moves()) {
      buffersByCard.add(new DepthBuffers(rootValues.length));
    }
    deal = node;
    depth = nodeDepth;
    dealt = dealtSoFar;
    own = ownHands;
    opponent = opponentsHands;
    workers.run(node.moves(), cardJob);
    deal = null;
    return true;
  }

  DepthBuffers buffersOfCard(int move) {
    return buffersByCard.get(move);
  }

  private void visitSharedCard(int move, int worker) {
    passes[worker].visitCard(
        Objects.requireNonNull(deal), move, depth, dealt, own, opponent, buffersOfCard(move));
  }
}

package org.lazycfr.internal.growing;

import java.lang.invoke.VarHandle;
import java.util.function.IntConsumer;
import org.lazycfr.api.PayoffBounds;

/** One thread's steps through a game. It counts them, and can be cancelled. */
final class Walk {
  private static final int NODES_PER_REPORT = 1 << 12;

  final HistoryCache cache;
  final CacheWriter writer;

  private final IntConsumer listener;
  private long nodes;
  private double least;
  private double greatest;

  /** The listener is told of each further batch of nodes, and may throw to cancel the walk. */
  Walk(HistoryCache cache, CacheWriter writer, IntConsumer listener) {
    this.cache = cache;
    this.writer = writer;
    this.listener = listener;
  }

  /** The node after a move. The depth is the child's, or less. */
  int child(int node, int move, int depth) {
    if (++nodes % NODES_PER_REPORT == 0) {
      listener.accept(NODES_PER_REPORT);
    }
    int child = cache.get(node, HistoryCache.CHILDREN + move);
    VarHandle.acquireFence();

    return child == HistoryCache.NONE ? writer.addChild(node, move, depth) : child;
  }

  /** Throws if the walk is cancelled. It is called before slow work. */
  void checkForStop() {
    listener.accept(0);
  }

  double payoff(int leaf) {
    double payoff = cache.payoff(leaf);
    if (payoff < least || payoff > greatest) {
      least = Math.min(least, payoff);
      greatest = Math.max(greatest, payoff);
    }
    return payoff;
  }

  /** Starts to count anew, and to widen these extremes. */
  void begin(PayoffBounds extremes) {
    nodes = 0;
    least = extremes.least();
    greatest = extremes.greatest();
  }

  WalkPool.Totals totals() {
    return new WalkPool.Totals(nodes, new PayoffBounds(least, greatest));
  }
}

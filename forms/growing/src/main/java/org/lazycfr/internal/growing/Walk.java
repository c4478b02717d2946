package org.lazycfr.internal.growing;

import java.lang.invoke.VarHandle;
import java.util.function.IntConsumer;
import org.lazycfr.api.PayoffBounds;

/** One thread's steps through a game. It counts them, and can be cancelled. */
final class Walk {
  private static final int NODES_PER_REPORT = 1 << 12;

  final HistoryCache cache;
  final CacheWriter writer;

  private final IntConsumer progress;
  private long nodes;
  private double least;
  private double greatest;

  /** Now and then it tells of so many more nodes, to something that may throw. */
  Walk(HistoryCache cache, CacheWriter writer, IntConsumer progress) {
    this.cache = cache;
    this.writer = writer;
    this.progress = progress;
  }

  /** The node after a move, to which at least so many moves lead. */
  int child(int node, int move, int depth) {
    if (++nodes % NODES_PER_REPORT == 0) {
      progress.accept(NODES_PER_REPORT);
    }
    int child = cache.get(node, HistoryCache.CHILDREN + move);
    VarHandle.acquireFence();

    return child == HistoryCache.NONE ? writer.addChild(node, move, depth) : child;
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

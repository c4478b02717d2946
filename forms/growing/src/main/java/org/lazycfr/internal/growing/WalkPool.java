package org.lazycfr.internal.growing;

import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.lazycfr.api.PayoffBounds;
import org.lazycfr.internal.parallel.Background;

/**
 * The threads that walk a game, with their cache. Walks recurse, so these threads have stacks for
 * the deepest game. The caller only waits, and so is free to show progress and to give up.
 */
final class WalkPool implements AutoCloseable {

  private static final long REPORT_NANOS = 50_000_000;

  /**
   * Without a cache, infosets are kept only to check recall, and a larger table would double the
   * time.
   */
  private static final long UNCACHED_INFOSET_BYTES = 4 << 20;

  /** The nodes that some walks have touched, and the extremes of the payoffs so far. */
  record Totals(long nodes, PayoffBounds extremes) {
    Totals plus(Totals other) {
      return new Totals(
          nodes + other.nodes,
          new PayoffBounds(
              Math.min(extremes.least(), other.extremes.least()),
              Math.max(extremes.greatest(), other.extremes.greatest())));
    }
  }

  /** The bytes that the cache may take, and the bytes that the table of infosets may. */
  record MemoryBudget(long cacheBytes, long infosetBytes) {}

  private record Done<T>(T result, Totals totals) {}

  private final GrowingGame game;
  private final MemoryBudget budget;
  private final KnownInfosets infosets;
  private final ThreadPoolExecutor threads;
  private final LongConsumer listener;
  private final Queue<Walk> idle = new ConcurrentLinkedQueue<>();
  private final LongAdder progress = new LongAdder();
  private volatile boolean givingUp;
  private HistoryCache cache;
  private int root;
  private long lastReport = System.nanoTime();
  private Totals totals;

  /**
   * The listener is told about how many nodes the tasks in hand have walked, and may throw to
   * cancel the walks.
   */
  WalkPool(GrowingGame game, MemoryBudget budget, int count, LongConsumer listener) {
    this.game = game;
    this.budget = budget;
    this.listener = listener;
    infosets = new KnownInfosets(budget.infosetBytes());
    cache = new HistoryCache(budget.cacheBytes());
    totals = new Totals(0, game.extremes());
    threads =
        new ThreadPoolExecutor(
            count, count, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Background::newThread);
    threads.allowCoreThreadTimeOut(true);
  }

  /** For walks that meet most histories only once, so that a cache would not pay. */
  static WalkPool uncached(GrowingGame game, int count, LongConsumer listener) {
    return new WalkPool(
        game,
        new MemoryBudget(0, Math.min(UNCACHED_INFOSET_BYTES, game.budget().infosetBytes())),
        count,
        listener);
  }

  HistoryCache cache() {
    return cache;
  }

  KnownInfosets infosets() {
    return infosets;
  }

  /** The totals of all the walks that have ended. */
  Totals totals() {
    return totals;
  }

  void setTotals(Totals other) {
    totals = other;
  }

  /** The root, from which new walks can start. The nodes of earlier walks may no longer be used. */
  int freshRoot() {
    if (cache.isFull() && budget.cacheBytes() > 0) {
      forget();
    }
    idle.forEach(walk -> walk.writer.release(0));
    if (root == HistoryCache.NONE || (root > 0 && cache.isTemporary(root))) {
      root = run(walk -> walk.writer.addRoot());
    }
    return root;
  }

  <T> T run(Function<Walk, T> task) {
    return runAll(List.of(task), Function::apply).get(0);
  }

  /**
   * Walks for each input, and returns the results in their order. Of several failures, the first in
   * that order is thrown.
   */
  <I, T> List<T> runAll(List<I> inputs, BiFunction<I, Walk, T> task) {
    progress.reset();
    List<CompletableFuture<Done<T>>> futures =
        inputs.stream()
            .map(input -> CompletableFuture.supplyAsync(() -> carryOut(input, task), threads))
            .toList();
    try {
      List<Done<T>> done = futures.stream().map(this::await).toList();
      done.forEach(each -> totals = totals.plus(each.totals()));
      return done.stream().map(Done::result).toList();
    } finally {
      givingUp = true;
      futures.forEach(future -> future.exceptionally(failure -> null).join());
      givingUp = false;
    }
  }

  /** Frees the cache, which later walks fill again. */
  void forget() {
    idle.clear();
    cache = new HistoryCache(budget.cacheBytes());
    root = HistoryCache.NONE;
    infosets.forgetNodes();
  }

  @Override
  public void close() {
    threads.shutdown();
    forget();
  }

  private <I, T> Done<T> carryOut(I input, BiFunction<I, Walk, T> task) {
    advance(0);
    Walk walk =
        Objects.requireNonNullElseGet(
            idle.poll(),
            () -> new Walk(cache, new CacheWriter(game, cache, infosets), this::advance));
    try {
      walk.begin(totals.extremes());
      return new Done<>(task.apply(input, walk), walk.totals());
    } finally {
      idle.add(walk);
    }
  }

  private void advance(int nodes) {
    progress.add(nodes);
    if (givingUp) {
      throw new CancellationException();
    }
  }

  /** Many short tasks in a row must be reported on too. */
  private <T> T await(Future<T> future) {
    if (System.nanoTime() - lastReport > REPORT_NANOS) {
      report();
    }
    return Background.await(future, this::report);
  }

  private void report() {
    lastReport = System.nanoTime();
    listener.accept(progress.sum());
  }
}

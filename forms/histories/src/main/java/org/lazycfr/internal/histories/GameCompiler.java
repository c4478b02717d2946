package org.lazycfr.internal.histories;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.LongConsumer;
import org.lazycfr.api.State;
import org.lazycfr.api.Workers;
import org.lazycfr.internal.form.GameHints;
import org.lazycfr.internal.form.HeapGuard;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.parallel.ThreadTeam;

/** Walks a game once, checks it, and writes it into flat arrays. */
public final class GameCompiler {
  public static final int MAX_HISTORIES = 1_000_000_000;

  /** Less than any game needs in all, so a game that is refused for it could not have been run. */
  private static final int LEAST_BYTES_PER_HISTORY = 12;

  /** More than any built-in game needs with any built-in solver, so that advice is given once. */
  private static final int AMPLE_BYTES_PER_HISTORY = 120;

  /**
   * An estimate is taken as sure only where it could be wrong by this factor and still be right.
   */
  private static final int SAMPLING_ERROR = 3;

  /** After each so many histories, progress is reported and the size is checked. */
  private static final int PROGRESS_STEP = 1 << 15;

  private static final int WALKED_AGAIN = 10_000;

  /** Until then the JIT needs the other cores, and a small game is done. */
  private static final int SHARED_FROM = 1 << 18;

  private GameCompiler() {}

  public static FlatGame compile(NamedGame game) {
    return compile(game, 0, 1, histories -> {});
  }

  /**
   * Compiles a game that is known to have at least so many histories, and now and then reports how
   * many it has met.
   */
  static FlatGame compile(NamedGame game, long atLeast, int threads, LongConsumer progress) {
    double expectedSize = Math.max((double) atLeast, game.historiesAtLeast());
    checkSize(game.name(), expectedSize, expectedSize);
    DoubleAccumulator known = new DoubleAccumulator(Math::max, expectedSize);
    return HeapGuard.guard(
        game.name(),
        () -> AMPLE_BYTES_PER_HISTORY * known.get(),
        () -> {
          try (ThreadTeam team = new ThreadTeam(threads)) {
            return build(game, team, known, progress);
          }
        });
  }

  /** Whether a game of about so many histories fits in the heap with any built-in solver. */
  public static boolean surelyFits(double histories) {
    return SAMPLING_ERROR * histories
        <= Math.min(MAX_HISTORIES, (double) HeapGuard.capacity() / AMPLE_BYTES_PER_HISTORY);
  }

  /**
   * Refuses a game of about this size unless the heap could hold it, with so many bytes beside it.
   */
  public static void requireRoom(String name, GameSize size, double bytesBeside) {
    checkSize(name, size.histories(), size.histories());
    HeapGuard.require(
        name, size.leastBytes() + bytesBeside, AMPLE_BYTES_PER_HISTORY * size.histories());
  }

  static void checkLimit(String name, double histories) {
    if (histories > MAX_HISTORIES) {
      throw HeapGuard.pastLimit(
          name
              + " is too large: it has more than a billion histories, and no heap (JAVA_OPTS=-Xmx...) raises that limit.");
    }
  }

  private static void checkSize(String name, double atLeast, double likely) {
    checkLimit(name, atLeast * LEAST_BYTES_PER_HISTORY > HeapGuard.capacity() ? likely : atLeast);
    HeapGuard.require(name, atLeast * LEAST_BYTES_PER_HISTORY, likely * AMPLE_BYTES_PER_HISTORY);
  }

  private static FlatGame build(
      NamedGame game, Workers workers, DoubleAccumulator known, LongConsumer progress) {
    State root = game.root();
    long start = System.nanoTime();
    FlatDraft draft = new FlatDraft((int) Math.max(0, known.get()));
    walk(game.name(), root, draft, workers, known, progress);
    FlatDraft.Trees trees = draft.finish(workers);
    if (workers.count() > 1 && trees.histories().size() >= SHARED_FROM) {
      startPayoffMatrix(trees);
    }
    // This exposes most states that share something mutable.
    StateWalk again = new StateWalk(root);
    for (int left = WALKED_AGAIN; left > 0 && again.advance(); left--) {
      again.requireSameAs(trees.histories(), game.name());
    }
    return new FlatGame(root, trees, (System.nanoTime() - start) / 1e9, null);
  }

  private static void walk(
      String name,
      State root,
      FlatDraft draft,
      Workers workers,
      DoubleAccumulator known,
      LongConsumer progress) {
    TranscriptReader reader = new TranscriptReader(name, root, draft);
    Transcriber transcriber = new Transcriber(name, root, reader::read);
    double estimateFrom = known.get();
    for (int checked = 0; !transcriber.isDone(); ) {
      transcriber.step(checked < SHARED_FROM ? ThreadTeam.ALONE : workers);
      if (reader.visited() < checked + PROGRESS_STEP) {
        continue;
      }
      checked = reader.visited();
      if (checked > estimateFrom) {
        estimateFrom = Double.POSITIVE_INFINITY;
        checkEstimate(name, root, known);
      }
      known.accumulate(draft.size());
      checkSize(name, draft.size(), known.get());
      progress.accept(checked);
    }
  }

  /** It is ready by the time that a solver has laid out its own arrays. */
  @SuppressWarnings(
      "FutureReturnValueIgnored") // After a failure, the matrix's first user tries again.
  private static void startPayoffMatrix(FlatDraft.Trees trees) {
    CompletableFuture.runAsync(trees::payoffs);
  }

  /** A hopeless game need not fill the heap first. */
  private static void checkEstimate(String name, State root, DoubleAccumulator known) {
    known.accumulate(SizeEstimator.estimate(root).histories());
    if (known.get() > MAX_HISTORIES) {
      // The sample reports a game that never ends, which is not merely large.
      TreeSample.of(name, root, GameHints.NONE);
    }
    checkSize(name, known.get() / SAMPLING_ERROR, known.get());
  }
}

package org.lazycfr.internal.histories;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.LongConsumer;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.GameHints;
import org.lazycfr.internal.form.HeapGuard;
import org.lazycfr.internal.form.NamedGame;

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

  private final NamedGame game;
  private final State root;
  private final StateWalk walk;
  private final FlatDraft draft;

  // For each depth of the current path: who moves, the first sequence there, and each player's
  // last.
  private final int[] actors = new int[StateRules.MAX_DEPTH + 1];
  private final int[] firstSequences = new int[StateRules.MAX_DEPTH + 1];
  private final int[][] lastSequences = new int[2][StateRules.MAX_DEPTH + 1];

  private GameCompiler(NamedGame game, int expectedSize) {
    this.game = game;
    root = game.root();
    walk = new StateWalk(root);
    draft = new FlatDraft(expectedSize);
  }

  public static FlatGame compile(NamedGame game) {
    return compile(game, 0, histories -> {});
  }

  /**
   * Compiles a game that is known to have at least so many histories, and now and then reports how
   * many it has met.
   */
  static FlatGame compile(NamedGame game, long atLeast, LongConsumer progress) {
    double expectedSize = Math.max((double) atLeast, game.historiesAtLeast());
    checkSize(game.name(), expectedSize, expectedSize);
    DoubleAccumulator known = new DoubleAccumulator(Math::max, expectedSize);
    return HeapGuard.guard(
        game.name(),
        () -> AMPLE_BYTES_PER_HISTORY * known.get(),
        () -> new GameCompiler(game, (int) Math.max(0, expectedSize)).build(known, progress));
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

  private static void checkLimit(String name, double histories) {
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

  private FlatGame build(DoubleAccumulator known, LongConsumer progress) {
    long start = System.nanoTime();
    double claimed = known.get();
    boolean isEstimated = false;
    for (int visited = 1; walk.advance(); visited++) {
      add(walk.state(), walk.history(), walk.depth());
      if (visited % PROGRESS_STEP == 0 && !isEstimated && visited > claimed) {
        // A hopeless game need not fill the heap first.
        isEstimated = true;
        known.accumulate(SizeEstimator.estimate(root).histories());
        if (known.get() > MAX_HISTORIES) {
          // The sample reports a game that never ends, which is not merely large.
          TreeSample.of(game.name(), root, GameHints.NONE);
        }
        checkSize(game.name(), known.get() / SAMPLING_ERROR, known.get());
      }
      if (visited % PROGRESS_STEP == 0) {
        known.accumulate(draft.size());
        checkSize(game.name(), draft.size(), known.get());
        progress.accept(visited);
      }
    }
    FlatDraft.Trees trees = draft.finish();
    // This exposes most states that share something mutable.
    StateWalk again = new StateWalk(root);
    for (int left = WALKED_AGAIN; left > 0 && again.advance(); left--) {
      again.requireSameAs(trees.histories(), game.name());
    }
    return new FlatGame(root, trees, (System.nanoTime() - start) / 1e9, null);
  }

  private void add(State state, int history, int depth) {
    Optional<String> fault = StateRules.fault(state, depth);
    if (fault.isPresent()) {
      throw StateRules.broken(game.name(), fault.get(), walk.describePath());
    }
    if (state.kind() == State.Kind.TERMINAL) {
      draft.setLeaf(history, depth, state.payoff());
      return;
    }
    checkLimit(game.name(), (double) draft.size() + state.moves());
    for (int player = 0; player < 2 && depth > 0; player++) {
      lastSequences[player][depth] =
          actors[depth - 1] == player
              ? firstSequences[depth - 1] + walk.lastMove()
              : lastSequences[player][depth - 1];
    }
    if (state.kind() == State.Kind.CHANCE) {
      draft.setChance(history, state.moves(), state::probability);
      actors[depth] = HistoryTree.CHANCE;
    } else {
      addDecision(state, history, depth);
    }
  }

  private void addDecision(State state, int history, int depth) {
    InfosetDraft infosets = draft.infosets[state.player()];
    int lastSequence = lastSequences[state.player()][depth];
    int labels = InfosetSignature.ofLabels(state);
    int infoset = infosets.enter(state, lastSequence, labels);
    if (!InfosetSignature.agree(
        infosets.signature(infoset), InfosetDraft.signature(lastSequence, labels))) {
      IntList first = draft.histories.pathToFirst(state.player(), infoset);
      throw PathChecker.explain(game.name(), GameHints.NONE, root, List.of(first, walk.path()));
    }
    actors[depth] = state.player();
    firstSequences[depth] = draft.setDecision(history, state.player(), infoset);
  }
}

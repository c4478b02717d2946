package org.lazycfr.internal.lazy;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lazycfr.api.SolverContext;
import org.lazycfr.api.Updates;
import org.lazycfr.api.Workers;

/**
 * Takes a pass down a player's infoset tree a level at a time, and then up again, and shares each
 * level out among threads.
 *
 * <p>Infosets of one level have no history in common, neither at them nor below, and a flush writes
 * only to its own history and that history's children. So no two threads add to one number, and no
 * way of sharing the work changes a bit.
 */
final class LevelScheduler {
  /**
   * When to cut work up.
   *
   * @param leastSharedHistories a smaller game stays in one core's cache, and a second core would
   *     only slow it
   * @param nodesAlone until a run has touched so many, the JIT needs the other cores
   * @param leastSharedNodes a level with fewer at its infosets is over before a thread has joined
   * @param widestLevel more infosets than this are taken in parts, each down to the leaves and back
   *     while it is in cache
   */
  record Sizes(int leastSharedHistories, long nodesAlone, int leastSharedNodes, int widestLevel) {
    static final Sizes TUNED = new Sizes(1_000_000, 10_000_000, 200, 1024);
  }

  /** A few infosets have most of a level's work, so a thread may need to take over from another. */
  private static final int TASKS_PER_THREAD = 8;

  private final Arena arena;
  private final Workers workers;
  private final Sizes sizes;
  private final int widestLevel;
  private final boolean bothDescend;
  private final Optional<PassWork> profile;

  /** By thread. */
  private final Pass[] passes;

  /** By level and thread: those of the pass so far, and then spare ones. */
  private final List<PassLevel[]> levels = new ArrayList<>();

  private int depth;
  long nodesTouched;
  long infosetUpdates;

  // Made once, since a method reference is an allocation. They read the fields below.
  private final Workers.Job updateJob = this::update;
  private final Workers.Job refreshJob = (thread, worker) -> refresh(thread);
  private int player;
  private long round;
  private int firstDue;
  private int dueCount;
  private int tasks;

  LevelScheduler(SolverContext context, Arena arena, InfosetIndex[] indices, Sizes sizes) {
    this.arena = arena;
    workers = context.workers();
    this.sizes = sizes;
    bothDescend = context.updates() == Updates.SIMULTANEOUS;
    profile = context.newTally().map(tally -> new PassWork(arena, tally, bothDescend));
    // A second descent needs the old values, and a profile the whole pass.
    widestLevel = bothDescend || profile.isPresent() ? Integer.MAX_VALUE : sizes.widestLevel();
    passes =
        new Pass
            [context.game().histories().size() < sizes.leastSharedHistories()
                ? 1
                : workers.count()];
    Arrays.setAll(passes, thread -> newPass(context, indices));
  }

  private Pass newPass(SolverContext context, InfosetIndex[] indices) {
    LazyPlayer[] players = new LazyPlayer[2];
    Arrays.setAll(players, each -> new LazyPlayer(context, each, arena, indices[each]));
    // Profiled runs get a copy of their own, so that the others' never meets a tallied rule.
    int copy = profile.isPresent() ? 1 : 0;
    return context.specialize(
        MethodHandles.lookup(), Pass.class, LazyPass.class, copy, arena, players, bothDescend);
  }

  /**
   * Plays one pass for the given players.
   *
   * @param totalWeight the average weight of all rounds so far, this one included
   */
  void play(int firstPlayer, int lastPlayer, long currentRound, double totalWeight) {
    round = currentRound;
    for (player = firstPlayer; player <= lastPlayer; player++) {
      arena.addMass(Arena.ROOT, player, 1);
    }
    for (player = firstPlayer; player <= lastPlayer; player++) {
      passes[0].start(player, totalWeight, addLevel()[0]);
      descend();
    }
    int used = depth;
    refreshUpTo(0);
    if (profile.isPresent()) {
      profile.get().book(levels.subList(0, used));
    }
  }

  /** Updates level after level, until nothing is due. */
  private void descend() {
    for (int due = countDue(); due > 0; due = countDue()) {
      if (due <= widestLevel) {
        updateLevel(0, due);
        continue;
      }
      for (int from = 0, top = depth; from < due; from += widestLevel) {
        updateLevel(from, Math.min(widestLevel, due - from));
        descend();
        refreshUpTo(top);
      }
      return;
    }
  }

  private int countDue() {
    int due = 0;
    for (PassLevel share : inHand()) {
      due += share.due.size();
    }
    return due;
  }

  private void updateLevel(int from, int count) {
    long nodes = 0;
    for (PassLevel share : inHand()) {
      nodes += share.dueNodes;
    }
    firstDue = from;
    dueCount = count;
    boolean isShared =
        passes.length > 1
            && nodesTouched >= sizes.nodesAlone()
            && nodes >= sizes.leastSharedNodes();
    tasks = isShared ? Math.min(count, TASKS_PER_THREAD * passes.length) : 1;
    addLevel();
    workers.run(tasks, updateJob);
    infosetUpdates += count;
  }

  /** Refreshes the deepest levels and lets go of them, until so many are left. */
  private void refreshUpTo(int top) {
    for (; depth > top; depth--) {
      int threads = 0;
      for (int thread = 0; thread < passes.length; thread++) {
        nodesTouched += inHand()[thread].nodesTouched;
        threads = inHand()[thread].steps() > 0 ? thread + 1 : threads;
      }
      workers.run(threads, refreshJob);
    }
  }

  /** A task is a stretch of all threads' lists of due infosets, taken end to end. */
  private void update(int task, int worker) {
    int from = firstDue + (int) ((long) dueCount * task / tasks);
    int to = firstDue + (int) ((long) dueCount * (task + 1) / tasks);
    for (int thread = 0; to > 0; thread++) {
      int size = above()[thread].due.size();
      passes[worker].update(
          player, round, above(), thread, Math.max(0, from), Math.min(size, to), inHand()[worker]);
      from -= size;
      to -= size;
    }
  }

  private void refresh(int thread) {
    PassLevel share = inHand()[thread];
    share.refresh(arena, depth > 1 ? above() : inHand());
    if (bothDescend) {
      share.clearCounted(arena);
    }
  }

  private PassLevel[] inHand() {
    return levels.get(depth - 1);
  }

  private PassLevel[] above() {
    return levels.get(depth - 2);
  }

  private PassLevel[] addLevel() {
    if (depth++ == levels.size()) {
      levels.add(new PassLevel[passes.length]);
      Arrays.setAll(inHand(), thread -> new PassLevel());
    }
    for (PassLevel share : inHand()) {
      share.clear();
    }
    return inHand();
  }
}

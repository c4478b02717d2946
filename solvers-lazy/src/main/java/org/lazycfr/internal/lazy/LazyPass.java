package org.lazycfr.internal.lazy;

import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.SolverContext;

/**
 * One pass of <a href="https://arxiv.org/abs/1810.04433">Lazy-CFR</a>, from top to bottom, in the
 * words of docs/algorithms.md. It keeps this invariant:
 *
 * <blockquote>
 *
 * Mass waits at a history only while no strategy at or below it changes.
 *
 * </blockquote>
 *
 * So the mass of many rounds, delivered at once, gives exactly what it would have given round by
 * round. The package's description says what each kind of index means.
 *
 * <p>This is the hot loop, {@link SolverContext#specialize copied} for each pair of rules. Each
 * thread has its own, and the {@link LevelScheduler} says which infosets it takes.
 */
final class LazyPass implements Pass {
  /** Each stage runs over this many infosets, so that their cache misses overlap. */
  private static final int BATCH = 32;

  private final Arena arena;
  private final LazyPlayer[] lazyPlayers;
  private final boolean bothDescend;

  /** Others' moves between the open actions and the player's next turns. */
  private final StepList frontier = new StepList();

  /** For the infoset in hand, the step of each action that is open. */
  private final int[] actionSteps;

  LazyPass(Arena arena, LazyPlayer[] lazyPlayers, boolean bothDescend) {
    this.arena = arena;
    this.lazyPlayers = lazyPlayers;
    this.bothDescend = bothDescend;
    actionSteps =
        new int[Math.max(lazyPlayers[0].tree.maxActions(), lazyPlayers[1].tree.maxActions())];
  }

  @Override
  public void start(int player, double totalWeight, PassLevel level) {
    int start = level.addActionStep(PassLevel.NO_STEP, 0, 1, totalWeight);
    extendFrontier(player, Arena.ROOT, start);
    flushFrontier(player, level);
    for (int root = 0; root < lazyPlayers[player].tree.firstChild(1); root++) {
      select(lazyPlayers[player], root, level, start);
    }
  }

  @Override
  public void update(
      int player, long round, PassLevel[] above, int thread, int from, int to, PassLevel level) {
    LazyPlayer lazyPlayer = lazyPlayers[player];
    lazyPlayer.candidate.startRound(round);
    for (int first = from; first < to; first += BATCH) {
      int end = Math.min(first + BATCH, to);
      int firstStep = level.steps();
      lazyPlayer.prefetch.infosets(above[thread].due, first, end);
      for (int i = first; i < end; i++) {
        int step = level.addInfosetStep(thread, above[thread].due.step(i));
        visit(lazyPlayer, above[thread], i, level, step, round);
      }
      lazyPlayer.prefetch.frontier(frontier, level, firstStep);
      flushFrontier(player, level);
      for (int step = firstStep; step < level.steps(); step++) {
        if (level.isAction(step)) {
          selectDueInfosets(lazyPlayer, level, step);
        }
      }
    }
  }

  /**
   * A due infoset's turn. Its ancestors have been flushed, so once its own histories are, no mass
   * waits above it and its strategy may change. Only those flushes read the strategy, so the update
   * need not wait for the end of the pass.
   */
  private void visit(
      LazyPlayer lazyPlayer, PassLevel above, int place, PassLevel level, int step, long round) {
    int infoset = above.due.get(place);
    int parent = above.due.step(place);
    int record = lazyPlayer.index.record(infoset);
    int actions = arena.actions(record);
    arena.creditAverage(record, actions, above.weight(parent));
    boolean anyOpen = openActions(lazyPlayer, infoset, above.ownReach(parent), level, step);
    double mass = 0;
    for (int i = lazyPlayer.index.entriesFrom(infoset),
            end = lazyPlayer.index.entriesFrom(infoset + 1);
        i < end;
        i++) {
      int entry = lazyPlayer.index.entry(i);
      flush(entry, level, step);
      mass += arena.takeRewards(entry, lazyPlayer.player, lazyPlayer.rewards);
      if (anyOpen) {
        followOpenActions(lazyPlayer.player, entry);
      }
    }
    lazyPlayer.mass = mass;
    if (minimize(lazyPlayer, infoset, record, actions, round)) {
      level.strategyChangedAt(step);
    }
  }

  /** Asks the policy about each action after which the player may move again. */
  private boolean openActions(
      LazyPlayer lazyPlayer, int infoset, double ownReach, PassLevel level, int step) {
    InfosetTree tree = lazyPlayer.tree;
    int record = lazyPlayer.index.record(infoset);
    int actions = arena.actions(record);
    int firstSequence = tree.firstSequence(infoset);
    if (tree.firstChild(firstSequence) == tree.firstChild(firstSequence + actions)) {
      return false;
    }
    lazyPlayer.candidate.moveTo(infoset, ownReach);
    boolean anyOpen = false;
    for (int action = 0; action < actions; action++) {
      int sequence = firstSequence + action;
      actionSteps[action] = PassLevel.NO_STEP;
      if (tree.firstChild(sequence) < tree.firstChild(sequence + 1)
          && lazyPlayer.policy.open(lazyPlayer.candidate, action)) {
        actionSteps[action] =
            level.addActionStep(
                step,
                sequence,
                ownReach * arena.probability(record, action),
                arena.average(record, actions, action));
        anyOpen = true;
      }
    }
    return anyOpen;
  }

  /** Flushes a history whose parent has been flushed, and counts its children once a pass. */
  private void flush(int entry, PassLevel level, int step) {
    int block = arena.block(entry);
    if (!bothDescend || arena.markCounted(entry)) {
      level.nodesTouched += arena.actions(arena.record(block));
    }
    handDownMass(entry, block);
    level.flushed.add(entry, step);
  }

  /**
   * The mover's mass goes to each child whole, and earns the child's value. The other's is split by
   * the move's probabilities.
   */
  private void handDownMass(int entry, int block) {
    double mass0 = arena.waitingMass(entry, 0);
    double mass1 = arena.waitingMass(entry, 1);
    if (mass0 + mass1 == 0) {
      return;
    }
    int actor = arena.actor(entry);
    int record = arena.record(block);
    double moversMass = actor == 0 ? mass0 : actor == 1 ? mass1 : 0;
    arena.passOnMass(entry, moversMass);
    for (int child = arena.firstChildEntry(block), end = arena.endOf(block);
        child < end;
        child += Arena.ENTRY_LENGTH) {
      double probability = arena.probability(record, arena.moveTo(child, block));
      arena.addMass(child, 0, actor == 0 ? mass0 : mass0 * probability);
      arena.addMass(child, 1, actor == 1 ? mass1 : mass1 * probability);
      arena.earn(child, moversMass);
    }
  }

  private void followOpenActions(int player, int entry) {
    int block = arena.block(entry);
    for (int child = arena.firstChildEntry(block), end = arena.endOf(block);
        child < end;
        child += Arena.ENTRY_LENGTH) {
      int step = actionSteps[arena.moveTo(child, block)];
      if (step != PassLevel.NO_STEP) {
        extendFrontier(player, child, step);
      }
    }
  }

  /** Hands the infoset's rewards to the minimizer. Returns whether the strategy changed. */
  private boolean minimize(
      LazyPlayer lazyPlayer, int infoset, int record, int actions, long round) {
    long earlierUpdates = arena.countUpdate(record, round);
    if (earlierUpdates == 0) {
      lazyPlayer.index.markUpdated(infoset);
    }
    lazyPlayer.updater.setClock(round, earlierUpdates);
    arena.show(lazyPlayer.updater, infoset, record, actions);
    lazyPlayer.minimizer.update(lazyPlayer.updater);
    return lazyPlayer.updater.finish();
  }

  private void extendFrontier(int player, int entry, int step) {
    if (arena.leadsToTurnOf(entry, player)) {
      frontier.add(entry, step);
    }
  }

  /** Flushes down to the player's next turns, which makes their waiting masses exact. */
  private void flushFrontier(int player, PassLevel level) {
    for (int i = 0; i < frontier.size(); i++) {
      int entry = frontier.get(i);
      int step = frontier.step(i);
      flush(entry, level, step);
      int block = arena.block(entry);
      for (int child = arena.firstChildEntry(block), end = arena.endOf(block);
          child < end;
          child += Arena.ENTRY_LENGTH) {
        extendFrontier(player, child, step);
      }
    }
    frontier.clear();
  }

  /** Asks the policy about each infoset that directly follows an open action. */
  private void selectDueInfosets(LazyPlayer lazyPlayer, PassLevel level, int step) {
    int sequence = level.sequence(step);
    double ownReach = level.ownReach(step);
    for (int infoset = lazyPlayer.tree.firstChild(sequence),
            end = lazyPlayer.tree.firstChild(sequence + 1);
        infoset < end;
        infoset++) {
      lazyPlayer.candidate.moveTo(infoset, ownReach);
      if (lazyPlayer.policy.due(lazyPlayer.candidate)) {
        select(lazyPlayer, infoset, level, step);
      } else if (lazyPlayer.candidate.hasReadValues()) {
        flushWhatWasRead(lazyPlayer, infoset, level, step);
      }
    }
  }

  private static void select(LazyPlayer lazyPlayer, int infoset, PassLevel level, int step) {
    level.due.add(infoset, step);
    level.dueNodes += (long) lazyPlayer.index.histories(infoset) * lazyPlayer.tree.actions(infoset);
  }

  /** The policy has done the work of these flushes, so they count, and are not done again. */
  private void flushWhatWasRead(LazyPlayer lazyPlayer, int infoset, PassLevel level, int step) {
    for (int i = lazyPlayer.index.entriesFrom(infoset),
            end = lazyPlayer.index.entriesFrom(infoset + 1);
        i < end;
        i++) {
      if (arena.waitingMass(lazyPlayer.index.entry(i), lazyPlayer.player) != 0) {
        flush(lazyPlayer.index.entry(i), level, step);
      }
    }
  }
}

package org.lazycfr.internal.lazy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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
 * <p>This is the hot loop, {@link SolverContext#specialize copied} for each pair of rules.
 */
final class LazyPass implements Pass {
  /** Each stage runs over this many infosets, so that their cache misses overlap. */
  private static final int BATCH = 32;

  private final Arena arena;
  private final Side[] sides;
  private final NodeCount work;
  private final boolean bothDescend;
  private final @Nullable PassWork profile;
  private final Trail trail = new Trail();

  /** The steps of infosets that are selected and not yet updated. */
  private final IntArrayList selected = new IntArrayList();

  /** Others' moves between the open actions and the player's next turns. */
  private final EntryList frontier = new EntryList();

  /** Every history that this pass has flushed, parents first. */
  private final EntryList flushed = new EntryList();

  /** For the infoset in hand, the step of each action that is open. */
  private final int[] actionSteps;

  LazyPass(
      Arena arena, Side[] sides, NodeCount work, boolean bothDescend, Optional<PassWork> profile) {
    this.arena = arena;
    this.sides = sides;
    this.work = work;
    this.bothDescend = bothDescend;
    this.profile = profile.orElse(null);
    actionSteps = new int[Math.max(sides[0].tree.maxActions(), sides[1].tree.maxActions())];
  }

  @Override
  public void play(int firstPlayer, int lastPlayer, long round, double totalWeight) {
    for (int player = firstPlayer; player <= lastPlayer; player++) {
      arena.addMass(Arena.ROOT, player, 1);
    }
    for (int player = firstPlayer; player <= lastPlayer; player++) {
      descend(sides[player], round, totalWeight);
    }
    if (profile != null) {
      profile.book(trail, flushed);
    }
    refreshValues();
  }

  /**
   * Goes down the player's infoset tree: the roots, and then whatever is due below an open action.
   */
  private void descend(Side side, long round, double totalWeight) {
    side.candidate.startRound(round);
    int start = trail.addActionStep(Trail.NO_STEP, 0, 1, totalWeight);
    extendFrontier(side.player, Arena.ROOT, start);
    flushFrontier(side.player);
    for (int root = 0; root < side.tree.firstChild(1); root++) {
      selected.push(trail.addInfosetStep(start, root));
    }
    while (!selected.isEmpty()) {
      int from = Math.max(0, selected.size() - BATCH);
      int firstOpenStep = trail.steps();
      side.prefetch.infosets(selected, from, trail);
      for (int i = from; i < selected.size(); i++) {
        visit(side, selected.getInt(i), round);
      }
      work.infosetUpdates += selected.size() - from;
      selected.size(from);

      int endOpenStep = trail.steps();
      side.prefetch.frontier(frontier, trail, firstOpenStep);
      flushFrontier(side.player);
      for (int step = firstOpenStep; step < endOpenStep; step++) {
        selectDueInfosets(side, step);
      }
    }
  }

  /**
   * A selected infoset's turn. Its ancestors have been flushed, so once its own histories are, no
   * mass waits above it and its strategy may change. Only those flushes read the strategy, so the
   * update need not wait for the end of the pass.
   */
  private void visit(Side side, int step, long round) {
    int infoset = trail.infoset(step);
    int record = side.index.record(infoset);
    int actions = arena.actions(record);
    arena.creditAverage(record, actions, trail.weight(step));
    boolean anyOpen = openActions(side, step, record, actions);
    double mass = 0;
    for (int i = side.index.entriesFrom(infoset), end = side.index.entriesFrom(infoset + 1);
        i < end;
        i++) {
      int entry = side.index.entry(i);
      flush(entry, step);
      mass += arena.takePassedMass(entry);
      if (anyOpen) {
        followOpenActions(side.player, entry);
      }
    }
    side.mass = mass;
    if (update(side, infoset, record, actions, round)) {
      trail.strategyChangedAt(step);
    }
  }

  /** Asks the policy about each action after which the player may move again. */
  private boolean openActions(Side side, int step, int record, int actions) {
    InfosetTree tree = side.tree;
    int firstSequence = tree.firstSequence(trail.infoset(step));
    if (tree.firstChild(firstSequence) == tree.firstChild(firstSequence + actions)) {
      return false;
    }
    side.candidate.moveTo(trail.infoset(step), trail.ownReach(step));
    boolean anyOpen = false;
    for (int action = 0; action < actions; action++) {
      int sequence = firstSequence + action;
      actionSteps[action] = Trail.NO_STEP;
      if (tree.firstChild(sequence) < tree.firstChild(sequence + 1)
          && side.policy.open(side.candidate, action)) {
        double ownReach = trail.ownReach(step) * arena.probability(record, action);
        actionSteps[action] =
            trail.addActionStep(step, sequence, ownReach, arena.average(record, actions, action));
        anyOpen = true;
      }
    }
    return anyOpen;
  }

  /** Flushes a history whose parent has been flushed, and counts its children once a pass. */
  private void flush(int entry, int step) {
    int block = arena.block(entry);
    if (!bothDescend || arena.markCounted(entry)) {
      work.nodesTouched += arena.actions(arena.record(block));
    }
    handDownMass(entry, block);
    flushed.add(entry, step);
  }

  /**
   * The mover's mass goes to each child whole, and earns the rewards. The other's is split by the
   * move's probabilities.
   */
  private void handDownMass(int entry, int block) {
    double mass0 = arena.waitingMass(entry, 0);
    double mass1 = arena.waitingMass(entry, 1);
    if (mass0 + mass1 == 0) {
      return;
    }
    int actor = arena.actor(entry);
    int record = arena.record(block);
    int actions = arena.actions(record);
    int firstChild = arena.firstChildEntry(block);
    int end = arena.endOf(block);
    arena.clearWaitingMass(entry);
    double moversMass = actor == 0 ? mass0 : actor == 1 ? mass1 : 0;
    if (moversMass != 0) {
      arena.addPassedMass(entry, moversMass);
      double signedMass = actor == 0 ? moversMass : -moversMass;
      for (int action = 0; action < actions; action++) {
        arena.addReward(record, actions, action, signedMass * arena.childValue(block, action));
      }
    }
    for (int child = firstChild; child < end; child += Arena.ENTRY_LENGTH) {
      double probability = arena.probability(record, arena.moveTo(child, block));
      arena.addMass(child, 0, actor == 0 ? mass0 : mass0 * probability);
      arena.addMass(child, 1, actor == 1 ? mass1 : mass1 * probability);
    }
  }

  private void followOpenActions(int player, int entry) {
    int block = arena.block(entry);
    for (int child = arena.firstChildEntry(block), end = arena.endOf(block);
        child < end;
        child += Arena.ENTRY_LENGTH) {
      int step = actionSteps[arena.moveTo(child, block)];
      if (step != Trail.NO_STEP) {
        extendFrontier(player, child, step);
      }
    }
  }

  /** Hands the infoset's rewards to the minimizer. Returns whether the strategy changed. */
  private boolean update(Side side, int infoset, int record, int actions, long round) {
    long earlierUpdates = arena.countUpdate(record, actions, round);
    if (earlierUpdates == 0) {
      side.index.markUpdated(infoset);
    }
    side.updater.setClock(round, earlierUpdates);
    arena.show(side.updater, infoset, record, actions);
    side.minimizer.update(side.updater);
    return side.updater.finish();
  }

  private void extendFrontier(int player, int entry, int step) {
    if (arena.leadsToTurnOf(entry, player)) {
      frontier.add(entry, step);
    }
  }

  /** Flushes down to the player's next turns, which makes their waiting masses exact. */
  private void flushFrontier(int player) {
    for (int i = 0; i < frontier.size(); i++) {
      int entry = frontier.entry(i);
      int step = frontier.step(i);
      flush(entry, step);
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
  private void selectDueInfosets(Side side, int step) {
    int sequence = trail.sequence(step);
    double ownReach = trail.ownReach(step);
    for (int infoset = side.tree.firstChild(sequence), end = side.tree.firstChild(sequence + 1);
        infoset < end;
        infoset++) {
      side.candidate.moveTo(infoset, ownReach);
      if (side.policy.due(side.candidate)) {
        selected.push(trail.addInfosetStep(step, infoset));
      } else if (side.candidate.hasReadValues()) {
        flushWhatWasRead(side, infoset, step);
      }
    }
  }

  /** The policy has done the work of these flushes, so they count, and are not done again. */
  private void flushWhatWasRead(Side side, int infoset, int step) {
    for (int i = side.index.entriesFrom(infoset), end = side.index.entriesFrom(infoset + 1);
        i < end;
        i++) {
      if (arena.waitingMass(side.index.entry(i), side.player) != 0) {
        flush(side.index.entry(i), step);
      }
    }
  }

  /**
   * Ends the pass: recomputes the values of flushed histories, children first, wherever a strategy
   * changed below.
   */
  private void refreshValues() {
    for (int i = flushed.size() - 1; i >= 0; i--) {
      if (trail.changedAtOrBelow(flushed.step(i))) {
        arena.refreshValue(flushed.entry(i));
      }
      if (bothDescend) {
        arena.clearCounted(flushed.entry(i));
      }
    }
    flushed.clear();
    trail.clear();
  }
}

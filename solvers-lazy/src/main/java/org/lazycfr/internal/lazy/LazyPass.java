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
  private final LazyPlayer[] lazyPlayers;
  private final NodeCount work;
  private final boolean bothDescend;
  private final @Nullable PassWork profile;
  private final PassSteps passSteps = new PassSteps();

  /** The steps of infosets that are selected and not yet updated. */
  private final IntArrayList selected = new IntArrayList();

  /** Others' moves between the open actions and the player's next turns. */
  private final EntryList frontier = new EntryList();

  /** Every history that this pass has flushed, parents first. */
  private final EntryList flushed = new EntryList();

  /** For the infoset in hand, the step of each action that is open. */
  private final int[] actionSteps;

  LazyPass(
      Arena arena,
      LazyPlayer[] lazyPlayers,
      NodeCount work,
      boolean bothDescend,
      Optional<PassWork> profile) {
    this.arena = arena;
    this.lazyPlayers = lazyPlayers;
    this.work = work;
    this.bothDescend = bothDescend;
    this.profile = profile.orElse(null);
    actionSteps =
        new int[Math.max(lazyPlayers[0].tree.maxActions(), lazyPlayers[1].tree.maxActions())];
  }

  @Override
  public void play(int firstPlayer, int lastPlayer, long round, double totalWeight) {
    for (int player = firstPlayer; player <= lastPlayer; player++) {
      arena.addMass(Arena.ROOT, player, 1);
    }
    for (int player = firstPlayer; player <= lastPlayer; player++) {
      descend(lazyPlayers[player], round, totalWeight);
    }
    if (profile != null) {
      profile.book(passSteps, flushed);
    }
    refreshValues();
  }

  /**
   * Goes down the player's infoset tree: the roots, and then whatever is due below an open action.
   */
  private void descend(LazyPlayer lazyPlayer, long round, double totalWeight) {
    lazyPlayer.candidate.startRound(round);
    int start = passSteps.addActionStep(PassSteps.NO_STEP, 0, 1, totalWeight);
    extendFrontier(lazyPlayer.player, Arena.ROOT, start);
    flushFrontier(lazyPlayer.player);
    for (int root = 0; root < lazyPlayer.tree.firstChild(1); root++) {
      selected.push(passSteps.addInfosetStep(start, root));
    }
    while (!selected.isEmpty()) {
      int from = Math.max(0, selected.size() - BATCH);
      int firstOpenStep = passSteps.steps();
      lazyPlayer.prefetch.infosets(selected, from, passSteps);
      for (int i = from; i < selected.size(); i++) {
        visit(lazyPlayer, selected.getInt(i), round);
      }
      work.infosetUpdates += selected.size() - from;
      selected.size(from);

      int endOpenStep = passSteps.steps();
      lazyPlayer.prefetch.frontier(frontier, passSteps, firstOpenStep);
      flushFrontier(lazyPlayer.player);
      for (int step = firstOpenStep; step < endOpenStep; step++) {
        selectDueInfosets(lazyPlayer, step);
      }
    }
  }

  /**
   * A selected infoset's turn. Its ancestors have been flushed, so once its own histories are, no
   * mass waits above it and its strategy may change. Only those flushes read the strategy, so the
   * update need not wait for the end of the pass.
   */
  private void visit(LazyPlayer lazyPlayer, int step, long round) {
    int infoset = passSteps.infoset(step);
    int record = lazyPlayer.index.record(infoset);
    int actions = arena.actions(record);
    arena.creditAverage(record, actions, passSteps.weight(step));
    boolean anyOpen = openActions(lazyPlayer, step, record, actions);
    double mass = 0;
    for (int i = lazyPlayer.index.entriesFrom(infoset),
            end = lazyPlayer.index.entriesFrom(infoset + 1);
        i < end;
        i++) {
      int entry = lazyPlayer.index.entry(i);
      flush(entry, step);
      mass += arena.takePassedMass(entry);
      if (anyOpen) {
        followOpenActions(lazyPlayer.player, entry);
      }
    }
    lazyPlayer.mass = mass;
    if (update(lazyPlayer, infoset, record, actions, round)) {
      passSteps.strategyChangedAt(step);
    }
  }

  /** Asks the policy about each action after which the player may move again. */
  private boolean openActions(LazyPlayer lazyPlayer, int step, int record, int actions) {
    InfosetTree tree = lazyPlayer.tree;
    int firstSequence = tree.firstSequence(passSteps.infoset(step));
    if (tree.firstChild(firstSequence) == tree.firstChild(firstSequence + actions)) {
      return false;
    }
    lazyPlayer.candidate.moveTo(passSteps.infoset(step), passSteps.ownReach(step));
    boolean anyOpen = false;
    for (int action = 0; action < actions; action++) {
      int sequence = firstSequence + action;
      actionSteps[action] = PassSteps.NO_STEP;
      if (tree.firstChild(sequence) < tree.firstChild(sequence + 1)
          && lazyPlayer.policy.open(lazyPlayer.candidate, action)) {
        double ownReach = passSteps.ownReach(step) * arena.probability(record, action);
        actionSteps[action] =
            passSteps.addActionStep(
                step, sequence, ownReach, arena.average(record, actions, action));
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
      if (step != PassSteps.NO_STEP) {
        extendFrontier(player, child, step);
      }
    }
  }

  /** Hands the infoset's rewards to the minimizer. Returns whether the strategy changed. */
  private boolean update(LazyPlayer lazyPlayer, int infoset, int record, int actions, long round) {
    long earlierUpdates = arena.countUpdate(record, actions, round);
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
  private void selectDueInfosets(LazyPlayer lazyPlayer, int step) {
    int sequence = passSteps.sequence(step);
    double ownReach = passSteps.ownReach(step);
    for (int infoset = lazyPlayer.tree.firstChild(sequence),
            end = lazyPlayer.tree.firstChild(sequence + 1);
        infoset < end;
        infoset++) {
      lazyPlayer.candidate.moveTo(infoset, ownReach);
      if (lazyPlayer.policy.due(lazyPlayer.candidate)) {
        selected.push(passSteps.addInfosetStep(step, infoset));
      } else if (lazyPlayer.candidate.hasReadValues()) {
        flushWhatWasRead(lazyPlayer, infoset, step);
      }
    }
  }

  /** The policy has done the work of these flushes, so they count, and are not done again. */
  private void flushWhatWasRead(LazyPlayer lazyPlayer, int infoset, int step) {
    for (int i = lazyPlayer.index.entriesFrom(infoset),
            end = lazyPlayer.index.entriesFrom(infoset + 1);
        i < end;
        i++) {
      if (arena.waitingMass(lazyPlayer.index.entry(i), lazyPlayer.player) != 0) {
        flush(lazyPlayer.index.entry(i), step);
      }
    }
  }

  /**
   * Ends the pass: recomputes the values of flushed histories, children first, wherever a strategy
   * changed below.
   */
  private void refreshValues() {
    for (int i = flushed.size() - 1; i >= 0; i--) {
      if (passSteps.changedAtOrBelow(flushed.step(i))) {
        arena.refreshValue(flushed.entry(i));
      }
      if (bothDescend) {
        arena.clearCounted(flushed.entry(i));
      }
    }
    flushed.clear();
    passSteps.clear();
  }
}

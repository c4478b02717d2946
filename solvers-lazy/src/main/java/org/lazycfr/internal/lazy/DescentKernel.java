package org.lazycfr.internal.lazy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.api.SolverContext;
import org.lazycfr.api.Updater;

/**
 * The lazy solver's hot loop, {@link SolverContext#specialize copied} for each pair of rules.
 *
 * <p>An infoset is updated as soon as its histories are flushed, while it is in cache. That is the
 * same as updating at the end of the pass, because only a flush of those histories reads its
 * strategy.
 *
 * <p>Selected infosets are taken in batches, and each stage runs over the whole batch. That lets
 * their cache misses overlap, where a plain recursion would wait for each in turn.
 */
final class DescentKernel implements Descent {
  private static final int BATCH = 32;

  private final int player;
  private final InfosetTree tree;
  private final InfosetIndex index;
  private final Arena arena;
  private final double[] cells;
  private final Trail trail;
  private final CandidateView candidate;
  private final SegmentationPolicy.Rule policy;
  private final RegretMinimizer.Rule minimizer;
  private final Updater updater;
  private final Prefetch prefetch;

  /** The steps of infosets that are selected and not yet updated. */
  private final IntArrayList selected = new IntArrayList();

  /** Pairs of a history and its step: others' moves between open actions and the next turns. */
  private final IntArrayList frontier = new IntArrayList();

  /** For the infoset in hand, the step of each action that is open. */
  private final int[] actionSteps;

  DescentKernel(SolverContext context, int player, Arena arena, InfosetIndex index, Trail trail) {
    this.player = player;
    this.arena = arena;
    this.index = index;
    this.trail = trail;
    tree = context.game().infosets(player);
    cells = arena.cells();
    policy = context.newPolicy();
    minimizer = context.newMinimizer();
    Records layout = new Records(minimizer.storage(), policy.storage());
    candidate = new CandidateView(context, player, arena, index, layout);
    updater = new Updater(player, tree.maxActions(), minimizer.storage(), cells, cells);
    prefetch = new Prefetch(arena, tree, index, layout);
    actionSteps = new int[tree.maxActions()];
  }

  @Override
  public int descend(long round, double totalWeight) {
    candidate.startRound(round);
    int start = trail.addStep(Trail.NO_STEP, 0, 1, totalWeight);
    extendFrontier(Arena.ROOT, start);
    flushFrontier();
    for (int root = 0; root < tree.firstChild(1); root++) {
      selected.push(trail.addStep(start, root, 1, totalWeight));
    }

    int updates = 0;
    while (!selected.isEmpty()) {
      int from = Math.max(0, selected.size() - BATCH);
      int firstOpen = trail.steps();
      prefetch.infosets(selected, from, trail);
      for (int i = from; i < selected.size(); i++) {
        visit(selected.getInt(i), round);
      }
      updates += selected.size() - from;
      selected.size(from);

      int endOpen = trail.steps();
      prefetch.frontier(frontier, trail, firstOpen);
      flushFrontier();
      for (int step = firstOpen; step < endOpen; step++) {
        selectBelow(step);
      }
    }
    return updates;
  }

  private void visit(int step, long round) {
    int infoset = trail.subject(step);
    int record = index.record(infoset);
    int actions = arena.actions(record);
    creditAverage(record, actions, trail.weight(step));
    boolean anyOpen = openActions(step, record, actions);
    for (int i = index.firstHistory(infoset), end = index.firstHistory(infoset + 1); i < end; i++) {
      int history = index.history(i);
      trail.flush(history, step);
      arena.clearPassedMass(history);
      if (anyOpen) {
        followOpenActions(history);
      }
    }

    cells[Records.lastRound(record, actions)] = (double) round;
    long earlierUpdates = (long) cells[Records.updates(record, actions)]++;
    if (earlierUpdates == 0) {
      index.markUpdated(infoset);
    }
    updater.setClock(round, earlierUpdates);
    updater.begin(infoset, actions, Records.strategy(record), Records.rewards(record, actions));
    minimizer.update(updater);
    if (updater.finish()) {
      trail.strategyChangedAt(step);
    }
  }

  /**
   * An action's average is also all the weight that it ever sent to the infosets below it. So an
   * infoset's waiting weight is that, less what it has credited, and nothing need be handed down.
   */
  private void creditAverage(int record, int actions, double sentHere) {
    double waiting = sentHere - cells[Records.credited(record, actions)];
    if (waiting != 0) {
      cells[Records.credited(record, actions)] = sentHere;
      int average = Records.average(record, actions);
      for (int action = 0; action < actions; action++) {
        cells[average + action] += waiting * cells[Records.strategy(record) + action];
      }
    }
  }

  private boolean openActions(int step, int record, int actions) {
    int firstSequence = tree.firstSequence(trail.subject(step));
    if (tree.firstChild(firstSequence) == tree.firstChild(firstSequence + actions)) {
      return false;
    }
    candidate.moveTo(trail.subject(step), trail.ownReach(step));
    boolean anyOpen = false;
    for (int action = 0; action < actions; action++) {
      int sequence = firstSequence + action;
      actionSteps[action] = Trail.NO_STEP;
      if (tree.firstChild(sequence) < tree.firstChild(sequence + 1)
          && policy.open(candidate, action)) {
        double reach = trail.ownReach(step) * cells[Records.strategy(record) + action];
        double weight = cells[Records.average(record, actions) + action];
        actionSteps[action] = trail.addStep(step, sequence, reach, weight);
        anyOpen = true;
      }
    }
    return anyOpen;
  }

  private void followOpenActions(int history) {
    int block = arena.block(history);
    int end = arena.endOf(block);
    for (int child = arena.firstInnerChild(block); child < end; child += Arena.ENTRY_LENGTH) {
      int step = actionSteps[arena.moveTo(child, block)];
      if (step != Trail.NO_STEP) {
        extendFrontier(child, step);
      }
    }
  }

  private void extendFrontier(int history, int step) {
    if (arena.leadsToTurnOf(history, player)) {
      frontier.add(history);
      frontier.add(step);
    }
  }

  /** Flushes down to the player's next turns, which makes their waiting masses exact. */
  private void flushFrontier() {
    for (int i = 0; i < frontier.size(); i += 2) {
      int history = frontier.getInt(i);
      int step = frontier.getInt(i + 1);
      trail.flush(history, step);
      int block = arena.block(history);
      int end = arena.endOf(block);
      for (int child = arena.firstInnerChild(block); child < end; child += Arena.ENTRY_LENGTH) {
        extendFrontier(child, step);
      }
    }
    frontier.clear();
  }

  private void selectBelow(int step) {
    int sequence = trail.subject(step);
    double reach = trail.ownReach(step);
    for (int child = tree.firstChild(sequence), end = tree.firstChild(sequence + 1);
        child < end;
        child++) {
      candidate.moveTo(child, reach);
      if (policy.due(candidate)) {
        selected.push(trail.addStep(step, child, reach, trail.weight(step)));
      }
    }
  }
}

package org.lazycfr.internal.compact;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.lazycfr.api.Workers;
import org.lazycfr.internal.ranges.RangeTree;

/**
 * One thread's walk of one board at a time. The opponent's reach goes down at once, but values come
 * up late: leaves wait until they fill the lanes, deals until they can take each card together, and
 * the player's decisions for what is below them. The order of all sums follows from the tree alone.
 */
final class BoardWalk {
  private final CompactPass pass;
  private final FloatRowPool pool;
  private final int maxActions;
  private final int[] noRewards;
  private final WaitingLeaves showdowns;
  private final WaitingLeaves ownPairs;
  private final WaitingLeaves opponentsPairs;
  private final WaitingDeals dealing;
  private final Deque<Decision> spare = new ArrayDeque<>();
  private final DecisionRows inHand = new DecisionRows();
  private final ReadAhead ofRegrets = new ReadAhead();
  private final ReadAhead ofPlayed = new ReadAhead();
  private final ReadAhead ofAverages = new ReadAhead();
  private CompactBoard current;

  BoardWalk(
      RangeTree game,
      CompactBoard first,
      CompactPass pass,
      FloatRowPool pool,
      FloatLeafBatch batch,
      Workers workers) {
    this.pass = pass;
    this.pool = pool;
    maxActions = game.maxActions();
    noRewards = new int[maxActions];
    Arrays.fill(noRewards, pool.zeros);
    current = first;
    showdowns = new WaitingLeaves(WaitingLeaves.Kind.SHOWDOWN, pass, pool, batch);
    ownPairs = new WaitingLeaves(WaitingLeaves.Kind.APART, pass, pool, batch);
    opponentsPairs = new WaitingLeaves(WaitingLeaves.Kind.TOGETHER, pass, pool, batch);
    dealing = new WaitingDeals(game, pass, pool, batch, workers);
  }

  /**
   * Walks from an entry. Once the board is settled, what each of the player's hands gets there has
   * been added to its value.
   */
  void start(CompactBoard board, int entry, int reach, int values) {
    current = board;
    walk(board.entries.get(entry), reach, values, ValueReceiver.ENTRY);
  }

  /** Values the leaves and deals that wait, which lets the decisions above them finish. */
  void settle() {
    showdowns.settle(current);
    ownPairs.settle(current);
    opponentsPairs.settle(current);
    dealing.settle(current);
  }

  private void walk(CompactState state, int reach, int values, ValueReceiver receiver) {
    if (state instanceof CompactState.Choice choice) {
      if (choice.player() == pass.player) {
        ownDecision(choice, reach, values, receiver);
      } else {
        opponentsDecision(choice, reach, values, receiver);
      }
    } else if (state instanceof CompactState.Showdown showdown) {
      showdowns.add(current, reach, values, showdown.stake(), pool.zeros, 0, receiver);
    } else if (state instanceof CompactState.Fold fold) {
      opponentsPairs.add(current, pool.zeros, values, 0, reach, fold.payoff(), receiver);
    } else {
      dealing.add(current, (CompactState.Deal) state, reach, values, receiver);
    }
  }

  private void opponentsDecision(
      CompactState.Choice choice, int reach, int values, ValueReceiver receiver) {
    Decision decision = newDecision(choice);
    int[] rows = decision.rows;
    for (int action = 0; action < choice.actions(); action++) {
      rows[action] = pool.take();
    }
    int opponent = choice.player();
    ofPlayed.cover(pass.played, current, choice);
    ofAverages.cover(pass.averages, current, choice);
    pass.kernels
        .decisions()
        .spread(
            inHand(current, choice, pass.played, rows, reach),
            pass.averages.of(current, opponent),
            pass.weight);
    if (choice.isPaired()) {
      opponentsPairs.add(
          current,
          rows[choice.showdown()],
          values,
          choice.stake(),
          rows[choice.fold()],
          choice.payoff(),
          receiver);
    }
    for (int action = 0; action < choice.actions(); action++) {
      if (!choice.pairs(action)) {
        if (pool.isZero(rows[action], current.classes[opponent].count())) {
          fade(current, choice.next()[action]);
        } else {
          walk(choice.next()[action], rows[action], values, receiver);
        }
      }
      pool.release(rows[action]);
    }
    spare.push(decision);
  }

  /**
   * Where none of the opponent's reach goes, the player earns nothing, and all that happens is that
   * its regrets are discounted.
   */
  private void fade(CompactBoard board, CompactState state) {
    if (state instanceof CompactState.Choice choice) {
      if (choice.player() == pass.player) {
        learn(board, choice, noRewards, pool.nowhere);
      }
      for (CompactState next : choice.next()) {
        fade(board, next);
      }
    } else if (state instanceof CompactState.Deal deal) {
      for (int card = 0; card < board.next.size(); card++) {
        fade(board.next.get(card), board.next.get(card).entries.get(deal.number()));
      }
    }
  }

  private void ownDecision(
      CompactState.Choice choice, int reach, int values, ValueReceiver receiver) {
    ofRegrets.cover(pass.regrets, current, choice);
    Decision decision = newDecision(choice);
    decision.values = values;
    decision.above = receiver;
    receiver.expect();
    // The decision waits for this walk of its actions too, so that it cannot learn as soon as the
    // first of them has its values.
    decision.expect();
    int[] rows = decision.rows;
    for (int action = 0; action < choice.actions(); action++) {
      rows[action] = pool.takeZeros(current.length(pass.player));
    }
    if (choice.isPaired()) {
      ownPairs.add(
          current,
          reach,
          rows[choice.showdown()],
          choice.stake(),
          rows[choice.fold()],
          choice.payoff(),
          decision);
    }
    for (int action = 0; action < choice.actions(); action++) {
      if (!choice.pairs(action)) {
        walk(choice.next()[action], reach, rows[action], decision);
      }
    }
    decision.arrived();
  }

  private void learn(CompactBoard board, CompactState.Choice choice, int[] rewards, int values) {
    pass.kernels
        .decisions()
        .learn(
            inHand(board, choice, pass.regrets, rewards, values),
            pass.keepPositive,
            pass.keepNegative);
    choice.locked().writeTo(inHand.regrets);
  }

  private DecisionRows inHand(
      CompactBoard board,
      CompactState.Choice choice,
      SequenceFloats regrets,
      int[] byAction,
      int whole) {
    inHand.start = choice.at();
    inHand.actions = choice.actions();
    inHand.length = board.length(choice.player());
    inHand.regrets = regrets.of(board, choice.player());
    inHand.rows = pool.floats;
    inHand.byAction = byAction;
    inHand.whole = whole;
    return inHand;
  }

  private Decision newDecision(CompactState.Choice choice) {
    Decision decision = spare.isEmpty() ? new Decision(choice) : spare.pop();
    decision.choice = choice;
    return decision;
  }

  /**
   * A decision under way, with a row for each action: of the opponent's reach, or of the player's
   * rewards.
   */
  private final class Decision implements ValueReceiver {
    final int[] rows = new int[maxActions];
    CompactState.Choice choice;
    int values;
    ValueReceiver above = ValueReceiver.ENTRY;
    private int owed;

    Decision(CompactState.Choice choice) {
      this.choice = choice;
    }

    @Override
    public void expect() {
      owed++;
    }

    @Override
    public void arrived() {
      if (--owed > 0) {
        return;
      }
      learn(current, choice, rows, values);
      for (int action = 0; action < choice.actions(); action++) {
        pool.release(rows[action]);
      }
      spare.push(this);
      above.arrived();
    }
  }
}

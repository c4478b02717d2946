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
  private final Scratch scratch;
  private final int maxActions;
  private final int[] noRewards;
  private final Leaves showdowns;
  private final Leaves ownPairs;
  private final Leaves opponentsPairs;
  private final WaitingDeals dealing;
  private final Deque<Decision> spare = new ArrayDeque<>();
  private final DecisionRows inHand = new DecisionRows();
  private Sheet sheet;

  BoardWalk(
      RangeTree game, Sheet first, CompactPass pass, Scratch scratch, Tile tile, Workers workers) {
    this.pass = pass;
    this.scratch = scratch;
    maxActions = game.maxActions();
    noRewards = new int[maxActions];
    Arrays.fill(noRewards, scratch.zeros);
    sheet = first;
    showdowns = new Leaves(Leaves.Kind.SHOWDOWN, pass, scratch, tile);
    ownPairs = new Leaves(Leaves.Kind.APART, pass, scratch, tile);
    opponentsPairs = new Leaves(Leaves.Kind.TOGETHER, pass, scratch, tile);
    dealing = new WaitingDeals(game, pass, scratch, tile, workers);
  }

  /**
   * Walks from an entry. Once the board is settled, what each of the player's hands gets there has
   * been added to its value.
   */
  void start(Sheet board, int entry, int reach, int values) {
    sheet = board;
    walk(board.entries.get(entry), reach, values, Sum.ENTRY);
  }

  /** Brings up every value that is still owed. */
  void settle() {
    showdowns.settle(sheet);
    ownPairs.settle(sheet);
    opponentsPairs.settle(sheet);
    dealing.settle(sheet);
  }

  private void walk(Step step, int reach, int values, Sum sum) {
    if (step instanceof Step.Choice choice) {
      if (choice.player() == pass.player) {
        ownDecision(choice, reach, values, sum);
      } else {
        opponentsDecision(choice, reach, values, sum);
      }
    } else if (step instanceof Step.Showdown showdown) {
      showdowns.add(sheet, reach, values, showdown.stake(), scratch.zeros, 0, sum);
    } else if (step instanceof Step.Fold fold) {
      opponentsPairs.add(sheet, scratch.zeros, values, 0, reach, fold.payoff(), sum);
    } else {
      dealing.add(sheet, (Step.Deal) step, reach, values, sum);
    }
  }

  private void opponentsDecision(Step.Choice choice, int reach, int values, Sum sum) {
    Decision decision = newDecision(choice);
    int[] rows = decision.rows;
    for (int action = 0; action < choice.actions(); action++) {
      rows[action] = scratch.take();
    }
    int opponent = choice.player();
    pass.kernels
        .decisions()
        .spread(
            inHand(sheet, choice, pass.played, rows, reach),
            pass.averages.of(sheet, opponent),
            pass.weight);
    if (choice.isPaired()) {
      opponentsPairs.add(
          sheet,
          rows[choice.showdown()],
          values,
          choice.stake(),
          rows[choice.fold()],
          choice.payoff(),
          sum);
    }
    for (int action = 0; action < choice.actions(); action++) {
      if (!choice.pairs(action)) {
        if (scratch.isZero(rows[action], sheet.classes[opponent].count())) {
          fade(sheet, choice.next()[action]);
        } else {
          walk(choice.next()[action], rows[action], values, sum);
        }
      }
      scratch.release(rows[action]);
    }
    spare.push(decision);
  }

  /**
   * Where none of the opponent's reach goes, the player earns nothing, and all that happens is that
   * its regrets are discounted.
   */
  private void fade(Sheet board, Step step) {
    if (step instanceof Step.Choice choice) {
      if (choice.player() == pass.player) {
        learn(board, choice, noRewards, scratch.nowhere);
      }
      for (Step next : choice.next()) {
        fade(board, next);
      }
    } else if (step instanceof Step.Deal deal) {
      for (int card = 0; card < board.next.size(); card++) {
        fade(board.next.get(card), board.next.get(card).entries.get(deal.number()));
      }
    }
  }

  private void ownDecision(Step.Choice choice, int reach, int values, Sum sum) {
    Decision decision = newDecision(choice);
    decision.values = values;
    decision.above = sum;
    sum.expect();
    // The decision waits for this walk of its actions too, so that it cannot learn as soon as the
    // first of them has its values.
    decision.expect();
    int[] rows = decision.rows;
    for (int action = 0; action < choice.actions(); action++) {
      rows[action] = scratch.takeZeros(sheet.length(pass.player));
    }
    if (choice.isPaired()) {
      ownPairs.add(
          sheet,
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

  private void learn(Sheet board, Step.Choice choice, int[] rewards, int values) {
    pass.kernels
        .decisions()
        .learn(
            inHand(board, choice, pass.regrets, rewards, values),
            pass.keepPositive,
            pass.keepNegative);
    choice.pins().hold(inHand.regrets);
  }

  private DecisionRows inHand(
      Sheet board, Step.Choice choice, Slabs regrets, int[] byAction, int whole) {
    inHand.start = choice.at();
    inHand.actions = choice.actions();
    inHand.length = board.length(choice.player());
    inHand.regrets = regrets.of(board, choice.player());
    inHand.rows = scratch.floats;
    inHand.byAction = byAction;
    inHand.whole = whole;
    return inHand;
  }

  private Decision newDecision(Step.Choice choice) {
    Decision decision = spare.isEmpty() ? new Decision(choice) : spare.pop();
    decision.choice = choice;
    return decision;
  }

  /**
   * A decision under way, with a row for each action: of the opponent's reach, or of the player's
   * rewards.
   */
  private final class Decision implements Sum {
    final int[] rows = new int[maxActions];
    Step.Choice choice;
    int values;
    Sum above = Sum.ENTRY;
    private int owed;

    Decision(Step.Choice choice) {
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
      learn(sheet, choice, rows, values);
      for (int action = 0; action < choice.actions(); action++) {
        scratch.release(rows[action]);
      }
      spare.push(this);
      above.arrived();
    }
  }
}

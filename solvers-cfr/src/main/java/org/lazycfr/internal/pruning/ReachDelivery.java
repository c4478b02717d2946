package org.lazycfr.internal.pruning;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.internal.eager.InfosetHistories;

/**
 * Carries the opponent's reach down the tree, for one player. Each history remembers how much of
 * the opponent's summed plan it has had, and is owed the rest. So one walk delivers a single round
 * where the last was walked, and all the skipped rounds below an action that was skipped. It goes
 * only where something is owed.
 */
final class ReachDelivery {
  /** A listener that is told of each of the player's histories that reach arrives at. */
  @FunctionalInterface
  interface Arrivals {
    void at(int infoset);
  }

  final InfosetTree infosets;

  // By sequence. Leaves add to its reward. What it could have earned at most adds to its hope.
  final double[] rewards;
  final double[] hopes;
  final boolean[] skipped;

  private final HistoryTree tree;
  private final InfosetTree opponents;
  private final int player;
  private final PlanSums.Sum opponentsSum;

  // By history.
  private final double[] delivered;
  private final PayoffCeilings ceilings;

  private final InfosetHistories members;

  // A stack of inner histories: each with both players' last sequences, and with chance's reach and
  // what it is owed.
  private final IntArrayList pending = new IntArrayList();
  private final DoubleArrayList pendingAmounts = new DoubleArrayList();

  private long nodesTouched;

  ReachDelivery(CompiledGame game, int player, PlanSums.Sum opponentsSum) {
    this.player = player;
    this.opponentsSum = opponentsSum;
    tree = game.histories();
    infosets = game.infosets(player);
    opponents = game.infosets(1 - player);
    rewards = new double[infosets.sequences()];
    hopes = new double[infosets.sequences()];
    skipped = new boolean[infosets.sequences()];
    delivered = new double[tree.size()];
    ceilings = new PayoffCeilings(tree, player);
    members = new InfosetHistories(game, player);
  }

  long nodesTouched() {
    return nodesTouched;
  }

  void fromRoot(Arrivals arrivals) {
    arrive(0, 0, 0, 1);
    drain(arrivals);
  }

  void below(int infoset, int action, Arrivals arrivals) {
    for (int member = members.firstMember(infoset);
        member < members.firstMember(infoset + 1);
        member++) {
      arrive(
          tree.firstChild(members.history(member)) + action,
          infosets.firstSequence(infoset) + action,
          members.opponentSequence(member),
          members.chanceReach(member));
    }
    drain(arrivals);
  }

  private void arrive(int history, int own, int others, double chance) {
    double total = opponentsSum.bySequence[others];
    double owed = total - delivered[history];
    if (owed == 0) {
      return;
    }
    delivered[history] = total;
    nodesTouched++;
    if (tree.actor(history) == HistoryTree.TERMINAL) {
      rewards[own] += chance * owed * (player == 0 ? tree.payoff(history) : -tree.payoff(history));
    } else {
      pending.push(history);
      pending.push(own);
      pending.push(others);
      pendingAmounts.push(chance);
      pendingAmounts.push(owed);
    }
  }

  private void drain(Arrivals arrivals) {
    while (!pending.isEmpty()) {
      int others = pending.popInt();
      int own = pending.popInt();
      int history = pending.popInt();
      double owed = pendingAmounts.popDouble();
      double chance = pendingAmounts.popDouble();
      int actor = tree.actor(history);
      int child = tree.firstChild(history);
      int moves = tree.moves(history);
      if (actor == HistoryTree.CHANCE) {
        for (int move = 0; move < moves; move++) {
          arrive(child + move, own, others, chance * tree.probability(history, move));
        }
      } else if (actor != player) {
        opponentsSum.passOn(tree.infoset(history));
        for (int move = 0, first = opponents.firstSequence(tree.infoset(history));
            move < moves;
            move++) {
          arrive(child + move, own, first + move, chance);
        }
      } else {
        arrivals.at(tree.infoset(history));
        for (int move = 0, first = infosets.firstSequence(tree.infoset(history));
            move < moves;
            move++) {
          hopes[first + move] += chance * owed * ceilings.at(child + move);
          if (!skipped[first + move]) {
            arrive(child + move, first + move, others, chance);
          }
        }
      }
    }
  }

  void transfer(Checkpoint checkpoint) {
    nodesTouched = checkpoint.transfer(nodesTouched);
    checkpoint.transfer(delivered, 0, delivered.length);
    checkpoint.transfer(hopes, 0, hopes.length);
    for (int sequence = 0; sequence < skipped.length; sequence++) {
      skipped[sequence] = checkpoint.transfer(skipped[sequence] ? 1 : 0) != 0;
    }
  }
}

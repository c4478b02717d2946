package org.lazycfr.internal.lazyranges;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.PublicTree;
import org.lazycfr.api.PublicTree.Node;
import org.lazycfr.api.Storage;
import org.lazycfr.api.Updater;
import org.lazycfr.api.Updates;

/**
 * The numbers of one decision's infosets, in rows with a place for each hand. Hands that are alike
 * are neighbours, and are mostly listed together. A row takes memory only once it is used: a
 * policy, for one, is never asked to open most actions.
 */
final class HandRows {
  // The kinds of row that each action has, in their order. The rest of the records follow them, and
  // then the policy's slots.
  private static final int EARLIER = 0;
  private static final int WAITING = 1;
  private static final int PROBABILITY = 2;
  private static final int REGRET = 3;

  private final int actions;
  private final int hands;
  private final int firstAverage;
  private final int firstOfPolicy;
  private final double[] @Nullable [] rows;

  HandRows(int actions, int hands, Storage minimizer, Storage policy) {
    this.actions = actions;
    this.hands = hands;
    firstAverage = PROBABILITY * actions + Updater.recordLength(minimizer, actions);
    firstOfPolicy = firstAverage + actions;
    rows = new double[firstOfPolicy + policy.doubles(actions) + 2][];
  }

  /** Whether a round's second pass must see the strategies from before its first. */
  static boolean keepsEarlier(Node decision, Updates updates) {
    return updates == Updates.SIMULTANEOUS && decision.player() == 0;
  }

  /** What a hand comes to have, if the policy keeps nothing at actions that end the game. */
  static int doublesInUse(Node decision, Storage minimizer, Storage policy, Updates updates) {
    int actions = decision.moves();
    int asked =
        (int)
            IntStream.range(0, actions)
                .filter(action -> decision.child(action).moves() > 0)
                .count();
    return Updater.recordLength(minimizer, actions)
        + 2 * actions
        + 1
        + policy.doubles(asked)
        + (keepsEarlier(decision, updates) ? actions + 1 : 0);
  }

  int hands() {
    return hands;
  }

  /** A place in an {@link Updater}'s record: the strategy, the regrets, the minimizer's own. */
  double[] record(int field) {
    return row(PROBABILITY * actions + field);
  }

  int recordLength() {
    return firstAverage - PROBABILITY * actions;
  }

  double[] probability(int action) {
    return row(PROBABILITY * actions + action);
  }

  double[] regret(int action) {
    return row(REGRET * actions + action);
  }

  /** The reach that has taken the action, and has not been released. */
  double[] waiting(int action) {
    return row(WAITING * actions + action);
  }

  /** All the averaging weight that has been sent on through the action. */
  double[] average(int action) {
    return row(firstAverage + action);
  }

  /** One of the policy's slots, by its offset in the {@link Storage}. */
  double[] policy(int offset) {
    return row(firstOfPolicy + offset);
  }

  /** Each hand's count of updates. */
  double[] updates() {
    return row(rows.length - 2);
  }

  /** For simultaneous updates: the round of the latest update, and the strategy from before it. */
  double[] updatedIn() {
    return row(rows.length - 1);
  }

  double[] earlier(int action) {
    return row(EARLIER * actions + action);
  }

  /** Whether any hand has been updated. If none has, all play uniformly, here and below. */
  boolean hasLearnt() {
    return rows[rows.length - 2] != null;
  }

  /** Gives locked hands their strategy, whatever they have learnt. */
  void keepLocks(PublicTree tree, Node decision) {
    if (tree.hasLocks(decision)) {
      for (int action = 0; action < actions; action++) {
        tree.applyLocks(decision, action, probability(action));
      }
    }
  }

  /** Fetches what the opponent's pass is about to use. */
  void fetchToRelease(LineFetcher fetcher) {
    fetcher.fetch(rows, WAITING * actions, REGRET * actions);
  }

  /** Fetches what the player's own pass is about to use. */
  void fetchToUpdate(LineFetcher fetcher) {
    fetcher.fetch(rows, PROBABILITY * actions, rows.length);
  }

  void transfer(Checkpoint checkpoint) {
    for (int index = 0; index < rows.length; index++) {
      if (checkpoint.transfer(rows[index] == null ? 0 : 1) != 0) {
        checkpoint.transfer(row(index), 0, row(index).length);
      }
    }
  }

  private double[] row(int index) {
    double[] row = rows[index];
    return row != null ? row : create(index);
  }

  private double[] create(int index) {
    double[] row = new double[hands];
    if (index / actions == PROBABILITY) {
      Arrays.fill(row, 1.0 / actions);
    }
    rows[index] = row;
    return row;
  }
}

package org.lazycfr.internal.pruning;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.LongStream;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.RegretMinimizer;

/**
 * One player's regrets, and its choice of what to skip. A skipped action's regret goes on losing
 * what its infoset earns. With its hope added, that bounds what its regret would be had it been
 * walked.
 */
final class PruningPlayer {

  private final ReachDelivery delivery;
  private final PlanSums plans;
  private final InfosetTree tree;
  private final RegretMinimizer.Discounting discounting;
  private final boolean forgets;
  private final double leastSkip;

  // By sequence.
  private final double[] strategy;
  private final double[] regrets;
  private final double[] rewards;
  private final double[] hopes;
  private final double[] earlierHopes;
  private final boolean[] skipped;
  private final boolean[] resumed;

  // By infoset.
  private final double[] lastRound;
  private final boolean[] isWaiting;
  private final boolean[] catchesUp;

  /** The infosets that reach has come to in this pass, each above its parent. */
  private final IntArrayList waiting = new IntArrayList();

  private final ReachDelivery.Arrivals ofThisRound = infoset -> note(infoset, false);
  private final ReachDelivery.Arrivals ofSkippedRounds = infoset -> note(infoset, true);
  private long infosetUpdates;

  /** The shares of positive and of negative regret that an update keeps in this round. */
  private double keepPositive;

  private double keepNegative;

  PruningPlayer(
      ReachDelivery delivery,
      PlanSums plans,
      RegretMinimizer.Discounting discounting,
      double leastSkip) {
    this.delivery = delivery;
    this.plans = plans;
    this.discounting = discounting;
    forgets = forgets(discounting);
    this.leastSkip = leastSkip;
    tree = delivery.infosets;
    strategy = plans.strategy;
    rewards = delivery.rewards;
    hopes = delivery.hopes;
    skipped = delivery.skipped;
    regrets = new double[tree.sequences()];
    earlierHopes = new double[tree.sequences()];
    resumed = new boolean[tree.sequences()];
    lastRound = new double[tree.size()];
    isWaiting = new boolean[tree.size()];
    catchesUp = new boolean[tree.size()];
  }

  /**
   * Whether the rule drops negative regret. Here such a regret may fall below 0, and starts again
   * from 0 as soon as it rises.
   */
  static boolean forgets(RegretMinimizer.Discounting rule) {
    return LongStream.of(0, 1, 2, 1000)
        .allMatch(count -> rule.ofNegative().applyAsDouble(count) == 0);
  }

  double regret(int sequence) {
    return regrets[sequence];
  }

  double hope(int sequence) {
    return hopes[sequence];
  }

  boolean skips(int sequence) {
    return skipped[sequence];
  }

  long nodesTouched() {
    return delivery.nodesTouched();
  }

  long infosetUpdates() {
    return infosetUpdates;
  }

  void pass(long round) {
    keepPositive = discounting.ofPositive().applyAsDouble(round - 1);
    keepNegative = forgets ? 1 : discounting.ofNegative().applyAsDouble(round - 1);
    delivery.fromRoot(ofThisRound);
    while (!waiting.isEmpty()) {
      int infoset = waiting.topInt();
      double earned = catchesUp[infoset] ? bestResponse(infoset) : expected(infoset);
      // What it resumes goes on top, and is settled before the infoset comes up again.
      if (!resumeAny(infoset, earned)) {
        waiting.popInt();
        isWaiting[infoset] = false;
        update(infoset, earned, round);
        rewards[tree.parentSequence(infoset)] += earned;
      }
    }
    rewards[0] = 0;
  }

  private void note(int infoset, boolean isCatchingUp) {
    if (!isWaiting[infoset]) {
      isWaiting[infoset] = true;
      catchesUp[infoset] = isCatchingUp;
      waiting.push(infoset);
      plans.passOn(infoset);
    }
  }

  private double expected(int infoset) {
    double expected = 0;
    for (int sequence = tree.firstSequence(infoset), end = sequence + tree.actions(infoset);
        sequence < end;
        sequence++) {
      expected += strategy[sequence] * rewards[sequence];
    }
    return expected;
  }

  /**
   * An action that was skipped itself has its reward for a longer time, and counts by what its
   * regret then is.
   */
  private double bestResponse(int infoset) {
    double best = Double.NEGATIVE_INFINITY;
    for (int sequence = tree.firstSequence(infoset), end = sequence + tree.actions(infoset);
        sequence < end;
        sequence++) {
      if (!skipped[sequence]) {
        best = Math.max(best, rewards[sequence] + (resumed[sequence] ? regrets[sequence] : 0));
      }
    }
    return best;
  }

  private boolean resumeAny(int infoset, double earned) {
    boolean any = false;
    for (int action = 0, first = tree.firstSequence(infoset);
        action < tree.actions(infoset);
        action++) {
      int sequence = first + action;
      if (skipped[sequence] && !(regrets[sequence] + hopes[sequence] <= earned)) {
        skipped[sequence] = false;
        resumed[sequence] = true;
        delivery.below(infoset, action, ofSkippedRounds);
        any = true;
      }
    }
    return any;
  }

  private void update(int infoset, double earned, long round) {
    int first = tree.firstSequence(infoset);
    int end = first + tree.actions(infoset);
    for (int sequence = first; sequence < end; sequence++) {
      double advantage = rewards[sequence] - earned;
      // The bound on a skipped regret holds only for a plain sum.
      boolean isOrdinary = !catchesUp[infoset] && !skipped[sequence] && !resumed[sequence];
      regrets[sequence] =
          (isOrdinary ? kept(regrets[sequence], advantage) : regrets[sequence]) + advantage;
      rewards[sequence] = 0;
    }
    matchRegrets(first, end);
    double rounds = Math.max(1, (double) round - lastRound[infoset]);
    for (int sequence = first; sequence < end; sequence++) {
      if (!skipped[sequence]) {
        double risePerRound =
            Math.max(0, hopes[sequence] - earlierHopes[sequence] - earned) / rounds;
        // A regret can jump back to 0 only in an ordinary round, so one lies between two skips. And
        // a bound that does not rise is tight: a skip would last until the whole regret is repaid.
        boolean mayJump = forgets && (resumed[sequence] || catchesUp[infoset] || risePerRound == 0);
        skipped[sequence] =
            !mayJump && strategy[sequence] == 0 && -regrets[sequence] > leastSkip * risePerRound;
        resumed[sequence] = false;
        hopes[sequence] = 0;
      }
      earlierHopes[sequence] = hopes[sequence];
    }
    lastRound[infoset] = (double) round;
    infosetUpdates++;
  }

  private double kept(double regret, double advantage) {
    return regret > 0
        ? keepPositive * regret
        : forgets && advantage > 0 ? 0 : keepNegative * regret;
  }

  /** With no positive regret, it plays the walked actions that have the greatest. */
  private void matchRegrets(int first, int end) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (int sequence = first; sequence < end; sequence++) {
      greatest = skipped[sequence] ? greatest : Math.max(greatest, regrets[sequence]);
    }
    double total = 0;
    for (int sequence = first; sequence < end; sequence++) {
      double weight =
          greatest > 0 ? Math.max(0, regrets[sequence]) : regrets[sequence] == greatest ? 1 : 0;
      strategy[sequence] = skipped[sequence] ? 0 : weight;
      total += strategy[sequence];
    }
    for (int sequence = first; sequence < end; sequence++) {
      strategy[sequence] /= total;
    }
  }

  void transfer(Checkpoint checkpoint) {
    infosetUpdates = checkpoint.transfer(infosetUpdates);
    checkpoint.transfer(regrets, 0, regrets.length);
    checkpoint.transfer(lastRound, 0, lastRound.length);
    delivery.transfer(checkpoint);
    System.arraycopy(hopes, 0, earlierHopes, 0, hopes.length);
  }
}

package org.lazycfr.internal.lowerbound;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.internal.evaluate.SequenceForm;
import org.lazycfr.internal.learner.Learner;

/**
 * In each round it picks one reply to each of the learner's sequences, uniformly at random, and a
 * reward of 0 or 1 for each leaf by a fair coin. Whatever the learner does, it earns 1/2 a round on
 * average, so its regret is the luck of the best strategy in hindsight.
 */
final class Adversary {
  private final InfosetTree tree;
  private final SplittableRandom random;

  Adversary(InfosetTree tree, long seed) {
    this.tree = tree;
    this.random = new SplittableRandom(seed);
  }

  /** The learner's external regret after each of the given numbers of rounds, which must rise. */
  double[] regrets(Learner learner, List<Long> horizons) {
    double[] regrets = new double[horizons.size()];
    double[] totals = new double[tree.sequences()];
    double[] rewards = new double[tree.sequences()];
    double[] masses = new double[tree.size()];
    double earned = 0;
    long round = 0;
    for (int horizon = 0; horizon < regrets.length; horizon++) {
      while (round < horizons.get(horizon)) {
        draw(rewards, masses);
        Arrays.setAll(totals, sequence -> totals[sequence] + rewards[sequence]);
        earned += learner.play(++round, rewards, masses);
      }
      regrets[horizon] = SequenceForm.bestResponse(tree, totals.clone()) - earned;
    }
    return regrets;
  }

  private void draw(double[] rewards, double[] masses) {
    Arrays.fill(rewards, 0);
    Arrays.fill(masses, 0);
    masses[0] = 1;
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      for (int action = 0; masses[infoset] > 0 && action < tree.actions(infoset); action++) {
        int sequence = tree.firstSequence(infoset) + action;
        if (tree.firstChild(sequence) == tree.firstChild(sequence + 1)) {
          rewards[sequence] = random.nextInt(2);
        } else {
          masses[random.nextInt(tree.firstChild(sequence), tree.firstChild(sequence + 1))] = 1;
        }
      }
    }
  }
}

package org.lazycfr.internal.lowerbound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.Solver;
import org.lazycfr.internal.histories.SequenceForm;
import org.lazycfr.internal.numbered.NumberedRun;
import org.lazycfr.internal.run.Run;

/**
 * The adversary of <a href="https://arxiv.org/abs/1810.04433">the paper's lower bound</a>. In each
 * round it picks one reply to each of the learner's sequences, uniformly at random, and a reward of
 * 0 or 1 for each leaf by a fair coin. Whatever the learner does, it earns 1/2 a round on average,
 * so its regret is the luck of the best strategy in hindsight.
 */
final class Adversary {
  private final InfosetTree learner;
  private final SplittableRandom random;

  /** For each of the adversary's infosets, the learner's sequence that it replies to. */
  private final int[] answered;

  // By the learner's sequence.
  private final int[] replies;
  private final double[] reach;
  private final double[] totals;

  /** The learner's infosets that this round's replies lead to, parents first. */
  private final IntArrayList reached = new IntArrayList();

  Adversary(CompiledGame game, long seed) {
    learner = game.infosets(AlternatingTree.LEARNER);
    random = new SplittableRandom(seed);
    answered = new int[game.infosets(AlternatingTree.ADVERSARY).size()];
    replies = new int[learner.sequences()];
    reach = new double[learner.sequences()];
    totals = new double[learner.sequences()];
    HistoryTree tree = game.histories();
    tree.walk(
        (history, sequence0, sequence1, chanceReach) -> {
          if (tree.actor(history) == AlternatingTree.ADVERSARY) {
            answered[tree.infoset(history)] = sequence1;
          }
        });
  }

  /** This round's move at one of the adversary's infosets. */
  int reply(int infoset) {
    return replies[answered[infoset]];
  }

  /** The learner's external regret after each of the given numbers of rounds, which must rise. */
  double[] regrets(Run run, List<Long> horizons) {
    Solver.Instance solver = ((NumberedRun) run.play()).solver();
    double[] regrets = new double[horizons.size()];
    double[] strategy = new double[learner.sequences()];
    double earned = 0;
    for (int horizon = 0; horizon < regrets.length; horizon++) {
      while (run.round() < horizons.get(horizon)) {
        solver.currentWeights(AlternatingTree.LEARNER, strategy);
        earned += draw(strategy);
        run.playRound();
      }
      regrets[horizon] = SequenceForm.bestResponse(learner, totals.clone()) - earned;
    }
    return regrets;
  }

  /**
   * Draws the replies that can be met, and returns what the learner's strategy earns against them.
   */
  private double draw(double[] strategy) {
    double earned = 0;
    reach[0] = 1;
    reached.clear();
    reached.add(0);
    for (int i = 0; i < reached.size(); i++) {
      int infoset = reached.getInt(i);
      for (int action = 0; action < learner.actions(infoset); action++) {
        int sequence = learner.firstSequence(infoset) + action;
        int first = learner.firstChild(sequence);
        int end = learner.firstChild(sequence + 1);
        reach[sequence] = reach[learner.parentSequence(infoset)] * strategy[sequence];
        if (first == end) {
          replies[sequence] = random.nextInt(2);
          totals[sequence] += replies[sequence];
          earned += reach[sequence] * replies[sequence];
        } else {
          reached.add(random.nextInt(first, end));
          replies[sequence] = reached.topInt() - first;
        }
      }
    }
    return earned;
  }
}

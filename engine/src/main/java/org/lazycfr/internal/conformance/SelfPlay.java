package org.lazycfr.internal.conformance;

import java.util.List;
import java.util.function.Supplier;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.internal.compile.FlatGame;
import org.lazycfr.internal.evaluate.Evaluator;
import org.lazycfr.internal.evaluate.Profile;
import org.lazycfr.internal.evaluate.SequenceForm;
import org.lazycfr.internal.evaluate.Weights;
import org.lazycfr.internal.learner.Learner;

/** Lets two learners with the given rules play the test games against each other. */
final class SelfPlay {
  static final List<Long> GAME_SEEDS = List.of(1L, 2L, 3L, 7L);

  /** A converging rule brings NashConv well below this share of uniform play's. */
  private static final double CONVERGED = 0.2;

  private SelfPlay() {}

  static void requireConverged(double share, int rounds) {
    Check.require(
        share <= CONVERGED,
        "after %s rounds of a small game, NashConv is still %s%% of uniform play's"
            .formatted(rounds, Math.round(100 * share)));
  }

  /** The NashConv after so many rounds, as a share of uniform play's, in the worst test game. */
  static double worstShare(
      RegretMinimizer.Rule minimizer, SegmentationPolicy.Rule policy, long seed, int rounds) {
    double worst = 0;
    for (long gameSeed : GAME_SEEDS) {
      FlatGame game = new RandomGame(gameSeed).compile();
      worst = Math.max(worst, share(game, play(game, minimizer, policy, seed, rounds)));
    }
    return worst;
  }

  /** A profile's NashConv as a share of uniform play's. */
  static double share(FlatGame game, Weights profile) {
    return Evaluator.once(game, profile).nashConv()
        / Evaluator.once(game, Weights.UNIFORM).nashConv();
  }

  /** The average profile of a short run in the first test game, to compare bit for bit. */
  static Profile sample(RegretMinimizer.Rule minimizer, SegmentationPolicy.Rule policy, long seed) {
    return play(new RandomGame(GAME_SEEDS.get(0)).compile(), minimizer, policy, seed, 100);
  }

  /**
   * Whether rules that have been in use play as new ones do. They are used for several lengths,
   * since a counter in a field may come full circle after one.
   */
  static boolean isStateless(
      Supplier<RegretMinimizer.Rule> minimizers, Supplier<SegmentationPolicy.Rule> policies) {
    RegretMinimizer.Rule minimizer = minimizers.get();
    SegmentationPolicy.Rule policy = policies.get();
    Profile first = sample(minimizer, policy, 1);
    for (long gameSeed : GAME_SEEDS) {
      for (int rounds = 1; rounds <= 3; rounds++) {
        play(new RandomGame(gameSeed).compile(), minimizer, policy, 1, rounds);
        if (!first.isIdenticalTo(sample(minimizer, policy, 1))) {
          return false;
        }
      }
    }
    return first.isIdenticalTo(sample(minimizers.get(), policies.get(), 1));
  }

  private static Profile play(
      FlatGame game,
      RegretMinimizer.Rule minimizer,
      SegmentationPolicy.Rule policy,
      long seed,
      int rounds) {
    Learner[] learners = new Learner[2];
    double[][] averages = new double[2][];
    for (int player = 0; player < 2; player++) {
      learners[player] = new Learner(game, player, minimizer, policy, seed + player);
      averages[player] = new double[game.infosets(player).sequences()];
    }
    for (int round = 1; round <= rounds; round++) {
      for (int player = 0; player < 2; player++) {
        double[] rewards = new double[averages[player].length];
        double[] masses = new double[game.infosets(player).size()];
        SequenceForm.leafRewards(game.payoffs(), player, learners[1 - player].plan(), rewards);
        SequenceForm.addMasses(game.histories(), player, learners[1 - player].plan(), masses);
        for (int sequence = 0; sequence < rewards.length; sequence++) {
          averages[player][sequence] += round * learners[player].plan()[sequence];
        }
        learners[player].play(round, rewards, masses);
      }
    }
    return new Profile(
        game,
        (player, weights) -> System.arraycopy(averages[player], 0, weights, 0, weights.length));
  }
}

package org.lazycfr.internal.ranges;

import java.util.Arrays;
import org.lazycfr.api.PublicTree.Node;
import org.lazycfr.api.PublicTree.Walk;
import org.lazycfr.api.Workers;
import org.lazycfr.internal.form.Evaluation;
import org.lazycfr.internal.form.Evaluator;
import org.lazycfr.internal.form.Weights;

/**
 * Computes exact best responses in range form, with one walk for each player. What a best response
 * gains is the sum, over the infosets, of own reach times what the best action gains there when
 * best play follows. So the same walk also gives the profile's value.
 */
final class RangeEvaluator implements Evaluator {
  private final RangeForm game;
  private final Workers workers;
  private final double[][] probabilities = new double[2][];
  private final Walk[] walks = new Walk[2];

  /** By decision, so that threads can fill it in any order. */
  private final double[] gains;

  RangeEvaluator(RangeForm game, Workers workers) {
    this.game = game;
    this.workers = workers;
    gains = new double[game.decisions().size()];
    for (int player = 0; player < 2; player++) {
      probabilities[player] = new double[game.sequenceCount(player)];
      walks[player] = game.newWalk(workers, () -> new BestResponse(game, probabilities, gains));
    }
  }

  @Override
  public Evaluation evaluate(Weights profile) {
    workers.run(
        2,
        (player, worker) -> {
          profile.write(player, probabilities[player]);
          game.normalize(player, probabilities[player]);
        });
    double[] best = new double[2];
    if (game.hasDeals()) {
      Arrays.setAll(best, player -> walks[player].run(player));
    } else {
      workers.run(2, (player, worker) -> best[player] = walks[player].run(player));
    }
    double[] gain = new double[2];
    game.decisions().forEach(decision -> gain[decision.player()] += gains[decision.index()]);
    return new Evaluation(best[0] - gain[0], gain[0], gain[1]);
  }

  private static final class BestResponse extends ProfileVisitor {
    private final double[] gains;
    private final double[] best;
    private final double[] lost;

    BestResponse(RangeForm game, double[][] probabilities, double[] gains) {
      super(game, probabilities);
      this.gains = gains;
      best = new double[game.maxHands()];
      lost = new double[game.maxHands()];
    }

    @Override
    public void visit(Node decision, double[] ownReach, double[][] rewards, double[] values) {
      int hands = decision.hands(decision.player()).size();
      System.arraycopy(rewards[0], 0, best, 0, hands);
      for (int action = 1; action < decision.moves(); action++) {
        double[] reward = rewards[action];
        for (int hand = 0; hand < hands; hand++) {
          best[hand] = Math.max(best[hand], reward[hand]);
        }
      }
      Arrays.fill(lost, 0);
      for (int action = 0; action < decision.moves(); action++) {
        double[] probability = strategy(decision, action);
        double[] reward = rewards[action];
        for (int hand = 0; hand < hands; hand++) {
          lost[hand] += probability[hand] * (best[hand] - reward[hand]);
        }
      }
      double gain = 0;
      for (int hand = 0; hand < hands; hand++) {
        gain += ownReach[hand] * lost[hand];
        values[hand] += best[hand];
      }
      gains[decision.index()] = gain;
    }
  }
}

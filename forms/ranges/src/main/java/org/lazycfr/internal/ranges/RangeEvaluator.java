package org.lazycfr.internal.ranges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lazycfr.api.PublicTree;
import org.lazycfr.api.PublicTree.Node;
import org.lazycfr.api.PublicTree.Walk;
import org.lazycfr.api.Workers;
import org.lazycfr.internal.form.Evaluation;
import org.lazycfr.internal.numbered.Behaviour;

/**
 * Computes exact best responses in range form, with one walk for each player. What a best response
 * gains is the sum, over the infosets, of own reach times what the best action gains there when
 * best play follows. So the same walk also gives the profile's value.
 */
public final class RangeEvaluator {
  private final RangeTree game;
  private final Workers workers;
  private final List<BestResponse> visitors = new ArrayList<>();

  private final Walk[] walks = new Walk[2];

  /** By decision, so that threads can fill it in any order. */
  private final double[] gains;

  public RangeEvaluator(RangeTree game, Workers workers) {
    this.game = game;
    this.workers = workers;
    gains = new double[game.decisions().size()];

    Arrays.setAll(walks, player -> game.newWalk(workers, this::newVisitor));
  }

  private BestResponse newVisitor() {
    BestResponse visitor = new BestResponse(game, gains);
    visitors.add(visitor);
    return visitor;
  }

  public Evaluation evaluate(Behaviour profile) {
    visitors.forEach(visitor -> visitor.profile = profile.newRows());
    double[] best = new double[2];
    if (game.size().hasDeals()) {
      Arrays.setAll(best, player -> walks[player].run(player));
    } else {
      workers.run(2, (player, worker) -> best[player] = walks[player].run(player));
    }
    double[] gain = new double[2];
    game.decisions()
        .forEach(
            decision -> gain[decision.player()] += game.copies(decision) * gains[decision.index()]);
    return new Evaluation(best[0] - gain[0], gain[0], gain[1]);
  }

  private static final class BestResponse implements PublicTree.Visitor {
    Behaviour.Rows profile = (decision, action) -> new double[0];
    private final double[] gains;
    private final double[] best;
    private final double[] lost;

    BestResponse(RangeTree game, double[] gains) {
      this.gains = gains;
      best = new double[game.maxHands()];
      lost = new double[game.maxHands()];
    }

    @Override
    public double[] strategy(Node decision, int action) {
      return profile.of(decision, action);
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

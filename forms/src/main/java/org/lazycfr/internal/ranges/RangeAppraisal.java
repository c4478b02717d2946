package org.lazycfr.internal.ranges;

import java.util.Arrays;
import java.util.function.Consumer;
import org.lazycfr.api.PublicTree.Node;
import org.lazycfr.internal.form.Appraised;
import org.lazycfr.internal.form.Continuation;
import org.lazycfr.internal.form.Profile;
import org.lazycfr.internal.parallel.ThreadTeam;

/**
 * One player's reach and values in range form. Values come up from the leaves, and are stored.
 * Reach is found on the way down, as the infosets stream out, so it needs no second array.
 */
final class RangeAppraisal extends ProfileVisitor {
  /**
   * Leaves resolve 13 digits of the opponent's whole reach. A hand that meets less than this share
   * of it would get a value with under four, and so gets none. Nor does one that meets reach so
   * small that the walk has dropped it.
   */
  private static final double LEAST_SHARE_MET = 1e-9;

  private final int player;
  private final Continuation continuation;
  private final double[] probabilities;
  private final double[] actionValues;

  private RangeAppraisal(RangeForm game, Profile profile, int player, Continuation continuation) {
    super(game, new double[][] {profile.bySequence(0), profile.bySequence(1)});
    this.player = player;
    this.continuation = continuation;
    probabilities = profile.bySequence(player);
    actionValues = new double[probabilities.length];
  }

  static void stream(
      RangeForm game,
      Profile profile,
      int player,
      Continuation continuation,
      Consumer<Appraised> consumer) {
    RangeAppraisal appraisal = new RangeAppraisal(game, profile, player, continuation);
    game.newWalk(new ThreadTeam(1), () -> appraisal).run(player);
    appraisal.streamFrom(game.start(profile), consumer);
  }

  @Override
  public void visit(Node decision, double[] ownReach, double[][] rewards, double[] values) {
    for (int hand = 0; hand < decision.hands(player).size(); hand++) {
      double reward = 0;
      for (int action = 0; action < decision.moves(); action++) {
        int sequence = decision.firstSequence(action) + hand;
        actionValues[sequence] = rewards[action][hand];
        reward =
            continuation.combine(reward, action, probabilities[sequence], rewards[action][hand]);
      }
      values[hand] += reward;
    }
  }

  private void streamFrom(RangePosition position, Consumer<Appraised> consumer) {
    RangeNode node = position.node();
    if (node.player() == player) {
      double[] masses = position.masses(player);
      divideByMass(node, masses, Arrays.stream(position.arriving(1 - player)).sum());
      double[] reach = position.reachByHand(player, masses);
      RangeKeys.forEachAt(
          node,
          position.publicKey(),
          infoset -> {
            int hand = infoset.infoset() - node.firstInfoset();
            consumer.accept(
                new Appraised(
                    infoset,
                    reach[hand],
                    ofHand(probabilities, node, hand),
                    ofHand(actionValues, node, hand)));
          });
    }
    for (int move = 0; move < node.moves(); move++) {
      if (!node.child(move).isLeaf()) {
        streamFrom(position.after(move), consumer);
      }
    }
  }

  /** Turns a decision's counterfactual rewards into what a hand expects once it is there. */
  private void divideByMass(RangeNode decision, double[] met, double arriving) {
    double least = Math.max(LEAST_SHARE_MET * arriving, Street.LEAST_REACH);
    for (int hand = 0; hand < met.length; hand++) {
      boolean resolved = met[hand] > least * decision.hands(player).chance(hand);
      for (int action = 0; action < decision.moves(); action++) {
        actionValues[decision.firstSequence(action) + hand] /= resolved ? met[hand] : Double.NaN;
      }
    }
  }

  private static double[] ofHand(double[] bySequence, RangeNode decision, int hand) {
    double[] byAction = new double[decision.moves()];
    Arrays.setAll(byAction, action -> bySequence[decision.firstSequence(action) + hand]);
    return byAction;
  }
}

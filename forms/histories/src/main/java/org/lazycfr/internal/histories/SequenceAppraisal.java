package org.lazycfr.internal.histories;

import java.util.Arrays;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.internal.form.Continuation;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.numbered.Behaviour;

/**
 * The reach and the action values of each of one player's infosets, under a profile in history
 * form.
 */
final class SequenceAppraisal {
  private final FlatGame game;
  private final InfosetTree tree;
  private final double[] probabilities;

  /** Each sequence's counterfactual value. */
  private final double[] rewards;

  // By infoset: the reach by chance and the opponent, and the reach by the player.
  private final double[] masses;
  private final double[] ownReach;

  SequenceAppraisal(FlatGame game, Behaviour profile, int player, Continuation continuation) {
    this.game = game;
    tree = game.infosets(player);
    probabilities = profile.bySequence(player);
    rewards = new double[tree.sequences()];
    masses = new double[tree.size()];
    double[] opponentPlan = plan(game, profile, 1 - player);
    game.payoffs().leafRewards(player, opponentPlan, rewards);
    SequenceForm.addMasses(game.histories(), player, opponentPlan, masses);
    for (int infoset = tree.size() - 1; infoset >= 0; infoset--) {
      Continuation here = game.isLocked(player, infoset) ? Continuation.PROFILE : continuation;
      double reward = 0;
      for (int action = 0; action < tree.actions(infoset); action++) {
        int sequence = tree.firstSequence(infoset) + action;
        reward = here.combine(reward, action, probabilities[sequence], rewards[sequence]);
      }
      rewards[tree.parentSequence(infoset)] += reward;
    }
    double[] ownPlan = plan(game, profile, player);
    ownReach = new double[tree.size()];
    Arrays.setAll(ownReach, infoset -> ownPlan[tree.parentSequence(infoset)]);
  }

  InfosetValues of(LabelledInfoset labelled) {
    int infoset = labelled.infoset();
    int first = tree.firstSequence(infoset);
    double mass = masses[infoset];
    double[] values = new double[tree.actions(infoset)];
    // A mass that has lost digits to underflow would give a value that is only noise.
    Arrays.setAll(
        values, action -> mass >= Double.MIN_NORMAL ? rewards[first + action] / mass : Double.NaN);
    return new InfosetValues(
        labelled,
        0,
        game.isLocked(labelled.player(), infoset),
        ownReach[infoset] * mass,
        Arrays.copyOfRange(probabilities, first, first + values.length),
        values);
  }

  private static double[] plan(CompiledGame game, Behaviour profile, int player) {
    double[] plan = profile.bySequence(player).clone();
    SequenceForm.toPlan(game.infosets(player), plan);
    return plan;
  }
}

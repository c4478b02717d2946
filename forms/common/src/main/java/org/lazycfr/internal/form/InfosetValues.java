package org.lazycfr.internal.form;

/**
 * What happens at one infoset when both players follow a profile.
 *
 * @param street see {@link Position#street}
 * @param reach the probability that play comes here
 * @param values by action, the acting player's expected payoff after it, given the infoset. They
 *     are NaN where chance and the opponent never lead here.
 */
@SuppressWarnings("ArrayRecordComponent") // Millions stream by, and none is compared.
public record InfosetValues(
    LabelledInfoset infoset,
    int street,
    boolean locked,
    double reach,
    double[] probabilities,
    double[] values) {
  /** The first of the actions with the greatest value. */
  public int bestAction() {
    int best = 0;
    for (int action = 1; action < values.length; action++) {
      best = values[action] > values[best] ? action : best;
    }
    return best;
  }

  /**
   * What always playing the best action here adds to the player's payoff. With {@link
   * Continuation#BEST}, these add up to a best response's gain.
   */
  public double gain() {
    double best = values[bestAction()];
    double lost = 0;
    for (int action = 0; action < values.length; action++) {
      lost += probabilities[action] * (best - values[action]);
    }
    return locked || Double.isNaN(lost) ? 0 : reach * lost;
  }
}

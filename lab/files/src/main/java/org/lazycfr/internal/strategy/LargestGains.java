package org.lazycfr.internal.strategy;

import java.util.List;
import org.lazycfr.internal.form.Continuation;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.form.StrategyProfile;

/** Finds the infosets at which a best response gains most. */
public final class LargestGains {
  private static final int MOST = 10;

  /**
   * One infoset's part in a best response's gain.
   *
   * @param probability that which the profile gives the best action
   */
  public record Gain(
      int player,
      String infoset,
      double gain,
      double reach,
      String bestAction,
      double probability) {}

  private LargestGains() {}

  /** The largest first. Gains that may be only rounding are left out. */
  public static List<Gain> of(GameForm game, StrategyProfile profile) {
    Greatest<InfosetValues> largest = new Greatest<>(MOST);
    for (int player = 0; player < 2; player++) {
      profile.appraise(
          player,
          Continuation.BEST,
          StrategyProfile.ALL_STREETS,
          each -> largest.offer(each, each.gain()));
    }
    return largest.inOrder().stream()
        .filter(each -> each.gain() > game.resolution())
        .map(LargestGains::describe)
        .toList();
  }

  private static Gain describe(InfosetValues appraised) {
    LabelledInfoset infoset = appraised.infoset();
    int best = appraised.bestAction();
    return new Gain(
        infoset.player(),
        infoset.key(),
        appraised.gain(),
        appraised.reach(),
        infoset.actions().get(best),
        appraised.probabilities()[best]);
  }
}

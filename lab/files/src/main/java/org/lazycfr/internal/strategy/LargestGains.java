package org.lazycfr.internal.strategy;

import com.google.common.collect.Comparators;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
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
   * @param probability how often the profile plays the best action
   */
  public record Gain(
      int player,
      String infoset,
      double gain,
      double reach,
      String bestAction,
      double probability) {}

  /** Of equal gains, the earlier in the game's order wins. */
  private record Candidate(InfosetValues appraised, double gain, long order) {}

  private LargestGains() {}

  /** The largest first. Gains that may be only rounding are left out. */
  public static List<Gain> of(GameForm game, StrategyProfile profile) {
    AtomicLong order = new AtomicLong();
    // Millions of infosets may stream by. mapMulti hands them on one by one, and stores none.
    return Stream.of(0, 1)
        .<InfosetValues>mapMulti(
            (player, sink) ->
                profile.appraise(player, Continuation.BEST, StrategyProfile.ALL_STREETS, sink))
        .map(each -> new Candidate(each, each.gain(), order.getAndIncrement()))
        .filter(each -> each.gain() > game.resolution())
        .collect(
            Comparators.greatest(
                MOST,
                Comparator.comparingDouble(Candidate::gain)
                    .thenComparingLong(each -> -each.order())))
        .stream()
        .map(each -> describe(each.appraised()))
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

package org.lazycfr.internal.conformance;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.lazycfr.api.Game;
import org.lazycfr.api.RangeGame;
import org.lazycfr.api.RangePolicy;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.run.Forms;
import org.lazycfr.internal.run.Run;

/** What a segmentation policy must do. */
final class PolicyConformance {
  private static final int ROUNDS = 3000;

  /** In so many rounds, a mass of 20 arrives at the rarest infoset. */
  private static final int RARE_ROUNDS = 200_000;

  private static final double LEARNT = 0.6;

  private final Configured<SegmentationPolicy> policy;
  private final SelfPlay play;
  private final Supplier<Boolean> resumes;

  private PolicyConformance(Configured<SegmentationPolicy> policy, SelfPlay play) {
    this.policy = policy;
    this.play = play;
    resumes = Suppliers.memoize(play::resumes);
  }

  /** A rule that is written for one game plays that alone, and so meets no rare event of ours. */
  static List<Check> of(
      Catalog catalog, Configured<SegmentationPolicy> policy, Optional<Configured<Game>> game) {
    SelfPlay play = SelfPlay.with(catalog, policy, game);
    PolicyConformance onHistories = new PolicyConformance(policy, play);
    List<Check> checks =
        new ArrayList<>(
            onHistories.checksWith(game.isEmpty() ? onHistories::learnsRareEvents : () -> {}));
    if (game.isEmpty() && policy.plugin().usesLabels()) {
      checks.replaceAll(
          check ->
              check.withAdvice(
                  "This was a game of the check's own. If the rule is written for one game, name it with --game."));
    }
    if (policy.plugin() instanceof RangePolicy
        && game.stream().allMatch(given -> given.plugin() instanceof RangeGame)) {
      PolicyConformance onRanges =
          new PolicyConformance(
              policy, game.map(given -> play.on(given, Forms.RANGES)).orElseGet(play::onRanges));
      onRanges
          .checksWith(game.isEmpty() ? onRanges::learnsRareHand : () -> {})
          .forEach(check -> checks.add(check.inRangeForm()));
    }
    return checks;
  }

  private List<Check> checksWith(Runnable learnsWhatIsRare) {
    return List.of(
        new Check("remembers only through its declared storage", this::keepsNoStateInFields),
        new Check("declares that it uses the seed, if it does", this::declaresSeed),
        new Check(
            "starves no infoset, so that self-play converges",
            () -> starvesNothing(learnsWhatIsRare)));
  }

  private void starvesNothing(Runnable learnsWhatIsRare) {
    try {
      play.requireConverges((run, game) -> run.round() < ROUNDS);
      learnsWhatIsRare.run();
    } catch (Check.Unmet e) {
      throw new Check.Unmet(
          e.getMessage()
              + "\nIn history form, guarded(policy="
              + policy.shortSpec()
              + ") converges whatever this rule says, if slowly. It counts how often it steps in.");
    }
  }

  private void keepsNoStateInFields() {
    Check.require(
        resumes.get(),
        "a resumed run gives other strategies: keep numbers in storage(), not in fields");
  }

  /**
   * A rule with state in its fields may differ from run to run whatever the seed, and fails above.
   */
  private void declaresSeed() {
    if (!policy.plugin().usesSeed(policy) && resumes.get()) {
      try (Run other = play.start(100, 1)) {
        SelfPlay.playTo(other, SelfPlay.ROUNDS);
        Check.require(
            play.isUndisturbed(other),
            "another seed gives other strategies: override usesSeed(), or suites will try only one");
      }
    }
  }

  private void learnsRareEvents() {
    try (Run run = play.start(new RareEventGame())) {
      for (int event = 0; event < RareEventGame.ODDS.size(); event++) {
        requireLearns(run, RareEventGame.infosetAfter(event), RareEventGame.ODDS.get(event));
      }
    }
  }

  private void learnsRareHand() {
    try (Run run = play.start(new RareHandGame())) {
      requireLearns(run, RareHandGame.INFOSET, RareHandGame.ODDS);
    }
  }

  private static void requireLearns(Run run, int infoset, int odds) {
    while (run.round() < RARE_ROUNDS && winningProbability(run, infoset) < LEARNT) {
      SelfPlay.playTo(run, run.round() + RARE_ROUNDS / 100);
    }
    double probability = winningProbability(run, infoset);
    Check.require(
        probability >= LEARNT,
        "after %s rounds, an infoset that is reached once in %s plays its only winning action with probability %s"
            .formatted(RARE_ROUNDS, odds, (float) probability));
  }

  private static double winningProbability(Run run, int infoset) {
    return SelfPlay.behaviourOf(run).probability(0, infoset, RareEventGame.WINNING_ACTION);
  }
}

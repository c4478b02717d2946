package org.lazycfr.internal.conformance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Updater;
import org.lazycfr.internal.diagnostics.WatchedRule;

/** What a regret minimizer must do. */
final class MinimizerConformance {
  private static final int ROUNDS = 2000;

  private final SelfPlay play;

  MinimizerConformance(SelfPlay play) {
    this.play = play;
  }

  List<Check> checks() {
    List<Check> checks =
        new ArrayList<>(
            List.of(
                new Check("gives every action a finite weight of at least 0", this::feedAll),
                new Check(
                    "remembers only through its declared storage", this::keepsNoStateInFields),
                new Check("converges in self-play", this::converges)));
    if (ruleIs(RegretMinimizer.BatchRule.class::isInstance)) {
      checks.add(
          new Check(
              "has a batch form that gives the same bits",
              () -> BatchComparison.run(play::newMinimizer)));
    }
    if (ruleIs(rule -> rule.discounting().isPresent())) {
      checks.add(
          new Check(
              "plays as its discounting says",
              () -> DiscountingComparison.run(play.newMinimizer())));
    }
    return checks;
  }

  private boolean ruleIs(Predicate<RegretMinimizer.Rule> kind) {
    try {
      return kind.test(play.newMinimizer());
    } catch (RuntimeException | LinkageError e) {
      // The other checks meet the same failure, and report it.
      return false;
    }
  }

  private void feedAll() {
    SplittableRandom random = new SplittableRandom(1);
    for (double scale : new double[] {0, 1e-6, 1, 1e6}) {
      for (int actions = 1; actions <= 5; actions++) {
        feed(actions, scale, random);
      }
    }
  }

  private void feed(int actions, double scale, SplittableRandom random) {
    RegretMinimizer.Rule rule = play.newMinimizer();
    double[] record = new double[Updater.recordLength(rule.storage(), actions)];
    double[] rewards = new double[actions];
    Arrays.fill(record, 0, actions, 1.0 / actions);
    Updater updater = new Updater(0, actions, rule.storage(), record, rewards);
    updater.setMasses(infoset -> scale);
    double[] weights = new double[actions];
    RegretMinimizer.Rule watched =
        new WatchedRule(rule, (infoset, action, weight) -> weights[action] = weight);
    for (int round = 1; round <= 50; round++) {
      Arrays.setAll(rewards, action -> scale * random.nextDouble(-1, 1));
      Arrays.fill(weights, Double.NaN);
      updater.setClock(round, round - 1L);
      updater.begin(0, actions, 0, 0);

      watched.update(updater);
      Check.require(
          Arrays.stream(weights).allMatch(weight -> weight >= 0 && Double.isFinite(weight)),
          "with rewards up to %s, update %s gives the weights %s (NaN also stands for not set)"
              .formatted(scale, round, Arrays.toString(weights)));

      updater.finish();
    }
  }

  private void keepsNoStateInFields() {
    Check.require(
        play.resumes(),
        "a resumed run gives other strategies: keep numbers in storage(), not in fields");
  }

  private void converges() {
    play.requireConverges((run, game) -> run.round() < ROUNDS);
  }
}

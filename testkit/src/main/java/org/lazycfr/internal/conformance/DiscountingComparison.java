package org.lazycfr.internal.conformance;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Updater;

/** Holds a minimizer to its discounting, by which compact form plays in its stead. */
final class DiscountingComparison {
  /** So many updates go past the end of any usual schedule. */
  private static final int UPDATES = 3000;

  private static final double TOLERANCE = 1e-9;

  private DiscountingComparison() {}

  static void run(RegretMinimizer.Rule rule) {
    SplittableRandom random = new SplittableRandom(1);
    for (int actions = 2; actions <= 4; actions++) {
      compare(rule, actions, random);
    }
  }

  private static void compare(RegretMinimizer.Rule rule, int actions, SplittableRandom random) {
    RegretMinimizer.Discounting discounting = rule.discounting().orElseThrow();
    double[] record = new double[Updater.recordLength(rule.storage(), actions)];
    Arrays.fill(record, 0, actions, 1.0 / actions);
    double[] rewards = new double[actions];
    double[] regrets = new double[actions];
    Updater updater = new Updater(0, actions, rule.storage(), record, rewards);
    for (long earlier = 0; earlier < UPDATES; earlier++) {
      double ofPositive = discounting.ofPositive().applyAsDouble(earlier);
      double ofNegative = discounting.ofNegative().applyAsDouble(earlier);
      Check.require(
          ofPositive >= 0 && ofPositive <= 1 && ofNegative >= 0 && ofNegative <= 1,
          "after %s updates it keeps the shares %s and %s, which must be from 0 to 1"
              .formatted(earlier, ofPositive, ofNegative));
      Arrays.setAll(rewards, action -> random.nextDouble(-1, 1));
      updater.setClock(earlier + 1, earlier);
      updater.begin(0, actions, 0, 0);
      Arrays.setAll(
          regrets,
          action ->
              regrets[action] * (regrets[action] > 0 ? ofPositive : ofNegative)
                  + updater.advantage(action));
      rule.update(updater);
      updater.finish();
      double total = Arrays.stream(regrets).filter(regret -> regret > 0).sum();
      for (int action = 0; action < actions; action++) {
        double expected = total > 0 ? Math.max(0, regrets[action]) / total : 1.0 / actions;
        Check.require(
            Math.abs(record[action] - expected) <= TOLERANCE,
            "after update "
                + (earlier + 1)
                + " it plays an action with "
                + record[action]
                + ", where discounting() gives "
                + expected);
      }
    }
  }
}

package org.lazycfr.internal.conformance;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.lazycfr.api.BatchUpdater;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Updater;
import org.lazycfr.internal.diagnostics.WatchedRule;

/**
 * Plays the same infosets through the real {@link BatchUpdater}, with a minimizer's batch form and
 * without it.
 */
final class BatchComparison implements BatchUpdater.Members {
  /**
   * The sizes of batches: short ones, some around a vector's length, and one longer than any range.
   */
  private static final int[] SIZES = {1, 2, 7, 16, 67, 1400};

  private static final double[] SCALES = {0, 1e-6, 1, 1e6};
  private static final int MOST_ACTIONS = 5;
  private static final int ROUNDS = 50;

  /** A row may be longer than its batch, and the rest is other infosets'. */
  private static final int SPARE = 3;

  private final SplittableRandom random = new SplittableRandom(1);
  private final RegretMinimizer.Rule batchForm;
  private final RegretMinimizer.Rule ordinaryForm;
  private long round;
  private boolean inStep;

  private BatchComparison(RegretMinimizer.Rule batchForm, RegretMinimizer.Rule other) {
    this.batchForm = batchForm;
    ordinaryForm = new WatchedRule(other, (infoset, action, weight) -> {});
  }

  static void run(Supplier<RegretMinimizer.Rule> rules) {
    BatchComparison comparison = new BatchComparison(rules.get(), rules.get());
    for (int size : SIZES) {
      for (int actions = 1; actions <= MOST_ACTIONS; actions++) {
        comparison.compare(size, actions, true);
        comparison.compare(size, actions, false);
      }
    }
  }

  private void compare(int size, int actions, boolean equallyOld) {
    inStep = equallyOld;
    BatchUpdater together = new BatchUpdater(batchForm, this, size, actions);
    BatchUpdater oneByOne = new BatchUpdater(ordinaryForm, this, size, actions);
    double[][] actual =
        new double[Updater.recordLength(batchForm.storage(), actions)][size + SPARE];
    for (int action = 0; action < actions; action++) {
      Arrays.fill(actual[action], 1.0 / actions);
    }
    double[][] expected = copy(actual);
    int rounds = size < 100 ? ROUNDS : ROUNDS / 10;
    for (round = 1; round <= rounds; round++) {
      double[][] rewards = new double[actions][size + SPARE];
      for (double[] row : rewards) {
        Arrays.setAll(
            row,
            member -> SCALES[(member + size + actions) % SCALES.length] * random.nextDouble(-1, 1));
      }
      oneByOne.begin(size, actions, expected, copy(rewards));
      oneByOne.finish();
      together.begin(size, actions, actual, rewards);
      together.finish();
      requireSame(actual, expected, size, actions);
    }
  }

  private void requireSame(double[][] actual, double[][] expected, int size, int actions) {
    for (int field = 0; field < actual.length; field++) {
      for (int member = 0; member < size + SPARE; member++) {
        if (actual[field][member] != expected[field][member]) {
          String what =
              field < actions
                  ? "a probability"
                  : field < 2 * actions ? "a regret" : "a stored number";
          throw new AssertionError(
              "at update %s, updateAll() gives other bits than update(): at index %s of a batch of %s, %s is %s, not %s"
                  .formatted(
                      round, member, size, what, actual[field][member], expected[field][member]));
        }
      }
    }
  }

  private static double[][] copy(double[][] rows) {
    return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
  }

  @Override
  public int player() {
    return 0;
  }

  /** Out of step, the members have ages of up to ten rounds more. */
  @Override
  public long round() {
    return inStep ? round : round + 10;
  }

  @Override
  public int infoset(int member) {
    return member;
  }

  @Override
  public long updates(int member) {
    return round - 1 + (inStep ? 0 : 7 * member % 11);
  }

  @Override
  public boolean inStep() {
    return inStep;
  }
}

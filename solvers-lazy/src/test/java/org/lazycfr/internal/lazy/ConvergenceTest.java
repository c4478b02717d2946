package org.lazycfr.internal.lazy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lazycfr.internal.histories.SequenceForm.dot;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.Updates;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.histories.FlatGame;
import org.lazycfr.internal.histories.GameCompiler;
import org.lazycfr.internal.histories.HistoryXi;
import org.lazycfr.internal.numbered.Evaluator;
import org.lazycfr.internal.numbered.SequenceWeights;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.random.RandomGame;
import org.lazycfr.internal.run.SolverSetup;

/**
 * The inequalities of docs/convergence.md, on random games. They need every round's advantages,
 * which only the {@link Oracle} has. {@link LazyPropertiesTest} holds the solver to that.
 */
class ConvergenceTest {
  private static final int GAMES = Boolean.getBoolean("lazycfr.slow") ? 40 : 12;
  private static final int ROUNDS = 150;
  private static final double ROUNDING = 1e-9;

  /** ζ(1.5), rounded up. */
  private static final double ZETA = 2.6124;

  private final Catalog catalog = Catalog.onClassPath();

  /** An infoset as a round left it. Mass and advantages are totals since round 1. */
  private record Moment(
      double[] regrets, double[] strategy, double[] advantages, double mass, long updates) {
    static Moment of(OracleInfoset infoset) {
      return new Moment(
          infoset.regrets.clone(),
          infoset.strategy.clone(),
          infoset.allAdvantages.clone(),
          infoset.allMass,
          infoset.updates);
    }

    double[] positive() {
      return Arrays.stream(regrets).map(regret -> Math.max(0, regret)).toArray();
    }
  }

  /** An infoset's moments, from before round 1. */
  private record Trace(OracleInfoset infoset, List<Moment> moments) {
    /** The start, and the end of each finished segment. */
    List<Moment> updates() {
      return IntStream.rangeClosed(0, ROUNDS)
          .filter(
              round -> round == 0 || moments.get(round).updates > moments.get(round - 1).updates)
          .mapToObj(moments::get)
          .toList();
    }

    double greatestMass() {
      List<Moment> ends = updates();
      double greatest = moments.get(ROUNDS).mass - Iterables.getLast(ends).mass;
      for (int k = 1; k < ends.size(); k++) {
        greatest = Math.max(greatest, ends.get(k).mass - ends.get(k - 1).mass);
      }
      return greatest;
    }

    double path() {
      return IntStream.range(0, ROUNDS)
          .mapToDouble(round -> variation(moments.get(round), moments.get(round + 1)))
          .sum();
    }

    double weightedRegret(int gamma) {
      double[] sums = new double[infoset.strategy.length];
      for (int round = 1; round <= ROUNDS; round++) {
        double[] advantages =
            minus(moments.get(round).advantages, moments.get(round - 1).advantages);
        double weight = Math.pow(round, gamma);
        Arrays.setAll(sums, action -> sums[action] + weight * advantages[action]);
      }
      return Doubles.max(sums);
    }
  }

  private record Played(FlatGame game, List<Trace> traces, double nashConv, double range) {}

  private Played play(long seed, String minimizer, String policy, Updates updates, int gamma) {
    RandomGame rules = new RandomGame(seed);
    FlatGame game = GameCompiler.compile(NamedGame.of(rules));
    Oracle oracle =
        new Oracle(
            game,
            SolverSetup.resolve(
                catalog,
                "lazy-cfr",
                Map.of(
                    "minimizer",
                    minimizer,
                    "segmentation",
                    policy,
                    "updates",
                    updates.name(),
                    "averaging",
                    "" + gamma)));
    List<Trace> traces =
        oracle.infosets().stream()
            .map(infoset -> new Trace(infoset, Lists.newArrayList(Moment.of(infoset))))
            .toList();
    for (int round = 1; round <= ROUNDS; round++) {
      oracle.play(round);
      traces.forEach(trace -> trace.moments.add(Moment.of(trace.infoset)));
    }
    SequenceWeights average =
        (player, weights) ->
            oracle.infosets().stream()
                .filter(infoset -> infoset.player == player)
                .forEach(
                    infoset ->
                        System.arraycopy(
                            infoset.average,
                            0,
                            weights,
                            game.infosets(player).firstSequence(infoset.index),
                            infoset.average.length));
    HistoryTree tree = game.histories();
    DoubleSummaryStatistics payoffs =
        IntStream.range(0, tree.size())
            .filter(history -> tree.actor(history) == HistoryTree.TERMINAL)
            .mapToDouble(tree::payoff)
            .summaryStatistics();
    return new Played(
        game,
        traces,
        Evaluator.once(game, average).nashConv(),
        payoffs.getMax() - payoffs.getMin());
  }

  @ParameterizedTest
  @CsvSource({
    "rm, SIMULTANEOUS, 0",
    "rm, ALTERNATING, 0",
    "rm+, SIMULTANEOUS, 1",
    "rm+, ALTERNATING, 2",
    "discounted, SIMULTANEOUS, 2",
    "discounted, ALTERNATING, 3"
  })
  void everyStepHolds(String minimizer, Updates updates, int gamma) {
    double lost = minimizer.equals("discounted") ? ZETA : 0;
    for (long seed = 0; seed < GAMES; seed++) {
      Played run =
          play(
              seed, minimizer, seed % 2 == 0 ? "adaptive" : "threshold(reach=0.7)", updates, gamma);
      double[] regrets = new double[2];
      for (Trace trace : run.traces) {
        double mass = trace.greatestMass();
        double m = run.range * Math.sqrt(trace.infoset.strategy.length * mass * ROUNDS);
        double k = (1 + lost) * m + 4 * run.range * mass;
        assertSegments(trace, run.range, m, lost > 0);
        assertIntervals(trace, k, minimizer);
        assertPath(trace, m, lost);
        assertAtMost(trace.weightedRegret(gamma) / Math.pow(ROUNDS, gamma), k);
        regrets[trace.infoset.player] =
            Math.max(
                regrets[trace.infoset.player],
                trace.weightedRegret(gamma) / Math.pow(ROUNDS, gamma));
      }
      // Steps 3 and 4, with the greatest regret of an infoset in place of K, which is far above it.
      double regret =
          HistoryXi.of(run.game.infosets(0)) * regrets[0]
              + HistoryXi.of(run.game.infosets(1)) * regrets[1];
      double path =
          run.traces.stream()
              .filter(trace -> trace.infoset.player == 0)
              .mapToDouble(Trace::path)
              .sum();
      double alternation = updates == Updates.ALTERNATING ? run.range * (1 + path) : 0;
      assertAtMost(run.nashConv, (gamma + 1.0) / ROUNDS * (regret + alternation));
    }
  }

  /**
   * Steps 1 to 3 hold whatever is predicted. Once prediction has ended, so does step 4's premise.
   */
  @ParameterizedTest
  @CsvSource({"SIMULTANEOUS, 150", "ALTERNATING, 40"})
  void predictionCostsAConstantFactor(Updates updates, int until) {
    double prediction = 1.5;
    double negative = 0.67;
    double zetaOfTwo = Math.PI * Math.PI / 6;
    for (long seed = 0; seed < GAMES; seed++) {
      Played run = play(seed, "wary(until=" + until + ")", "adaptive", updates, 5);
      for (Trace trace : run.traces) {
        List<Moment> ends = trace.updates();
        double[] earlier = new double[trace.infoset.strategy.length];
        for (int k = 1; k < ends.size(); k++) {
          double[] before = ends.get(k - 1).positive();
          double[] after = ends.get(k).positive();
          double[] advantages = minus(ends.get(k).advantages, ends.get(k - 1).advantages);
          boolean predicted = trace.moments.indexOf(ends.get(k - 1)) <= until;
          double error = predicted ? prediction * norm(earlier) * norm(advantages) : 0;
          assertAtMost(
              dot(after, after), dot(before, before) + dot(advantages, advantages) + 2 * error);
          if (!predicted) {
            assertAtMost(Math.abs(dot(before, advantages)), 0);
          }
          earlier = advantages;
        }
        double mass = trace.greatestMass();
        double m = run.range * Math.sqrt((1 + 2 * prediction) * earlier.length * mass * ROUNDS);
        double k = (1 + zetaOfTwo) * m + (2 + 1 / (1 - negative)) * run.range * mass;
        assertIntervals(trace, k, "wary");
        assertAtMost(trace.weightedRegret(5) / Math.pow(ROUNDS, 5), k);
      }
    }
  }

  /** Step 1, the floor of step 2, and the single turn of step 4. */
  private static void assertSegments(Trace trace, double range, double m, boolean discounts) {
    List<Moment> ends = trace.updates();
    for (int k = 1; k < ends.size(); k++) {
      double[] before = ends.get(k - 1).positive();
      double[] after = ends.get(k).positive();
      double[] advantages = minus(ends.get(k).advantages, ends.get(k - 1).advantages);
      double kept = discounts ? 1 / (1 + Math.pow(Math.max(1, k - 1), -1.5)) : 1;
      for (double advantage : advantages) {
        assertAtMost(Math.abs(advantage), range * (ends.get(k).mass - ends.get(k - 1).mass));
      }
      assertAtMost(Math.abs(dot(before, advantages)), 0);
      assertAtMost(
          dot(after, after), kept * kept * dot(before, before) + dot(advantages, advantages));
      assertAtMost(norm(after), m);
      assertAtMost(kept * dot(before, before), dot(after, before));
      if (norm(before) > ROUNDING) {
        assertAtMost(
            variation(ends.get(k - 1), ends.get(k)),
            Math.sqrt(after.length) * angle(before, after));
      }
    }
    if (discounts) {
      assertAtMost(
          ends.stream().mapToDouble(end -> -Doubles.min(end.regrets)).max().orElseThrow(),
          2 * range * trace.greatestMass());
    }
  }

  /** Step 2. With rm, only intervals from round 1 are bounded. */
  private static void assertIntervals(Trace trace, double k, String minimizer) {
    for (int action = 0; action < trace.infoset.strategy.length; action++) {
      double lowest = 0;
      double greatest = 0;
      for (Moment moment : trace.moments) {
        greatest = Math.max(greatest, moment.advantages[action] - lowest);
        lowest = minimizer.equals("rm") ? 0 : Math.min(lowest, moment.advantages[action]);
      }
      assertAtMost(greatest, k);
    }
  }

  /** The sums of step 4. */
  private static void assertPath(Trace trace, double m, double lost) {
    List<double[]> positive =
        trace.updates().stream()
            .map(Moment::positive)
            .dropWhile(regrets -> norm(regrets) == 0)
            .toList();
    if (positive.isEmpty() || norm(positive.get(0)) < ROUNDING) {
      return;
    }
    double budget = 2 * (Math.log(m / norm(positive.get(0))) + lost);
    assertAtMost(
        IntStream.range(1, positive.size())
            .mapToDouble(k -> Math.pow(angle(positive.get(k - 1), positive.get(k)), 2))
            .sum(),
        budget);
    assertAtMost(trace.path(), 1 + Math.sqrt(trace.infoset.strategy.length * ROUNDS * budget));
  }

  /** Step 5. */
  @ParameterizedTest
  @CsvSource({
    "threshold(reach=0.7), 0.7, 0, 0, 1",
    "periodic(every=3), 3, 0, 0, 1",
    "adaptive, 0, 0.03, 2, 0.5",
    "focused, 0, 0.64, 3, 0.6667"
  })
  void aSegmentOutgrowsItsParentsByWhatThePolicyLetsWait(
      String policy, double fixed, double ofChance, double wait, double power) {
    for (long seed = 0; seed < GAMES; seed++) {
      for (Trace trace : play(seed, "discounted", policy, Updates.ALTERNATING, 3).traces) {
        double step =
            fixed
                + ofChance * Math.max(1, trace.infoset.chanceMass)
                + wait * Math.pow(ROUNDS, power);
        assertAtMost(trace.greatestMass(), 1 + trace.infoset.depth * step);
      }
    }
  }

  private static void assertAtMost(double actual, double bound) {
    assertThat(actual).isLessThanOrEqualTo(bound + ROUNDING * (1 + Math.abs(bound)));
  }

  private static double variation(Moment one, Moment other) {
    return Arrays.stream(minus(one.strategy, other.strategy)).map(Math::abs).sum() / 2;
  }

  /** By the chord, since an arc cosine loses small angles. */
  private static double angle(double[] one, double[] other) {
    return 2 * Math.asin(norm(minus(unit(one), unit(other))) / 2);
  }

  private static double[] unit(double[] vector) {
    return Arrays.stream(vector).map(x -> x / norm(vector)).toArray();
  }

  private static double norm(double[] vector) {
    return Math.sqrt(dot(vector, vector));
  }

  private static double[] minus(double[] one, double[] other) {
    return IntStream.range(0, one.length).mapToDouble(i -> one[i] - other[i]).toArray();
  }
}

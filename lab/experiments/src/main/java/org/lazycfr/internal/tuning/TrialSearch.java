package org.lazycfr.internal.tuning;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lazycfr.internal.results.Tables;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.run.Limits;
import org.lazycfr.internal.suite.Span;
import org.lazycfr.internal.suite.TuningPlan;

/** One entry's trials, a generation at a time. A trial depends on earlier generations alone. */
final class TrialSearch {
  /** A run is cut short at so many times what the best trial spent on it. */
  private static final double PATIENCE = 3;

  /** The clock is read too seldom for a shorter limit to be fair. */
  private static final double LEAST_SECONDS = 0.05;

  /** The limit of a run that has no other, and no best trial to go by. */
  private static final long FIRST_NODES = 1_000_000_000;

  /** Above the logarithm of any score. */
  private static final double WORST = 1000;

  private final TuningPlan plan;
  private final TuningPlan.Subject subject;
  private final List<Trial> trials = new ArrayList<>();
  private final Map<Map<String, Double>, Trial> byValues = new HashMap<>();
  private List<Map<String, Double>> generation = List.of();

  TrialSearch(TuningPlan plan, TuningPlan.Subject subject) {
    this.plan = plan;
    this.subject = subject;
  }

  TuningPlan.Subject subject() {
    return subject;
  }

  List<Trial> trials() {
    return trials;
  }

  Optional<Trial> best() {
    return trials.stream()
        .min(Trial.BEST_FIRST)
        .filter(trial -> trial.status() != Trial.Status.FAILED);
  }

  /** Draws a generation, and returns its runs. Values that have been tried need none. */
  List<Task> nextRuns() {
    List<Double> scores =
        trials.stream().map(trial -> Math.min(Math.log(trial.score()), WORST)).toList();
    double[] start = subject.spans().stream().mapToDouble(Span::shareOfStart).toArray();
    generation =
        CmaesGenerations.next(plan.seed(), start, scores).stream()
            .limit(plan.trials() - trials.size())
            .map(this::valuesAt)
            .toList();
    return untried().stream()
        .flatMap(
            values -> IntStream.range(0, subject.tasks().size()).mapToObj(run -> task(values, run)))
        .toList();
  }

  /** Takes the results of {@link #nextRuns}, in their order. */
  void score(Iterator<Tables.Row> results) {
    for (Map<String, Double> values : untried()) {
      byValues.put(
          values,
          Trial.of(
              values,
              ImmutableList.copyOf(Iterators.limit(results, subject.tasks().size())),
              plan.by()));
    }
    generation.forEach(values -> trials.add(Objects.requireNonNull(byValues.get(values))));
  }

  private List<Map<String, Double>> untried() {
    return generation.stream().distinct().filter(values -> !byValues.containsKey(values)).toList();
  }

  private Map<String, Double> valuesAt(double[] shares) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int i = 0; i < shares.length; i++) {
      Span span = subject.spans().get(i);
      values.put(span.column(), trials.isEmpty() ? span.start() : span.at(shares[i]));
    }
    return values;
  }

  private Task task(Map<String, Double> values, int run) {
    Task task = subject.with(values, subject.tasks().get(run));
    Limits limits = task.spec().limits();
    if (limits.onlyTarget()) {
      limits = limits.atMost("max_nodes", (double) FIRST_NODES);
    }
    if (best().isPresent()) {
      double most = PATIENCE * best().get().spent().get(run);
      limits =
          switch (plan.by()) {
            case SECONDS -> limits.atMost("max_time", Math.max(most, LEAST_SECONDS));
            case ROUNDS -> limits.atMost("rounds", Math.max(most, 1));
            default -> limits.atMost("max_nodes", Math.max(most, 1));
          };
    }
    return task.chosen(task.spec().withLimits(limits));
  }
}

package org.lazycfr.internal.suite;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.results.FigurePlan;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.yaml.Yaml;

/**
 * A checked suite, expanded into its runs, game by game.
 *
 * @param baseline the label of the series that speed-ups are measured against, or empty
 * @param catalog what is installed, the suite's own plugins included
 */
public record Suite(
    String name,
    String baseline,
    List<Task> tasks,
    List<FigurePlan> figures,
    TuningPlan tuning,
    Catalog catalog) {
  static final int MAX_RUNS = 10_000;

  /** This suite with the change applied to each run. */
  public Suite with(UnaryOperator<Task> change) {
    return new Suite(name, baseline, tasks.stream().map(change).toList(), figures, tuning, catalog);
  }

  /** The suite's runs, and the runs of one trial of each tuned entry. */
  public List<Task> withTrials() {
    return Stream.concat(
            tasks.stream(), tuning.subjects().stream().flatMap(subject -> subject.tasks().stream()))
        .toList();
  }

  /** Refuses a suite as soon as any part of it would make more runs than the limit. */
  static void checkCount(long runs, Yaml where) {
    if (runs > MAX_RUNS) {
      throw where.place().error("the suite has more than the limit of " + MAX_RUNS + " runs");
    }
  }
}

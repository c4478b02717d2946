package org.lazycfr.internal.suite;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.results.WorkUnit;
import org.lazycfr.internal.run.SolvingMethod;

/**
 * What a suite's {@code tune} asks for.
 *
 * @param trials the number of trials for each tuned entry
 * @param games the labels of the games that trials are run on
 * @param alsoTested the labels of the suite's own games that are also tuned on
 */
public record TuningPlan(
    int trials,
    WorkUnit by,
    long seed,
    List<String> games,
    List<String> alsoTested,
    List<Subject> subjects) {
  static final TuningPlan NONE =
      new TuningPlan(0, WorkUnit.NODES, 0, List.of(), List.of(), List.of());

  /**
   * A solver entry with spans.
   *
   * @param method its method, given the spans' values by column
   * @param tasks the runs of one trial, whose method has yet to get those values
   */
  public record Subject(
      String label,
      List<Span> spans,
      Function<Map<String, Double>, SolvingMethod> method,
      List<Task> tasks) {
    /** One of this entry's tasks, with the values in the place of its spans. */
    public Task with(Map<String, Double> values, Task task) {
      return task.tuned(method.apply(values), spans.toString());
    }
  }
}

package org.lazycfr.internal.tuning;

import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.results.Tables;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.results.TuningResult;
import org.lazycfr.internal.suite.Span;
import org.lazycfr.internal.suite.TuningPlan;
import org.lazycfr.internal.text.CsvWriter;
import org.lazycfr.internal.text.Display;

/**
 * Searches all of a suite's spans. It keeps no state of its own on disk: run again, it draws the
 * same trials, and finds their runs done.
 */
public final class Tuner {
  private final TuningPlan plan;
  private final List<TrialSearch> searches;

  public Tuner(TuningPlan plan) {
    this.plan = plan;
    searches = plan.subjects().stream().map(subject -> new TrialSearch(plan, subject)).toList();
  }

  /** The number of trials so far, over all entries. */
  public int trials() {
    return searches.stream().mapToInt(search -> search.trials().size()).sum();
  }

  public boolean isDone() {
    return trials() == plan.trials() * searches.size();
  }

  /** The runs of each entry's next generation. */
  public List<Task> nextRuns() {
    return searches.stream().flatMap(search -> search.nextRuns().stream()).toList();
  }

  /** Takes the results of {@link #nextRuns}, in their order. */
  public void score(List<Tables.Row> results) {
    Iterator<Tables.Row> left = results.iterator();
    searches.forEach(search -> search.score(left));
  }

  /** Each entry's best trial so far. */
  public TuningResult result() {
    List<TuningResult.Best> chosen = new ArrayList<>();
    for (TrialSearch search : searches) {
      search
          .best()
          .ifPresent(
              best ->
                  chosen.add(
                      new TuningResult.Best(
                          search.subject().label(),
                          search.trials().indexOf(best) + 1,
                          best.texts(),
                          best.score())));
    }
    return searches.isEmpty()
        ? TuningResult.NONE
        : new TuningResult(plan.by().key(), plan.trials(), plan.games(), plan.alsoTested(), chosen);
  }

  /** What the user should know of the trials. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (TrialSearch search : searches) {
      String label = "'" + search.subject().label() + "'";
      List<Trial> failed =
          search.trials().stream().filter(trial -> trial.status() == Trial.Status.FAILED).toList();
      if (!failed.isEmpty()) {
        warnings.add(
            Display.plural(failed.size(), "trial")
                + " of "
                + label
                + " failed. The first: "
                + failed.get(0).error());
      }
      if (search.best().filter(best -> best.status() == Trial.Status.CUT).isPresent()) {
        warnings.add(
            "no trial of "
                + label
                + " reached the target on every game, so its scores are estimates. Give 'tune' a 'stop' with a looser target, or with more max_nodes.");
      }
    }
    return warnings;
  }

  /** A task of the suite itself, with the best values in the place of any spans. */
  public Task settle(Task task) {
    for (TrialSearch search : searches) {
      if (search.subject().label().equals(task.label())) {
        Trial best =
            search
                .best()
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "every trial of '" + task.label() + "' failed: see " + Tables.TRIALS));
        return search.subject().with(best.values(), task);
      }
    }
    return task;
  }

  /** Writes trials.csv. */
  public void write(Path file) {
    List<String> spans =
        plan.subjects().stream()
            .flatMap(subject -> subject.spans().stream())
            .map(Span::column)
            .distinct()
            .toList();
    List<String> columns =
        Stream.of(List.of("label", "trial"), spans, List.of("score", "status", "error"))
            .flatMap(List::stream)
            .toList();
    CsvWriter.save(
        file,
        columns,
        searches.stream()
            .flatMap(
                search ->
                    IntStream.range(0, search.trials().size()).mapToObj(i -> cells(search, i))));
  }

  private static Map<String, Object> cells(TrialSearch search, int index) {
    Trial trial = search.trials().get(index);
    Map<String, Object> cells = new HashMap<>(Maps.transformValues(trial.texts(), BigDecimal::new));
    cells.put("label", search.subject().label());
    cells.put("trial", index + 1);
    cells.put("score", trial.score());
    cells.put("status", Spec.format(trial.status()));
    cells.put("error", Display.oneLine(trial.error()));
    return cells;
  }
}

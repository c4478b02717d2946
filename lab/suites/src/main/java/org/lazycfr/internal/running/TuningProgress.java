package org.lazycfr.internal.running;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lazycfr.internal.backend.Backend;
import org.lazycfr.internal.backend.RunWatcher;
import org.lazycfr.internal.console.Console;
import org.lazycfr.internal.console.ProgressLine;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.identity.RunLocator;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.results.TuningResult;
import org.lazycfr.internal.suite.SuiteState;
import org.lazycfr.internal.suite.TuningPlan;
import org.lazycfr.internal.text.Display;
import org.lazycfr.internal.tuning.Tuner;

/** Runs a tuning's trials on a backend, and tells of each that is its entry's best so far. */
public final class TuningProgress implements AutoCloseable {
  private final CommandContext context;
  private final TuningPlan plan;
  private final ProgressLine progressLine;

  /** Every generation comes back to every game. */
  private final Cache<Object, GameForm> games = CacheBuilder.newBuilder().softValues().build();

  TuningProgress(CommandContext context, TuningPlan plan) {
    this.context = context;
    this.plan = plan;
    progressLine =
        new ProgressLine(
            context.console(), "trials", (long) plan.trials() * plan.subjects().size());
  }

  public static String describe(TuningPlan plan) {
    return "tuning %s by %s on %s, with %s each"
        .formatted(
            plan.subjects().stream()
                .map(subject -> "'" + subject.label() + "'")
                .collect(Collectors.joining(", ")),
            plan.by().key(),
            String.join(", ", plan.games()),
            Display.plural(plan.trials(), "trial"));
  }

  public static Stream<String> warnings(TuningPlan plan) {
    return plan.alsoTested().stream()
        .map(
            game ->
                "warning: "
                    + game
                    + " is among the tuning games, so it is no test of what is tuned. The report marks it.");
  }

  /** Goes on until the tuner is done, or the command is interrupted. */
  void tune(Tuner tuner, Backend backend, RunLocator locator, SuiteChoices choices, Path table) {
    Console console = context.console();
    console.say(describe(plan));
    warnings(plan).forEach(console::say);
    context.interruption().defer(true);
    while (!tuner.isDone()) {
      progressLine.showAtOnce(tuner.trials());
      SuiteState state =
          new SuiteState(
              tuner.nextRuns().stream()
                  .map(task -> task.on(locator.asStored(task.spec().game())))
                  .map(task -> choices.withForm(task, locator))
                  .toList(),
              locator);
      if (!state.unfinished().isEmpty()) {
        backend.run(state.unfinished(), new Quiet(state));
      }
      if (context.interruption().requested()) {
        return;
      }
      tuner.score(state.rows());
      tuner.write(table);
      for (TuningResult.Best best : tuner.result().chosen()) {
        console.sayOnce(
            Display.oneLine(
                "%s, trial %s: %s %s with %s"
                    .formatted(
                        best.label(),
                        best.trial(),
                        Display.number(best.score()),
                        plan.by().key(),
                        Spec.describe(Collections.unmodifiableMap(best.values())))));
      }
    }
    tuner.warnings().forEach(warning -> console.say("warning: " + warning));
  }

  @Override
  public void close() {
    progressLine.close();
  }

  /** Notes how each run ends, and prints nothing: there are hundreds. */
  private final class Quiet implements Backend.Listener, RunWatcher {
    private final SuiteState state;

    Quiet(SuiteState state) {
      this.state = state;
    }

    @Override
    public boolean interrupted() {
      return context.interruption().requested();
    }

    @Override
    public GameForm compile(Task task) {
      return games
          .asMap()
          .computeIfAbsent(task.spec().compilation(), key -> context.games().compile(task));
    }

    @Override
    public RunWatcher started(Task task) {
      return this;
    }

    @Override
    public void ended(Backend.Job job, RunRecord record) {
      state.update(job, record);
    }

    @Override
    public void failed(Backend.Job job, String error) {
      state.update(job, RunRecord.failed(job.task(), error));
    }
  }
}

package org.lazycfr.internal.running;

import java.nio.file.Path;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Parameter;
import org.lazycfr.internal.backend.Backend;
import org.lazycfr.internal.backend.LocalBackend;
import org.lazycfr.internal.console.Console;
import org.lazycfr.internal.identity.RunLocator;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.results.ResultFolder;
import org.lazycfr.internal.results.Tables;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.results.TuningResult;
import org.lazycfr.internal.results.UnfinishedSuite;
import org.lazycfr.internal.suite.Suite;
import org.lazycfr.internal.suite.SuiteFolder;
import org.lazycfr.internal.suite.SuiteState;
import org.lazycfr.internal.tuning.Tuner;

/**
 * Carries out a suite, from its tuning to its report.
 *
 * @param jobs the most runs at a time, or 0 for the default
 * @param master Spark's, or null for this machine
 */
public record SuiteRunner(
    CommandContext context, int jobs, @Nullable String master, boolean afresh) {
  public static final Parameter<Integer> JOBS = Parameter.integer("jobs", 1, 1024, "");

  public static final Path RESULTS = Path.of("results");

  private static final String INTERRUPTED = "interrupted: run the same command again to resume";

  /** Where a suite's results go unless the user says. */
  public static Path usualFolder(SuiteFolder owner, Path results, boolean onOtherGames) {
    return onOtherGames ? owner.byNameUnder(results) : owner.under(results);
  }

  /** Returns whether every run has ended, and every file is written. */
  public boolean run(SuiteFolder owner, Path path) {
    Console console = context.console();
    owner.suite().catalog().warnings().forEach(console::sayOnce);
    for (Task task : owner.suite().withTrials()) {
      task.spec().limits().noteOnTimeLimit().ifPresent(console::sayOnce);
    }
    SuiteChoices choices = new SuiteChoices(context, master == null);
    Suite suite = owner.suite().with(choices::withSolver);
    Provenance provenance = new Provenance();
    try (Backend backend = backend(suite, provenance);
        OutFolder folder = new OutFolder(context, path, afresh)) {
      owner.requireOurs(folder.results());
      Tuner tuner = new Tuner(suite.tuning());
      if (!tuner.isDone()) {
        owner.claim(folder.results(), TuningResult.NONE);
        try (ResultFolder trials =
                ResultFolder.open(path.resolve(ResultFolder.TUNING), console::sayOnce);
            TuningProgress progress = new TuningProgress(context, suite.tuning())) {
          RunLocator locator = folder.locator(trials, suite.catalog(), provenance, true);
          progress.tune(tuner, backend, locator, choices, path.resolve(Tables.TRIALS));
        }
      }
      if (!tuner.isDone()) {
        console.say(INTERRUPTED);
        return false;
      }
      RunLocator locator = folder.locator(suite.catalog(), provenance, true);
      Suite settled =
          suite
              .with(tuner::settle)
              .with(task -> task.on(locator.asStored(task.spec().game())))
              .with(task -> choices.withForm(task, locator));
      SuiteState state = new SuiteState(settled.tasks(), locator);
      owner.claim(folder.results(), tuner.result());
      folder.keepInputs(Optional.of(owner.file()), suite.withTrials(), suite.catalog());
      return play(state, backend, folder);
    }
  }

  private boolean play(SuiteState state, Backend backend, OutFolder folder) {
    Path path = folder.results().path();
    UnfinishedSuite.mark(path, state.rows());
    context.interruption().defer(true);
    try (SuiteProgress progress = new SuiteProgress(context, state, path)) {
      if (!state.unfinished().isEmpty()) {
        backend.run(state.unfinished(), progress);
      }
    }
    folder.writeTables(state.rows());
    SuiteSummary summary = new SuiteSummary(context, state);
    summary.print();
    if (context.interruption().requested()) {
      context.console().say(INTERRUPTED);
    } else if (folder.getsReport()) {
      folder.drawReport(report -> context.console().out().println("report: " + report));
    }
    boolean sound = summary.reportFaults(path);
    folder.files().finish();
    return sound && !context.interruption().requested();
  }

  private Backend backend(Suite suite, Provenance provenance) {
    if (master == null) {
      return new LocalBackend(provenance, Math.max(1, jobs));
    }
    return ServiceLoader.load(Backend.Cluster.class, SuiteRunner.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "this build has no Spark. Use ./lazycfr in a checkout, or give lazycfr-spark.jar to spark-submit: see docs/scaling.md."))
        .at(master, suite.catalog().jars(), jobs);
  }
}

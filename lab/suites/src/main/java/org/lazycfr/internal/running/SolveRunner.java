package org.lazycfr.internal.running;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lazycfr.internal.backend.PageWriter;
import org.lazycfr.internal.backend.RunDestination;
import org.lazycfr.internal.backend.RunWatcher;
import org.lazycfr.internal.backend.StoredRun;
import org.lazycfr.internal.checkpoint.CheckpointFile;
import org.lazycfr.internal.console.RunProgress;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.identity.RunLocator;
import org.lazycfr.internal.identity.RunPlace;
import org.lazycfr.internal.identity.StoredMethod;
import org.lazycfr.internal.page.GameDetails;
import org.lazycfr.internal.page.StrategyPage;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.results.Manifest;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.results.ResultFolder;
import org.lazycfr.internal.results.RunFolder;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.results.Tables;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.run.BuildLimit;
import org.lazycfr.internal.run.Ending;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.PreparedRun;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunRequest;
import org.lazycfr.internal.run.RunSpec;
import org.lazycfr.internal.text.Display;

/**
 * Carries out one run, in memory or in a result folder from which it can be resumed.
 *
 * @param asked the task that the request stands for, before anything is chosen or looked up in a
 *     folder
 */
public record SolveRunner(
    CommandContext context, RunRequest request, Task asked, Listener listener) {
  /** Is told how the run goes. */
  public interface Listener {
    /** Called once the solver and the form are settled. */
    default void chosen(RunSpec spec) {}

    /** Called before anything is stored, so that a full disk cannot lose the result. */
    default void solved(RunRecord record, GameForm game, Run run) {}
  }

  public RunRecord solveInMemory() {

    PreparedRun prepared = prepare(asked);
    Task task = withSpec(prepared.spec());
    try (Run run = prepared.start(new Engine(), task.threads())) {
      return play(
          task, prepared.game(), run, watcher -> RunRecord.of(task, Map.of(), run.solve(watcher)));
    }
  }

  public RunRecord solveInto(Path path, boolean resume, boolean afresh) {
    Provenance provenance = new Provenance();
    provenance.noteInputs(asked.spec());
    try (OutFolder folder = new OutFolder(context, path, afresh)) {
      Tables.Row row = solveAndStore(folder, provenance, resume && !afresh);
      conclude(folder, row);
      return row.record();
    } catch (CheckpointFile.Unusable e) {
      throw SolveFolder.refusal(String.valueOf(e.getMessage()));
    }
  }

  /** Once this returns, nothing holds the run or its game, so the report has the whole heap. */
  private Tables.Row solveAndStore(OutFolder folder, Provenance provenance, boolean resume) {
    Catalog catalog = asked.spec().method().catalog();
    ResultFolder results = folder.results();
    RunLocator locator = folder.locator(catalog, provenance, false);
    RunSpec spec =
        request
            .withStoredMethod(storedChoices(StoredMethod.in(results)))
            .spec(catalog)
            .withLocks(asked.spec().locks());
    Task known = withSpec(spec.withGame(locator.asStored(spec.game())));
    // A folder can be refused before the game is compiled, unless that is needed to choose the
    // solver or the form.
    Supplier<PreparedRun> prepared = Suppliers.memoize(() -> prepare(known));
    Task task =
        known.spec().isOpen() || BuildLimit.mayGrow(known.spec())
            ? withSpec(prepared.get().spec())
            : known;
    RunPlace place =
        new SolveFolder(results, task, context.console()::sayOnce).place(locator, resume);
    GameForm game = prepared.get().game();
    provenance.requireUnchanged(task.spec().game());
    results.describe(new Manifest(task.title(), ""));
    // A run that could not write down its identity would never be found again.
    place.claim(List.of());
    folder.keepInputs(Optional.empty(), List.of(task), catalog);
    GameDetails details = new GameDetails(task.spec().game());
    StoredRun stored = new StoredRun(task, game, RunDestination.at(place), provenance);
    RunRecord record;
    try (Run run = prepared.get().start(new Engine(), task.threads())) {
      RunRecord played = play(task, game, run, watcher -> stored.solve(run, watcher));
      PageWriter.Plan page =
          new PageWriter.Plan(
              results.path().resolve(ResultFolder.STRATEGY_PAGE),
              (form, profile) -> new StrategyPage(details, form, profile));
      try (RunWatcher watcher =
          new RunProgress(context.console(), context.interruption(), task, true)) {
        Runnable report = () -> reportEarly(folder, new Tables.Row(task, place.folder(), played));
        record = stored.filesOf(run, watcher).storeResumable(played, Optional.of(page), report);
      }
    }
    return new Tables.Row(task, place.folder(), record);
  }

  private Task withSpec(RunSpec spec) {
    return new Task(
        asked.game(),
        spec.method().shortSpec().toString(),
        spec,
        asked.streets(),
        asked.checkpointSeconds(),
        asked.threads());
  }

  /** What lazycfr chose for the run in the folder stays chosen, whatever the heap is now. */
  private Map<String, String> storedChoices(Map<String, String> method) {
    if (request.leavesMethodOpen()) {
      return method;
    }
    return BuildLimit.mayGrow(asked.spec()) ? Maps.filterKeys(method, "form"::equals) : Map.of();
  }

  private void conclude(OutFolder folder, Tables.Row row) {
    folder.files().add(row.record().error());
    folder.writeTables(List.of(row));
    if (folder.getsReport()) {
      if (folder.files().problems().isEmpty()) {
        context
            .console()
            .say(
                "the result is saved; drawing its report, which 'lazycfr report' can also do later");
      }
      folder.drawReport(report -> sayWritten(report, row.folder()));
    }
    if (!folder.files().problems().isEmpty()) {
      context.console().say("not everything is saved. To try again, add --resume.");
    }
    folder.files().finish();
    if (context.interruption().requested()) {
      context
          .console()
          .say(
              "saved a checkpoint in "
                  + row.folder().path()
                  + ". Add --resume to go on, or run 'lazycfr report' for a report of the run so far.");
    }
  }

  /** A user need not wait for the strategy to see the report, which is drawn again after it. */
  private void reportEarly(OutFolder folder, Tables.Row row) {
    if (row.record().outcome().reason() == Ending.MEMORY) {
      // The heap has no room for a report while the run is in it.
      return;
    }
    folder.writeTables(List.of(row));
    if (folder.getsReport()) {
      folder.drawReport(report -> sayWritten(report, row.folder()));
    }
  }

  private void sayWritten(Path report, RunFolder run) {
    Path page = report.resolveSibling(ResultFolder.STRATEGY_PAGE);
    context
        .console()
        .say(
            "wrote "
                + report
                + (Files.exists(page) ? ", " + page : "")
                + (Files.exists(run.trace()) ? ", " + run.trace() : "")
                + run.strategy().map(file -> " and " + file).orElse(""));
  }

  private PreparedRun prepare(Task task) {
    PreparedRun prepared = context.games().prepare(task.game(), task.spec(), task.threads());
    listener.chosen(prepared.spec());
    GameForm game = context.games().noteTarget(task.game(), task.spec(), prepared.game());
    context.interruption().defer(true);
    context
        .console()
        .say(
            game.infosetCount() > 0
                ? "compiled %s: %s and %s in %s"
                    .formatted(
                        task.game(),
                        game.describeSize(),
                        Display.plural(game.infosetCount(), "infoset"),
                        Display.seconds(game.compileSeconds()))
                : task.game() + " has " + game.describeSize());
    if (!prepared.reason().isEmpty()) {
      context.console().say(prepared.reason());
    }
    return prepared;
  }

  private RunRecord play(Task task, GameForm game, Run run, Function<RunWatcher, RunRecord> solve) {
    RunRecord record;
    try (RunWatcher watcher =
        new RunProgress(context.console(), context.interruption(), task, true)) {
      record = solve.apply(watcher);
    }
    listener.solved(record, game, run);
    context.console().out().flush();
    record.notes().forEach(context.console()::say);
    record.caveat().ifPresent(context.console()::say);
    if (record.outcome().reason() == Ending.PRECISION) {
      game.form().adviceOnStalling().ifPresent(context.console()::say);
    }

    return record;
  }
}

package org.lazycfr.internal.cli;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.backend.PageWriter;
import org.lazycfr.internal.backend.RunDestination;
import org.lazycfr.internal.backend.RunWatcher;
import org.lazycfr.internal.backend.StoredRun;
import org.lazycfr.internal.checkpoint.CheckpointFile;
import org.lazycfr.internal.console.RunProgress;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.identity.RunLocator;
import org.lazycfr.internal.identity.RunPlace;
import org.lazycfr.internal.identity.StoredMethod;
import org.lazycfr.internal.page.StrategyPage;
import org.lazycfr.internal.parallel.ThreadTeam;
import org.lazycfr.internal.results.Manifest;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.results.ResultFolder;
import org.lazycfr.internal.results.RunFolder;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.results.Tables;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.run.BuildLimit;
import org.lazycfr.internal.run.Durations;
import org.lazycfr.internal.run.Ending;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.PreparedRun;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunSpec;
import org.lazycfr.internal.running.OutFolder;
import org.lazycfr.internal.running.SolveFolder;
import org.lazycfr.internal.text.Display;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Solves one game with one solver. */
@Command(
    name = "solve",
    description = "Solve a game, until the first limit is met. Ctrl-C prints the result so far.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = RootCommand.EXAMPLES,
    footer = {
      "  lazycfr solve leduc-10",
      "  lazycfr solve leduc --solver cfr+ --rounds 1000 --json",
      "  lazycfr solve leduc-5 --solver lazy-cfr --segmentation 'threshold(reach=0.1)'",
      "  lazycfr solve leduc-12 --out results/big --resume --target 1e-4"
    })
final class SolveCommand implements Callable<Integer> {

  @ParentCommand RootCommand root;

  @Parameters(paramLabel = "GAME", description = RootCommand.GAME_HELP)
  String gameSpec = "";

  @Mixin SolveOptions options;

  @Mixin LockOption lock = new LockOption();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads. It never changes a result. Default: all cores.")
  String threads = Integer.toString(Runtime.getRuntime().availableProcessors());

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the strategy, a checkpoint and a report to this folder.")
  @Nullable Path out;

  @Option(
      names = "--resume",
      description = "Go on from the checkpoint in --out, perhaps to other limits.")
  boolean resume;

  @Option(names = "--afresh", description = RootCommand.AFRESH_HELP)
  boolean afresh;

  @Option(
      names = "--checkpoint-every",
      paramLabel = "TIME",
      description = "The time between checkpoints. Default: a minute or more.")
  @Nullable String checkpointEvery;

  @Option(
      names = "--streets",
      paramLabel = "N",
      description =
          "Write only the first N streets to strategy.csv, and with 0 no file. The checkpoint holds them all.")
  @Nullable String streets;

  @Option(names = "--json", description = "Print the result as JSON.")
  boolean json;

  @Override
  public Integer call() {

    if (out == null
        && (resume || afresh || checkpointEvery != null || streets != null || options.traces())) {
      throw new BadInputException(
          "--resume, --afresh, --streets, --trace and --checkpoint-every need --out, the folder of the checkpoint");
    }
    RunRecord record = out == null ? solveInMemory() : solveInto(out);
    return record.status().equals(RunRecord.DONE) && !root.interruption().requested()
        ? Main.DONE
        : Main.FAILED;
  }

  private Task task(Map<String, String> storedMethod) {
    return task(
        options
            .request(gameSpec, storedMethod)
            .spec(root.installation().catalog())
            .withLocks(lock.locks()));
  }

  private Task task(RunSpec spec) {
    return new Task(
        LockOption.describe(gameSpec.strip(), spec.locks()),
        spec.method().shortSpec().toString(),
        spec,
        streets == null ? StrategyProfile.ALL_STREETS : Task.STREETS.parse(streets),
        checkpointEvery == null ? 0 : Durations.seconds("checkpoint-every", checkpointEvery),
        ThreadTeam.THREADS.parse(threads));
  }

  private RunRecord solveInMemory() {
    PreparedRun prepared = prepare(task(Map.of()));
    Task task = task(prepared.spec());
    try (Run run = prepared.start(new Engine(), task.threads())) {
      return play(
          task, prepared.game(), run, watcher -> RunRecord.of(task, Map.of(), run.solve(watcher)));
    }
  }

  private RunRecord solveInto(Path path) {
    // Bad input is refused before the folder is touched.
    Task asked = task(Map.of());
    Provenance provenance = new Provenance();
    provenance.noteInputs(asked.spec());
    try (OutFolder folder = new OutFolder(root.context(), path, afresh)) {
      ResultFolder results = folder.results();
      RunLocator locator = folder.locator(root.installation().catalog(), provenance, false);
      RunSpec spec = task(storedChoices(StoredMethod.in(results), asked)).spec();
      Task known = task(spec.withGame(folder.asStored(spec.game(), locator)));
      // A folder can be refused before the game is compiled, unless that is needed to choose the
      // solver or the form.
      Supplier<PreparedRun> prepared = Suppliers.memoize(() -> prepare(known));
      Task task =
          known.spec().isOpen() || BuildLimit.mayGrow(known.spec())
              ? task(prepared.get().spec())
              : known;
      RunPlace place =
          new SolveFolder(results, task, root.console()::sayOnce).place(locator, resume && !afresh);
      GameForm game = prepared.get().game();
      provenance.requireUnchanged(task.spec().game());
      results.describe(new Manifest(task.title(), ""));
      folder.keepInputs(Optional.empty(), List.of(task), root.installation().catalog());
      StoredRun stored = new StoredRun(task, game, RunDestination.at(place), provenance);
      RunRecord record;
      try (Run run = prepared.get().start(new Engine(), task.threads())) {
        RunRecord played = play(task, game, run, watcher -> stored.solve(run, watcher));
        PageWriter.Plan page =
            new PageWriter.Plan(path.resolve(ResultFolder.STRATEGY_PAGE), StrategyPage::new);
        try (RunWatcher watcher =
            new RunProgress(root.console(), root.interruption(), task, true)) {
          record = stored.filesOf(run, watcher).storeResumable(played, Optional.of(page));
        }
      }
      conclude(folder, new Tables.Row(task, place.folder(), record));
      return record;
    } catch (CheckpointFile.Unusable e) {
      throw SolveFolder.refusal(String.valueOf(e.getMessage()));
    }
  }

  /** What lazycfr chose for the run in the folder stays chosen, whatever the heap is now. */
  private Map<String, String> storedChoices(Map<String, String> method, Task asked) {
    if (options.request(gameSpec, Map.of()).leavesMethodOpen()) {
      return method;
    }
    return BuildLimit.mayGrow(asked.spec()) ? Maps.filterKeys(method, "form"::equals) : Map.of();
  }

  private void conclude(OutFolder folder, Tables.Row row) {
    folder.files().add(row.record().error());
    folder.writeTables(List.of(row));
    if (folder.getsReport()) {
      root.console()
          .say("the result is saved; drawing its report, which 'lazycfr report' can also do later");
      folder.drawReport(report -> sayWritten(report, row.folder()));
    }
    folder.files().finish();
    if (root.interruption().requested()) {
      root.console()
          .say(
              "saved a checkpoint in "
                  + row.folder().path()
                  + ". Add --resume to go on, or run 'lazycfr report' for a report of the run so far.");
    }
  }

  private void sayWritten(Path report, RunFolder run) {
    Path page = report.resolveSibling(ResultFolder.STRATEGY_PAGE);
    root.console()
        .say(
            "wrote "
                + report
                + (Files.exists(page) ? ", " + page : "")
                + (Files.exists(run.trace()) ? ", " + run.trace() : "")
                + run.strategy().map(file -> " and " + file).orElse(""));
  }

  private PreparedRun prepare(Task task) {
    PreparedRun prepared = root.games().prepare(task.game(), task.spec(), task.threads());
    root.installation().noteUnusedPlugins(prepared.spec());
    GameForm game = root.games().noteTarget(task.game(), task.spec(), prepared.game());
    root.interruption().defer(true);
    root.console()
        .say(
            game.isBuilt()
                ? "compiled %s: %s and %s in %s"
                    .formatted(
                        task.game(),
                        game.describeSize(),
                        Display.plural(game.infosetCount(), "infoset"),
                        Display.seconds(game.compileSeconds()))
                : task.game() + " has " + game.describeSize());
    if (!prepared.reason().isEmpty()) {
      root.console().say(prepared.reason());
    }
    return prepared;
  }

  /** Prints the result before anything is stored, so that a full disk cannot lose it. */
  private RunRecord play(Task task, GameForm game, Run run, Function<RunWatcher, RunRecord> solve) {
    RunRecord record;
    try (RunWatcher watcher = new RunProgress(root.console(), root.interruption(), task, true)) {
      record = solve.apply(watcher);
    }
    SolveSummary summary = new SolveSummary(root.console().out(), task.spec().form(), record);
    if (json) {
      summary.printJson(game, options.request(gameSpec, Map.of()).leavesMethodOpen());
    } else {
      summary.print(game, run::profile);
    }
    root.console().out().flush();
    record.caveat().ifPresent(root.console()::say);
    if (record.outcome().reason() == Ending.PRECISION) {
      game.form().adviceOnStalling().ifPresent(root.console()::say);
    }

    return record;
  }
}

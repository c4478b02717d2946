package org.lazycfr.internal.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.parallel.ThreadTeam;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.run.Durations;
import org.lazycfr.internal.run.Ending;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunRequest;
import org.lazycfr.internal.run.RunSpec;
import org.lazycfr.internal.running.SolveRunner;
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
      "  lazycfr solve liars-dice --exact",
      "  lazycfr solve leduc --solver cfr+ --rounds 1000 --json",
      "  lazycfr solve leduc-5 --solver lazy-cfr --segmentation 'threshold(reach=0.1)'",
      "  lazycfr solve leduc-12 --out results/big --resume --target 1e-4"
    })
final class SolveCommand implements Callable<Integer>, SolveRunner.Listener {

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
    RunRequest request = options.request(gameSpec);
    SolveRunner runner = new SolveRunner(root.context(), request, task(request), this);
    RunRecord record = out == null ? runner.solveInMemory() : runner.solveInto(out, resume, afresh);
    return record.status().equals(RunRecord.DONE)
            && record.outcome().reason() != Ending.NOT_PROVED
            && !root.interruption().requested()
        ? Main.DONE
        : Main.FAILED;
  }

  private Task task(RunRequest request) {
    RunSpec spec = request.spec(root.installation().catalog()).withLocks(lock.locks());
    spec.limits().noteOnTimeLimit().ifPresent(root.console()::sayOnce);
    return new Task(
        LockOption.describe(gameSpec.strip(), spec.locks()),
        spec.method().shortSpec().toString(),
        spec,
        streets == null ? StrategyProfile.ALL_STREETS : Task.STREETS.parse(streets),
        checkpointEvery == null ? 0 : Durations.seconds("checkpoint-every", checkpointEvery),
        ThreadTeam.THREADS.parse(threads));
  }

  @Override
  public void chosen(RunSpec spec) {
    root.installation().noteUnusedPlugins(spec);
  }

  @Override
  public void solved(RunRecord record, GameForm game, Run run) {
    SolveSummary summary = new SolveSummary(root.console().out(), game.form(), record);
    if (json) {
      summary.printJson(game, options.request(gameSpec).leavesMethodOpen());
    } else {
      summary.print(game, run::profile);
    }
  }
}

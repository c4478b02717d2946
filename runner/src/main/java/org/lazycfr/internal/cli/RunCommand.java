package org.lazycfr.internal.cli;

import com.google.common.base.Joiner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lazycfr.internal.parallel.ThreadTeam;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.running.SuiteRunner;
import org.lazycfr.internal.running.SuiteSummary;
import org.lazycfr.internal.running.TuningProgress;
import org.lazycfr.internal.suite.Suite;
import org.lazycfr.internal.suite.SuiteFolder;
import org.lazycfr.internal.suite.SuiteReader;
import org.lazycfr.internal.suite.TuningPlan;
import org.lazycfr.internal.text.Display;
import org.lazycfr.internal.text.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Runs a suite. */
@Command(
    name = "run",
    description = "Run a YAML suite and write its report. Run it again to resume.",
    sortOptions = false,
    footerHeading = RootCommand.EXAMPLES,
    footer = {
      "  lazycfr run suites/quickstart.yaml",
      "  lazycfr run suites/compare.yaml --game my-game.efg",
      "  lazycfr run suites/paper.yaml --jobs 2 --out results/paper",
      "  lazycfr run sweep.yaml --spark spark://HOST:7077"
    })
final class RunCommand implements Callable<Integer> {

  @ParentCommand RootCommand root;

  @Parameters(paramLabel = "SUITE.yaml", description = "The suite.")
  Path file = Path.of("");

  @Option(
      names = "--game",
      paramLabel = "GAME",
      description = "Run on this game instead of the suite's. May be repeated.")
  List<String> games = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The result folder. Default: results/ and the suite's name.")
  @Nullable Path out;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "The most runs at a time. Default: 1, or what the cluster takes.")
  @Nullable String jobs;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads for each run. Default: 1, so that times compare.")
  String threads = "1";

  @Option(names = "--spark", paramLabel = "MASTER", description = "Run on Spark, with this master.")
  @Nullable String master;

  @Option(names = "--afresh", description = RootCommand.AFRESH_HELP)
  boolean afresh;

  @Option(names = "--dry-run", description = "Check the suite and list its runs.")
  boolean dryRun;

  @Override
  public Integer call() {
    int jobLimit = jobs == null ? 0 : SuiteRunner.JOBS.parse(jobs);
    Suite suite =
        SuiteReader.read(
            file, root.installation().catalog(), ThreadTeam.THREADS.parse(threads), games);
    if (dryRun) {
      listRuns(suite);
      return Main.DONE;
    }
    SuiteFolder owner = new SuiteFolder(suite, file);
    Path path =
        out != null ? out : SuiteRunner.usualFolder(owner, SuiteRunner.RESULTS, !games.isEmpty());
    return new SuiteRunner(root.context(), jobLimit, master, afresh).run(owner, path)
        ? Main.DONE
        : Main.FAILED;
  }

  private void listRuns(Suite suite) {
    TextTable table = new TextTable().row("game", "series", "seed", "stop");
    suite.tasks().stream()
        .filter(task -> task.repeat() <= 1)
        .forEach(
            task ->
                table.row(
                    Stream.concat(
                            SuiteSummary.names(task).stream(),
                            Stream.of(Spec.describe(task.spec().limits().settings())))
                        .toArray(String[]::new)));
    table.print(root.console().out(), "");
    TuningPlan tuning = suite.tuning();
    if (!tuning.subjects().isEmpty()) {
      root.console().say("first, " + TuningProgress.describe(tuning) + ":");
      tuning
          .subjects()
          .forEach(
              subject ->
                  root.console()
                      .say("  " + subject.label() + ": " + Joiner.on(", ").join(subject.spans())));
      TuningProgress.warnings(tuning).forEach(root.console()::say);
    }
    int repeats = suite.tasks().stream().mapToInt(Task::repeat).max().orElse(0);
    root.console()
        .say(
            suite.name()
                + ": "
                + Display.plural(suite.tasks().size(), "run")
                + (repeats > 1 ? ", since each is timed " + repeats + " times" : ""));
  }
}

package org.lazycfr.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.report.Report;
import org.lazycfr.internal.results.Manifest;
import org.lazycfr.internal.results.ResultFolder;
import org.lazycfr.internal.results.Tables;
import org.lazycfr.internal.results.UnfinishedSuite;
import org.lazycfr.internal.text.Display;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Rebuilds a result folder's report. */
@Command(
    name = "report",
    description =
        "Rebuild report.html, levels.csv, tables/ and figures/ from a result folder's CSV files.",
    footerHeading = RootCommand.EXAMPLES,
    footer = "  lazycfr report results/quickstart --baseline dcfr")
final class ReportCommand implements Callable<Integer> {
  @ParentCommand RootCommand root;

  @Parameters(paramLabel = "DIR", description = "A folder that 'run' or 'solve --out' wrote.")
  Path folder = Path.of("");

  @Option(
      names = "--baseline",
      paramLabel = "LABEL",
      description = "The series to measure speed-ups against.")
  @Nullable String baseline;

  @Override
  public Integer call() {
    if (!Files.exists(folder.resolve(Tables.SUMMARY)) && !UnfinishedSuite.isBehind(folder)) {
      throw new BadInputException(folder + " is not a result folder: it has no " + Tables.SUMMARY);
    }
    try (ResultFolder results = ResultFolder.open(folder, root.console()::sayOnce)) {
      if (UnfinishedSuite.isBehind(folder)) {
        catchUp(results);
      }
      root.console()
          .out()
          .println(
              Report.write(
                  results.path(),
                  Optional.ofNullable(baseline),
                  root.context().formats(),
                  root.console()::sayOnce));
    }
    return Main.DONE;
  }

  private void catchUp(ResultFolder results) {
    String suite = results.manifest().map(Manifest::suite).orElse("");
    String command =
        suite.isEmpty()
            ? "the same command again, with --resume if it is solve"
            : "'lazycfr run "
                + folder.resolve(suite).normalize()
                + " --out "
                + folder
                + "', with any --game or --plugins that it had";
    int runs = UnfinishedSuite.writeTables(results);
    if (runs == 0) {
      throw new BadInputException(
          "no run in " + folder + " had ended when it was cut short. To finish, run " + command);
    }
    root.console()
        .say(
            "the work in "
                + folder
                + " was cut short, so this report has only "
                + Display.plural(runs, "run")
                + ". To finish the rest, run "
                + command);
  }
}

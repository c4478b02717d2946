package org.lazycfr.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.lazycfr.internal.console.CompiledGames;
import org.lazycfr.internal.console.Console;
import org.lazycfr.internal.console.Interruption;
import org.lazycfr.internal.drawing.FigureFormat;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.running.CommandContext;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The top-level command, and what all the others share. */
@Command(
    name = "lazycfr",
    description = "Solves two-player zero-sum games with imperfect information.",
    versionProvider = RootCommand.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      SolveCommand.class,
      RunCommand.class,
      InfoCommand.class,
      EvaluateCommand.class,
      ViewCommand.class,
      ListCommand.class,
      ExportCommand.class,
      CheckCommand.class,
      ReportCommand.class,
      LowerBoundCommand.class,
      HelpCommand.class
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  lazycfr solve kuhn",
      "  lazycfr solve leduc-10 --solver cfr+ --target 1e-2",
      "  lazycfr run suites/quickstart.yaml",
      "  lazycfr help solve",
      "",
      "JAVA_OPTS reaches the JVM, as in JAVA_OPTS=-Xmx4g."
    })
final class RootCommand implements Callable<Integer> {
  static final String EXAMPLES = "%nExamples:%n";
  static final String AFRESH_HELP =
      "Move what the result folder holds into a subfolder, and start again.";

  static final String GAME_HELP =
      "A game's spec, such as kuhn, leduc-5, 'leduc(ranks=4)' or a game file.";

  private final CommandContext context;
  private final Installation installation;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  @CommandLine.Spec CommandLine.Model.CommandSpec command;

  RootCommand(Console console, Interruption interruption, Set<FigureFormat> formats) {
    context = new CommandContext(console, interruption, formats);
    installation = new Installation(console);
  }

  @Option(
      names = "--plugins",
      paramLabel = "PATH",
      scope = CommandLine.ScopeType.INHERIT,
      description =
          "Load plugins from a .rule file, a .java file, a jar, or a folder of those or of classes. Repeatable.")
  void addPlugins(List<Path> paths) {
    installation.add(paths);
  }

  @Override
  public Integer call() {
    command.commandLine().usage(console().err());
    return Main.BAD_INPUT;
  }

  CommandContext context() {
    return context;
  }

  Console console() {
    return context.console();
  }

  Interruption interruption() {
    return context.interruption();
  }

  Installation installation() {
    return installation;
  }

  CompiledGames games() {
    return context.games();
  }

  /** Supplies the text of {@code --version}. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"lazycfr " + Provenance.version() + " (Java " + Runtime.version() + ")"};
    }
  }
}

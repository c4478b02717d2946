package org.lazycfr.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.lazycfr.api.Game;
import org.lazycfr.internal.compile.FlatGame;
import org.lazycfr.internal.compile.GameCompiler;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.PluginJar;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.run.Limits;
import org.lazycfr.internal.text.Display;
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
      ListCommand.class,
      ExportCommand.class,
      CheckCommand.class,
      ReportCommand.class,
      LowerBoundCommand.class
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  lazycfr solve kuhn",
      "  lazycfr solve leduc-10 --solver cfr+ --target 1e-2",
      "  lazycfr run suites/quickstart.yaml",
      "  lazycfr solve --help",
      "",
      "JAVA_OPTS reaches the JVM, as in JAVA_OPTS=-Xmx4g."
    })
final class RootCommand implements Callable<Integer> {
  static final String EXAMPLES = "%nExamples:%n";
  static final String GAME_HELP =
      "A game's spec, such as kuhn, leduc-5, 'leduc(ranks=4)' or FILE.efg.";

  private final Console console;
  private final Interruption interruption;
  private final Set<Path> pluginPaths = new LinkedHashSet<>();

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

  RootCommand(Console console, Interruption interruption) {
    this.console = console;
    this.interruption = interruption;
  }

  @Option(
      names = "--plugins",
      paramLabel = "JAR_OR_DIR",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Load plugins from a jar or a folder of jars. Repeatable.")
  void addPlugins(List<Path> paths) {
    pluginPaths.addAll(paths);
  }

  @Override
  public Integer call() {
    command.commandLine().usage(console.err());
    return Main.BAD_INPUT;
  }

  Console console() {
    return console;
  }

  Interruption interruption() {
    return interruption;
  }

  List<Path> pluginJars() {
    List<Path> paths = new ArrayList<>();
    Optional.ofNullable(System.getProperty("lazycfr.plugins"))
        .map(Path::of)
        .filter(Files::isDirectory)
        .ifPresent(paths::add);
    for (Path given : pluginPaths) {
      if (PluginJar.list(List.of(given)).isEmpty()) {
        console.say("warning: the plugin folder " + given + " holds no jar");
      }
      paths.add(given);
    }
    return PluginJar.list(paths);
  }

  Catalog catalog() {
    return Catalog.onClassPath().withJars(pluginJars());
  }

  /** Compiles a game with a progress bar, and warns if its payoffs drown the default target. */
  FlatGame compile(String name, Configured<Game> game) {
    long expected = (long) game.plugin().historiesAtLeast(game);
    FlatGame compiled;
    try (Bar bar = new Bar(console, "compiling " + name, expected > 0 ? expected : -1)) {
      compiled =
          GameCompiler.compile(
              game,
              histories -> {
                if (interruption.requested()) {
                  throw new CancellationException();
                }
                bar.update(histories, () -> "");
              });
    }
    if (compiled.resolution() > Limits.DEFAULT_TARGET / 100) {
      console.say(
          "warning: %s has payoffs so large that, where play reaches them, doubles cannot resolve a value or a NashConv below about %s"
              .formatted(name, Display.number(compiled.resolution())));
    }
    return compiled;
  }

  /** Supplies the text of {@code --version}. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"lazycfr " + Provenance.version() + " (Java " + Runtime.version() + ")"};
    }
  }
}

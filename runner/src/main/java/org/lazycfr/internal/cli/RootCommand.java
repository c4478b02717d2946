package org.lazycfr.internal.cli;

import com.google.common.base.Suppliers;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lazycfr.api.Game;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.given.Locks;
import org.lazycfr.internal.histories.FlatGame;
import org.lazycfr.internal.identity.Code;
import org.lazycfr.internal.identity.Locator;
import org.lazycfr.internal.identity.Replay;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Installed;
import org.lazycfr.internal.plugin.PluginPaths;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.results.ResultFolder;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.run.Auto;
import org.lazycfr.internal.run.Compiling;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Limits;
import org.lazycfr.internal.run.Prepared;
import org.lazycfr.internal.run.RunSpec;
import org.lazycfr.internal.text.Display;
import org.lazycfr.internal.wiring.Wiring;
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

  private final Console console;
  private final Interruption interruption;
  private final Set<Path> pluginPaths = new LinkedHashSet<>();
  private final Supplier<Catalog> catalog = Suppliers.memoize(this::loadCatalog);

  /**
   * Choosing a solver, finding a run's folder and solving all need the game. It goes when the heap
   * needs its room.
   */
  private final Cache<Object, GameForm> latestGame =
      CacheBuilder.newBuilder().maximumSize(1).softValues().build();

  private final Set<String> noted = new HashSet<>();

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
      paramLabel = "PATH",
      scope = CommandLine.ScopeType.INHERIT,
      description =
          "Load plugins from a jar, a .java file, or a folder of either or of classes. Repeatable.")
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

  Catalog catalog() {
    return catalog.get();
  }

  /** The game that a spec names, with its members filled. */
  Configured<Game> game(String spec) {
    return Wiring.game(catalog(), catalog().game(spec));
  }

  /** Says something, unless it has been said. */
  synchronized void noteOnce(String message) {
    if (noted.add(message)) {
      console.say(message);
    }
  }

  /**
   * Finds tasks' runs in a folder.
   *
   * @param withLimits whether other limits make another run
   */
  Locator locator(
      ResultFolder folder, Catalog installed, Provenance provenance, boolean withLimits) {
    return new Locator(
        folder,
        new Code(installed, provenance),
        provenance,
        new Replay(this::compile),
        withLimits,
        this::noteOnce);
  }

  private Catalog loadCatalog() {
    List<Path> paths = new ArrayList<>();
    Optional.ofNullable(System.getProperty("lazycfr.plugins"))
        .map(Path::of)
        .filter(Files::isDirectory)
        .ifPresent(paths::add);
    for (Path given : pluginPaths) {
      if (PluginPaths.list(List.of(given)).isEmpty()) {
        console.say("warning: the plugin folder " + given + " holds no jar, source file or class");
      }
      paths.add(given);
    }
    Catalog loaded = Catalog.onClassPath().withPlugins(paths);
    loaded.warnings().forEach(this::noteOnce);
    return loaded;
  }

  /** Loading a plugin does not choose it, which is easy to miss. */
  void noteUnusedPlugins(RunSpec spec) {
    List<String> given =
        catalog().loadedFrom(PluginPaths.list(List.copyOf(pluginPaths))).stream()
            .map(Installed::name)
            .toList();
    if (!given.isEmpty()
        && Stream.concat(Stream.of(spec.game()), spec.setup().withWrapped())
            .noneMatch(used -> given.contains(used.installed().name()))) {
      noteOnce(
          "warning: this run uses nothing from --plugins. Name a plugin as the game, or with --segmentation, --minimizer, --averaging or --solver: "
              + String.join(", ", given));
    }
  }

  /** Says why, if a range game is not solved in range form. */
  void noteForm(RunSpec spec) {
    String note = spec.formChoice().note();
    if (!note.isEmpty()) {
      noteOnce(note);
    }
  }

  GameForm compile(Task task) {
    noteForm(task.spec());
    return compile(task.game(), task.spec().game(), task.spec().locks(), task.spec().form());
  }

  /** Compiles a spec's game and, if it leaves that open, chooses its solver. */
  Prepared prepare(String name, RunSpec spec, int threads) {
    noteForm(spec);
    return Auto.prepare(spec, form -> compile(name, spec.game(), spec.locks(), form), threads);
  }

  GameForm compile(String name, Configured<Game> game, Locks locks, Form form) {
    return latestGame
        .asMap()
        .computeIfAbsent(
            List.of(game.fullSpec(), locks.digest(), form),
            key -> compile(name, game, progress -> Engine.compile(game, locks, form, progress)));
  }

  /** Compiles a game in history form. */
  FlatGame compileHistories(String name, Configured<Game> game) {
    return compile(name, game, progress -> Engine.compileHistories(game, progress));
  }

  /** Compiles a game with a progress bar, and warns if its payoffs drown the default target. */
  private <G extends GameForm> G compile(
      String name, Configured<Game> game, Function<Compiling, G> compiler) {
    long expected = (long) game.plugin().historiesAtLeast(game);
    G compiled;
    try (Bar bar = new Bar(console, "compiling " + name, expected > 0 ? expected : -1)) {
      compiled =
          compiler.apply(
              new Compiling() {
                @Override
                public void met(long nodes) {
                  if (interruption.requested()) {
                    throw new CancellationException();
                  }
                  bar.update(nodes, () -> "");
                }

                @Override
                public void warn(String message) {
                  noteOnce("warning: " + Display.oneLine(message));
                }
              });
    }
    if (compiled.resolution() > Limits.DEFAULT_TARGET / 100) {
      noteOnce(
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

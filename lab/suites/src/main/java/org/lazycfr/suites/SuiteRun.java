package org.lazycfr.suites;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Stable;
import org.lazycfr.internal.console.Console;
import org.lazycfr.internal.console.Interruption;
import org.lazycfr.internal.drawing.FigureFormat;
import org.lazycfr.internal.parallel.ThreadTeam;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.running.CommandContext;
import org.lazycfr.internal.running.SuiteRunner;
import org.lazycfr.internal.suite.SuiteFolder;
import org.lazycfr.internal.suite.SuiteReader;

/**
 * Runs a suite as {@code lazycfr run} does, with the same defaults. Run again, it resumes.
 *
 * <pre>{@code
 * Path folder = new SuiteRun(Path.of("suite.yaml")).jobs(2).run();
 * ResultTable levels = ResultTable.readAll(folder).get("levels");
 * }</pre>
 */
@Stable(since = "0.4.0", audience = Stable.Audience.PROGRAMS)
public final class SuiteRun {
  private final Path suite;
  private final List<Path> plugins = new ArrayList<>();
  private final List<String> games = new ArrayList<>();
  private final Interruption interruption = new Interruption();
  private Consumer<String> listener = line -> {};
  private Path results = SuiteRunner.RESULTS;
  private @Nullable Path out;
  private int jobs = 1;
  private int threads = 1;
  private boolean afresh;

  public SuiteRun(Path suite) {
    this.suite = suite;
  }

  /** Loads plugins from a jar, a source file or a folder. It may be repeated. */
  public SuiteRun plugins(Path path) {
    plugins.add(path);
    return this;
  }

  /** Runs on this game instead of the suite's. It may be repeated. */
  public SuiteRun game(String spec) {
    games.add(spec);
    return this;
  }

  public SuiteRun out(Path folder) {
    out = folder;
    return this;
  }

  /** Where the result folder is made, under the suite's name, unless {@link #out} names it. */
  public SuiteRun under(Path parent) {
    results = parent;
    return this;
  }

  /** The most runs at a time. */
  public SuiteRun jobs(int count) {
    jobs = SuiteRunner.JOBS.parse(Integer.toString(count));
    return this;
  }

  /** The most threads for each run. */
  public SuiteRun threads(int count) {
    threads = ThreadTeam.THREADS.parse(Integer.toString(count));
    return this;
  }

  /** Whether to move what the result folder holds into a subfolder, and start again. */
  public SuiteRun afresh(boolean value) {
    afresh = value;
    return this;
  }

  /** Gives the listener each line of progress and each warning, from any thread. */
  public SuiteRun onMessage(Consumer<String> newListener) {
    listener = newListener;
    return this;
  }

  /**
   * Makes {@link #run} save what it has and return, from any thread. If a game is being compiled,
   * it may throw a {@link java.util.concurrent.CancellationException} instead.
   */
  public void cancel() {
    interruption.request();
  }

  /**
   * Returns the result folder. A run that fails stops no other: see the columns {@code status} and
   * {@code error} of its summary.
   *
   * @throws BadInputException if the suite or the folder cannot be used
   */
  public Path run() {
    Catalog catalog = Catalog.onClassPath().withPlugins(plugins);
    SuiteFolder owner = new SuiteFolder(SuiteReader.read(suite, catalog, threads, games), suite);
    Path folder = out != null ? out : SuiteRunner.usualFolder(owner, results, !games.isEmpty());
    CommandContext context =
        new CommandContext(
            Console.telling(listener), interruption, EnumSet.allOf(FigureFormat.class));
    new SuiteRunner(context, jobs, null, afresh).run(owner, folder);
    return folder;
  }
}

package org.lazycfr.internal.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.console.Console;
import org.lazycfr.internal.console.Interruption;
import org.lazycfr.internal.drawing.FigureFormat;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.report.Report;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.run.RunRequest;
import org.lazycfr.internal.run.RunSpec;
import org.lazycfr.internal.strategy.LockFile;
import org.lazycfr.internal.suite.SuiteFolder;
import org.lazycfr.internal.suite.SuiteReader;

/** Runs what the commands solve and run do, and keeps what they print. */
final class TestCommands {
  static final Catalog CATALOG = Catalog.onClassPath();

  final Interruption interruption = new Interruption();
  final Set<FigureFormat> formats = EnumSet.of(FigureFormat.SVG);

  /** Games to run in place of a suite's own. */
  final List<String> games = new ArrayList<>();

  int jobs = 1;
  private final StringWriter printed = new StringWriter();

  /** Solves with settings such as "game=kuhn rounds=5 resume=true", in memory. */
  RunRecord solve(String settings) {
    return runner(parse(settings)).solveInMemory();
  }

  RunRecord solve(Path out, String settings) {
    Map<String, String> parsed = parse(settings);
    boolean resume = parsed.remove("resume") != null;
    boolean afresh = parsed.remove("afresh") != null;
    return runner(parsed).solveInto(out, resume, afresh);
  }

  /** Returns whether every run has ended, and every file is written. */
  boolean run(Path suite, Path out, boolean afresh) {
    return new SuiteRunner(context(), jobs, null, afresh)
        .run(new SuiteFolder(SuiteReader.read(suite, CATALOG, 1, games), suite), out);
  }

  /** Runs a suite that must succeed, and returns what it printed. */
  String run(Path suite, Path out) {
    assertThat(run(suite, out, false)).as(printed()).isTrue();
    return printed();
  }

  void report(Path folder) {
    Report.write(folder, Optional.empty(), formats, context().console()::sayOnce);
  }

  /** What the last command printed, on either stream. */
  String printed() {
    return printed.toString();
  }

  CommandContext context() {
    printed.getBuffer().setLength(0);
    PrintWriter both = new PrintWriter(printed);
    return new CommandContext(new Console(both, both, 0), interruption, formats);
  }

  private SolveRunner runner(Map<String, String> settings) {
    Locks locks =
        settings.containsKey("lock") ? LockFile.read(Path.of(settings.get("lock"))) : Locks.NONE;
    String streets = settings.remove("streets");
    RunRequest request = RunRequest.parse(settings);
    RunSpec spec = request.spec(CATALOG).withLocks(locks);
    Task task =
        new Task(
            request.game(),
            "",
            spec,
            streets == null ? StrategyProfile.ALL_STREETS : Integer.parseInt(streets),
            0,
            1);
    return new SolveRunner(context(), request, task, new SolveRunner.Listener() {});
  }

  private static Map<String, String> parse(String settings) {
    return new HashMap<>(
        Splitter.onPattern(" (?=\\w+=)")
            .withKeyValueSeparator(Splitter.on('=').limit(2))
            .split(settings));
  }

  static void refused(ThrowingCallable command, String... parts) {
    assertThatThrownBy(command)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(parts);
  }

  /**
   * Puts a folder in the way of a file, which then fails as on a full disk. Returns the obstacle.
   */
  static Path block(Path file) throws IOException {
    return Files.createDirectories(Path.of(file + ".partial", "in the way"));
  }

  static void unblock(Path obstacle) throws IOException {
    Files.delete(obstacle);
    Files.delete(obstacle.getParent());
  }

  /** The rows of a CSV file, by column, exactly as they are written. */
  static List<Map<String, String>> rows(Path file) throws IOException {
    return new CsvMapper()
        .readerForMapOf(String.class)
        .with(CsvSchema.emptySchema().withHeader())
        .<Map<String, String>>readValues(file.toFile())
        .readAll();
  }

  /** The only file of that name below a folder. */
  static Path find(Path folder, String name) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      List<Path> found = files.filter(file -> file.endsWith(name)).toList();
      assertThat(found).hasSize(1);
      return found.get(0);
    }
  }
}

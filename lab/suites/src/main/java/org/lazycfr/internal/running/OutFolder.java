package org.lazycfr.internal.running;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lazycfr.internal.identity.CodeChecksums;
import org.lazycfr.internal.identity.RunLocator;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.report.Report;
import org.lazycfr.internal.results.BestEffortWrites;
import org.lazycfr.internal.results.InputCopies;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.results.ResultFolder;
import org.lazycfr.internal.results.Tables;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.results.UnfinishedSuite;

/** The result folder of {@code solve --out} or of {@code run}, from opening it to its report. */
public final class OutFolder implements AutoCloseable {
  private final CommandContext context;
  private final ResultFolder results;
  private final BestEffortWrites files = new BestEffortWrites();
  private boolean hasTables;

  public OutFolder(CommandContext context, Path path, boolean afresh) {
    this.context = context;
    results = ResultFolder.openForRuns(path, context.console()::sayOnce);
    try {
      if (afresh) {
        results.setAside(context.console()::sayOnce);
      }
    } catch (RuntimeException e) {
      results.close();
      throw e;
    }
  }

  public ResultFolder results() {
    return results;
  }

  /** A locator of the runs here. See {@link RunLocator#RunLocator}. */
  public RunLocator locator(Catalog installed, Provenance provenance, boolean withLimits) {
    return locator(results, installed, provenance, withLimits);
  }

  /** A locator of the runs in a folder inside this one. */
  public RunLocator locator(
      ResultFolder folder, Catalog installed, Provenance provenance, boolean withLimits) {
    return new RunLocator(
        folder,
        new CodeChecksums(installed, provenance),
        provenance,
        context.games()::compile,
        withLimits,
        context.console()::sayOnce);
  }

  /** A copy that cannot be written is reported at the end, like any other file. */
  public void keepInputs(Optional<Path> suite, List<Task> tasks, Catalog catalog) {
    files.attempt(() -> InputCopies.keep(results.path(), suite, tasks, catalog));
  }

  /** After this nothing can be lost, so Ctrl-C ends the process at once. */
  public void writeTables(List<Tables.Row> rows) {
    hasTables = files.attempt(() -> Tables.write(results.path(), rows));
    if (hasTables) {
      files.attempt(() -> UnfinishedSuite.unmark(results.path()));
    }
    context.interruption().defer(false);
  }

  public boolean getsReport() {
    return hasTables && !context.interruption().requested();
  }

  public void drawReport(Consumer<Path> whenDrawn) {
    files.attempt(
        () ->
            whenDrawn.accept(
                Report.write(
                    results.path(),
                    Optional.empty(),
                    context.formats(),
                    context.console()::sayOnce)));
  }

  /** What could not be written so far. */
  public BestEffortWrites files() {
    return files;
  }

  @Override
  public void close() {
    results.close();
  }
}

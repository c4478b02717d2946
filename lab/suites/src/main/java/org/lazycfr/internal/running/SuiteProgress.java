package org.lazycfr.internal.running;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.lazycfr.internal.backend.Backend;
import org.lazycfr.internal.backend.RunWatcher;
import org.lazycfr.internal.console.ProgressLine;
import org.lazycfr.internal.console.RunProgress;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.results.Tables;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.suite.SuiteState;
import org.lazycfr.internal.text.Display;

/** Follows a suite: shows its progress, and keeps its state and its tables up to date. */
final class SuiteProgress implements Backend.Listener, AutoCloseable {
  /** Rewriting the tables after every run would be quadratic in a sweep of thousands. */
  private static final long TABLES_EVERY_NANOS = 10_000_000_000L;

  private final CommandContext context;
  private final SuiteState state;
  private final Path folder;
  private final ProgressLine progressLine;
  private final int total;
  private int ended;
  private long tablesWrittenAt = System.nanoTime();

  SuiteProgress(CommandContext context, SuiteState state, Path folder) {
    this.context = context;
    this.state = state;
    this.folder = folder;
    total = state.rows().size();
    ended = total - state.unfinished().size();
    progressLine = new ProgressLine(context.console(), "runs", total);
    int done = ended - state.withStatus(RunRecord.FAILED).size();
    context
        .console()
        .say(
            Display.plural(total, "run")
                + " into "
                + folder
                + (done == 0 ? "" : "; skipping " + done + " already done"));
    state.withStatus(RunRecord.DONE).stream()
        .map(row -> row.record().release())
        .filter(release -> !release.equals(Provenance.version()))
        .forEach(
            release ->
                context
                    .console()
                    .sayOnce(
                        "keeping runs that lazycfr "
                            + release
                            + " finished: see the release column of "
                            + Tables.SUMMARY));
    state
        .withStatus(RunRecord.FAILED)
        .forEach(
            row -> context.console().say(row.task().title() + " failed: " + row.record().error()));
    progressLine.showAtOnce(ended);
  }

  @Override
  public boolean interrupted() {
    return context.interruption().requested();
  }

  @Override
  public GameForm compile(Task task) {
    if (interrupted()) {
      throw new CancellationException();
    }
    return context.games().compile(task);
  }

  @Override
  public RunWatcher started(Task task) {
    return new RunProgress(context.console(), context.interruption(), task, false);
  }

  @Override
  public void ended(Backend.Job job, RunRecord record) {
    String stop = record.status().equals(RunRecord.DONE) ? "" : " interrupted at";
    String result =
        record.curve().isEmpty()
            ? ""
            : stop
                + " NashConv "
                + Display.number(record.last().nashConv())
                + " in "
                + Display.seconds(record.last().solveSeconds());
    note(
        job,
        record,
        ":"
            + result
            + record.caveat().map(words -> (result.isEmpty() ? " " : ", and ") + words).orElse("")
            + (record.error().isEmpty() ? "" : ", but " + record.error()));
  }

  @Override
  public void failed(Backend.Job job, String error) {
    note(job, RunRecord.failed(job.task(), error), " failed: " + error);
  }

  @Override
  public void close() {
    progressLine.close();
  }

  private synchronized void note(Backend.Job job, RunRecord record, String words) {
    state.update(job, record);
    context.console().say("[" + ++ended + "/" + total + "] " + job.task().title() + words);
    progressLine.showAtOnce(ended);
    if (System.nanoTime() - tablesWrittenAt > TABLES_EVERY_NANOS) {
      try {
        Tables.write(folder, state.rows());
      } catch (UncheckedIOException e) {
        context.console().say(e.getMessage() + ". The suite goes on.");
      }
      tablesWrittenAt = System.nanoTime();
    }
  }
}

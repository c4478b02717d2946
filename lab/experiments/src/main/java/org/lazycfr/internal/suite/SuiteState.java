package org.lazycfr.internal.suite;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.backend.Backend;
import org.lazycfr.internal.identity.RunLocator;
import org.lazycfr.internal.identity.RunPlace;
import org.lazycfr.internal.results.ResultFolder;
import org.lazycfr.internal.results.RunFolder;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.results.Tables;
import org.lazycfr.internal.results.Task;

/** Where each of a suite's runs stands in a result folder. */
public final class SuiteState {
  private final Map<RunFolder, Tables.Row> rows = new LinkedHashMap<>();
  private final List<Backend.Job> unfinished = new ArrayList<>();

  /** Reads the records that earlier attempts have left. */
  public SuiteState(List<Task> tasks, RunLocator locator) {
    for (Task task : tasks) {
      RunPlace place = locator.locate(task);
      place.settle();
      RunFolder run = place.folder();
      RunRecord record;
      try {
        record = run.load().orElse(RunRecord.pending(task));
        boolean complete =
            record.status().equals(RunRecord.DONE)
                && record.error().isEmpty()
                && (run.strategy().isPresent() || task.streets() == 0);
        if (!complete) {
          unfinished.add(new Backend.Job(task, place));
        }
      } catch (BadInputException e) {
        record = RunRecord.failed(task, e.getMessage() + ". " + ResultFolder.WAY_PAST_FILE);
      }
      Tables.Row twin = rows.put(run, new Tables.Row(task, run, record));
      if (twin != null) {
        throw new BadInputException(
            "'%s' and '%s' are the same run: their settings, limits and files are equal"
                .formatted(twin.task().title(), task.title()));
      }
    }
  }

  /** The runs that are not done. */
  public List<Backend.Job> unfinished() {
    return unfinished;
  }

  /** A failure does not displace the curve of an earlier attempt that finished. */
  public synchronized void update(Backend.Job job, RunRecord latest) {
    RunRecord earlier = Objects.requireNonNull(rows.get(job.folder())).record();
    boolean keepsEarlier =
        latest.status().equals(RunRecord.FAILED) && earlier.status().equals(RunRecord.DONE);
    RunRecord record = keepsEarlier ? earlier.withError(latest.error()) : latest;
    rows.put(job.folder(), new Tables.Row(job.task(), job.folder(), record));
  }

  /** Every run, in the suite's order. */
  public synchronized List<Tables.Row> rows() {
    return List.copyOf(rows.values());
  }

  public List<Tables.Row> withStatus(String status) {
    return rows().stream().filter(row -> row.record().status().equals(status)).toList();
  }
}

package org.lazycfr.internal.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.lazycfr.api.BadInputException;

/** Writes several files so that one which fails, as on a full disk, does not cost the others. */
public final class BestEffortWrites {
  private final List<String> problems = new ArrayList<>();

  /** Adds the message of a write that failed elsewhere. An empty message is ignored. */
  public void add(String problem) {
    if (!problem.isEmpty()) {
      problems.add(problem);
    }
  }

  /** Returns whether the write succeeded. */
  public boolean attempt(Runnable write) {
    try {
      write.run();
      return true;
    } catch (UncheckedIOException | BadInputException | OutOfMemoryError e) {
      problems.add(FailureText.describe(e));
      return false;
    }
  }

  /** What went wrong, or nothing. */
  public String problems() {
    List<String> distinct = problems.stream().distinct().toList();
    return String.join("; ", distinct.subList(0, Math.min(3, distinct.size())))
        + (distinct.size() > 3 ? "; and " + (distinct.size() - 3) + " more" : "");
  }

  /** Reports the failures, once everything has been tried. */
  public void finish() {
    if (!problems.isEmpty()) {
      throw new UncheckedIOException(
          problems(), new IOException("not every file could be written"));
    }
  }
}

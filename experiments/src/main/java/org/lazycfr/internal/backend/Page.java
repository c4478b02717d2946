package org.lazycfr.internal.backend;

import java.nio.file.Path;
import java.util.function.BiFunction;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.Profile;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.strategy.InfosetReader;

/**
 * A page that is made of a strategy while its file is written, which spares the page a pass of its
 * own.
 */
public interface Page extends InfosetReader {
  /** Where a page belongs, and how to begin it. */
  record Plan(Path file, BiFunction<GameForm, Profile, Page> begin) {}

  void write(Path file, RunRecord record);
}

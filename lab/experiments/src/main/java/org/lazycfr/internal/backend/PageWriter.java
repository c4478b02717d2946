package org.lazycfr.internal.backend;

import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.results.RunRecord;

/**
 * A page that is made of a strategy while its file is written, which spares the page a pass of its
 * own.
 */
public interface PageWriter extends Consumer<InfosetValues> {
  /** Where a page belongs, and how to begin it. */
  record Plan(Path file, BiFunction<GameForm, StrategyProfile, PageWriter> begin) {}

  /** Reads the infosets in a pass of its own, when no strategy file is written. */
  void readAlone();

  void write(Path file, RunRecord record);
}

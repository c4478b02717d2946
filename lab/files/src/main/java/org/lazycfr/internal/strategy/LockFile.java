package org.lazycfr.internal.strategy;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.text.CsvReader;

/** Reads and writes locks, as a strategy file with any subset of infosets. */
public final class LockFile {
  private LockFile() {}

  public static Locks read(Path file) {
    List<Locks.Row> rows = new ArrayList<>();
    // A large file repeats few labels.
    Interner<String> texts = Interners.newStrongInterner();
    CsvReader.read(
        file,
        StrategyRows.COLUMNS,
        row ->
            rows.add(
                new Locks.Row(
                    StrategyRows.player(row),
                    texts.intern(row.text("infoset")),
                    texts.intern(row.text("action")),
                    row.number("probability"),
                    row.line())));
    if (rows.isEmpty()) {
      throw new BadInputException(file + " has no row, and so locks nothing");
    }
    return new Locks(file.toString(), rows);
  }

  /** The locks that a run's settings name, from the file that should hold them. */
  public static Locks readFor(Map<String, ?> settings, Supplier<Path> file) {
    Object digest = settings.get(Locks.SETTING);
    if (digest == null) {
      return Locks.NONE;
    }
    Locks locks = read(file.get());
    if (!locks.digest().equals(digest)) {
      throw new BadInputException(
          locks.origin() + " has changed, and no longer holds the locks of this run");
    }
    return locks;
  }

  public static void write(Path file, Locks locks) {
    StrategyRows.write(
        file,
        csv ->
            locks
                .rows()
                .forEach(
                    row ->
                        csv.row(
                            List.of(row.player(), row.key(), row.action(), row.probability()))));
  }
}

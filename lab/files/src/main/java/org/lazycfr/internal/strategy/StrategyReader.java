package org.lazycfr.internal.strategy;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.form.ProfileBuilder;
import org.lazycfr.internal.text.CsvReader;
import org.lazycfr.internal.text.CsvRow;
import org.lazycfr.internal.text.Display;
import org.lazycfr.internal.typed.Names;

/**
 * Reads a strategy file in any order of rows. An infoset that it leaves out is played uniformly.
 */
public final class StrategyReader {
  private static final int UNKNOWN_SHOWN = 5;

  private final ProfileBuilder rows;
  private final Set<String> unknown = new LinkedHashSet<>();
  private long unknownRows;

  private StrategyReader(ProfileBuilder rows) {
    this.rows = rows;
  }

  /** Reads and checks the whole file. */
  public static ProfileBuilder.Given read(ProfileBuilder rows, Path file) {
    StrategyReader reader = new StrategyReader(rows);
    CsvReader.read(file, StrategyRows.COLUMNS, reader::add);
    if (reader.unknownRows > 0) {
      throw new ProfileBuilder.Unlike(
          "%s has unknown infosets in %s. Is it a strategy of this game? Among them:\n  %s"
              .formatted(
                  file,
                  Display.plural(reader.unknownRows, "row"),
                  String.join("\n  ", reader.unknown)));
    }
    try {
      return reader.rows.finish();
    } catch (ProfileBuilder.Unlike e) {
      throw new ProfileBuilder.Unlike(file + ": " + e.getMessage());
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
  }

  private void add(CsvRow row) {
    int player = StrategyRows.player(row);
    double probability = row.number("probability");
    try {
      if (rows.set(player, row.text("infoset"), row.text("action"), probability)) {
        return;
      }
    } catch (ProfileBuilder.Unlike e) {
      throw new ProfileBuilder.Unlike(
          String.valueOf(row.error(String.valueOf(e.getMessage())).getMessage()));
    } catch (BadInputException e) {
      throw row.error(String.valueOf(e.getMessage()));
    }
    unknownRows++;
    if (unknown.size() < UNKNOWN_SHOWN) {
      unknown.add(
          "'" + Display.oneLine(Names.reveal(row.text("infoset"))) + "' of player " + player);
    }
  }
}

package org.lazycfr.internal.strategy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.lazycfr.internal.disk.AtomicFile;
import org.lazycfr.internal.text.CsvRow;
import org.lazycfr.internal.text.CsvWriter;

/** The four columns that every kind of strategy file has. */
final class StrategyRows {
  static final List<String> COLUMNS = List.of("player", "infoset", "action", "probability");

  private StrategyRows() {}

  static int player(CsvRow row) {
    double number = row.number("player");
    if (number != 0 && number != 1) {
      throw row.error("players are numbered 0 and 1, not " + row.trimmed("player"));
    }
    return (int) number;
  }

  /** Writes a file with just these columns, which is gzipped if its name says so. */
  static void write(Path file, Consumer<CsvWriter> rows) {
    write(file, COLUMNS, rows);
  }

  static void write(Path file, List<String> columns, Consumer<CsvWriter> rows) {
    boolean zipped = file.toString().endsWith(".gz");
    AtomicFile.write(
        file,
        out -> {
          try (CsvWriter csv = new CsvWriter(zipped ? new QuickGzip(out) : out, columns)) {
            rows.accept(csv);
          }
        });
  }

  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}

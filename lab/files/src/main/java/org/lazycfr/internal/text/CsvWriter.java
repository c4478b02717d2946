package org.lazycfr.internal.text;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.google.common.base.CharMatcher;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lazycfr.internal.disk.AtomicFile;

/** Streams rows to a UTF-8 CSV file. Numbers are exact, and text stays text in a spreadsheet. */
public final class CsvWriter implements Closeable {
  /** Every row ends with the format's version, which survives sorting and saving again. */
  static final String VERSION_COLUMN = "format";

  static final int VERSION = 1;

  /** Other locales' spreadsheets split at these, which would start a new cell inside the text. */
  private static final CharMatcher OTHER_SEPARATORS = CharMatcher.anyOf(";\t\r").precomputed();

  private final JsonGenerator generator;

  public CsvWriter(OutputStream out, List<String> columns) throws IOException {
    // The writer replaces an unpaired surrogate, where the library's own encoder would fail.
    generator =
        CsvFactory.builder()
            .enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING)
            .build()
            .createGenerator(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    write(columns, VERSION_COLUMN);
  }

  /** Saves a table whose rows have their cells by column. A cell that a row lacks stays empty. */
  public static void save(Path file, List<String> columns, Stream<Map<String, Object>> rows) {
    AtomicFile.write(
        file,
        out -> {
          try (CsvWriter csv = new CsvWriter(out, columns)) {
            rows.forEach(
                row ->
                    csv.row(columns.stream().map(column -> row.getOrDefault(column, "")).toList()));
          }
        });
  }

  /** Writes a row of numbers, booleans and text. */
  public void row(List<?> cells) {
    try {
      write(cells, VERSION);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void write(List<?> cells, Object last) throws IOException {
    generator.writeStartArray();
    for (Object cell : cells) {
      write(cell);
    }
    write(last);
    generator.writeEndArray();
  }

  private void write(Object cell) throws IOException {
    if (cell instanceof Double number) {
      // Unlike Double.toString, this gives the same digits on every JDK.
      generator.writeNumber(NumberOutput.toString(number, true));
    } else if (!(cell instanceof String text)) {
      generator.writeNumber(cell.toString());
    } else if (OTHER_SEPARATORS.matchesAnyOf(text)) {
      generator.writeRawValue('"' + TextGuard.guard(text).replace("\"", "\"\"") + '"');
    } else {
      generator.writeString(TextGuard.guard(text));
    }
  }

  @Override
  public void close() throws IOException {
    generator.close();
  }
}

package org.lazycfr.internal.text;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import com.google.common.base.Suppliers;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.TextFiles;
import org.lazycfr.internal.disk.AtomicFile;
import org.lazycfr.internal.typed.ColumnMarks;
import org.lazycfr.internal.typed.Names;

/**
 * Streams a CSV file, also one that a spreadsheet has saved again: in any encoding, with any common
 * separator, with columns in any order, and with a title above the header. It may be gzipped.
 */
public final class CsvReader {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final int HEADER_WITHIN = 1 << 16;

  private CsvReader() {}

  /** Hands each row that is not blank to the consumer. The named columns must be there. */
  public static void read(Path file, List<String> required, Consumer<CsvRow> consumer) {
    scan(
        file,
        required,
        header -> {
          Supplier<ColumnMarks> marks = Suppliers.memoize(() -> survey(file, required, header));
          return (cells, line) ->
              consumer.accept(new CsvRow(file, line, header.columns(), cells, marks));
        });
  }

  /** A second pass, which only an ambiguous number calls for. A pipe cannot be read twice. */
  private static ColumnMarks survey(Path file, List<String> required, Header header) {
    ColumnMarks marks = new ColumnMarks(header.columns().size(), header.separator());
    if (Files.isRegularFile(file)) {
      scan(file, required, again -> (cells, line) -> marks.observe(cells));
    }
    return marks;
  }

  private static void scan(
      Path file, List<String> required, Function<Header, ObjIntConsumer<List<String>>> rows) {
    try (InputStream bytes = new BufferedInputStream(open(file));
        BufferedReader text = new BufferedReader(TextFiles.decode(unzip(bytes)))) {
      Header header = findHeader(file, text, required);
      try (CsvParser parser = new CsvFactory().createParser(text)) {
        parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(header.separator()));
        readRows(header, parser, rows.apply(header));
      }
    } catch (JsonProcessingException e) {
      throw new BadInputException(file + " is not valid CSV: " + e.getOriginalMessage(), e);
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + AtomicFile.reason(e), e);
    }
  }

  /** On JDK 17, a channel's stream cannot be buffered if its file is a pipe. */
  private static InputStream open(Path file) throws IOException {
    return Files.isReadable(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)
        ? new FileInputStream(file.toFile())
        : Files.newInputStream(file);
  }

  private record Header(int line, char separator, List<String> columns) {}

  private static void readRows(
      Header header, CsvParser parser, ObjIntConsumer<List<String>> consumer) throws IOException {
    List<String> cells = new ArrayList<>();
    int line = 0;
    for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
      if (token.isScalarValue()) {
        line = cells.isEmpty() ? header.line() + parser.currentTokenLocation().getLineNr() : line;
        cells.add(parser.getText());
      } else if (token == JsonToken.END_ARRAY) {
        if (!cells.stream().allMatch(String::isBlank)) {
          consumer.accept(cells, line);
        }
        cells = new ArrayList<>();
      }
    }
  }

  private static Header findHeader(Path file, BufferedReader text, List<String> required)
      throws IOException {
    text.mark(HEADER_WITHIN);
    char[] start = new char[HEADER_WITHIN];
    int length = text.read(start);
    text.reset();
    List<String> lines = new String(start, 0, Math.max(0, length)).lines().toList();
    for (int line = 0; line < lines.size(); line++) {
      for (char separator : SEPARATORS) {
        List<String> columns =
            Arrays.stream(lines.get(line).split(Pattern.quote("" + separator), -1))
                .map(name -> Names.key(CsvRow.trim(name.replace("\"", ""))).replace(' ', '_'))
                .toList();
        if (columns.containsAll(required)) {
          checkDistinct(file, columns, required);
          for (int skipped = 0; skipped <= line; skipped++) {
            text.readLine();
          }
          return new Header(line + 1, separator, columns);
        }
      }
    }
    throw new BadInputException(
        file + " has no header row with the columns " + String.join(", ", required));
  }

  private static void checkDistinct(Path file, List<String> columns, List<String> required) {
    for (String column : required) {
      if (Collections.frequency(columns, column) > 1) {
        throw new BadInputException(file + " has two columns named " + column);
      }
    }
  }

  private static InputStream unzip(InputStream in) throws IOException {
    in.mark(2);
    int magic = in.read() | in.read() << 8;
    in.reset();
    return magic == GZIPInputStream.GZIP_MAGIC ? new GZIPInputStream(in, 1 << 16) : in;
  }
}

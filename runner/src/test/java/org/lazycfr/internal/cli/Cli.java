package org.lazycfr.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.lazycfr.internal.console.Console;
import org.lazycfr.internal.console.Interruption;
import org.lazycfr.internal.drawing.FigureFormat;

/** The result of a command that ran in this JVM. */
record Cli(int code, String out, String err) {
  static Cli run(Object... arguments) {
    return runWith(new Interruption(), arguments);
  }

  /**
   * Drawing PNG files takes longer than all else that most commands do, so only this one does it.
   */
  static Cli runDrawingAll(Object... arguments) {
    return execute(new Interruption(), EnumSet.allOf(FigureFormat.class), arguments);
  }

  static Cli runWith(Interruption interruption, Object... arguments) {
    return execute(interruption, EnumSet.of(FigureFormat.SVG, FigureFormat.PDF), arguments);
  }

  private static Cli execute(
      Interruption interruption, Set<FigureFormat> formats, Object[] arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Console console = new Console(new PrintWriter(out), new PrintWriter(err, true), 0);
    int code =
        Main.run(
            Arrays.stream(arguments).map(Object::toString).toArray(String[]::new),
            console,
            interruption,
            formats);
    return new Cli(code, out.toString(), err.toString());
  }

  Cli succeeded() {
    assertThat(code).as(err).isZero();
    return this;
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(succeeded().out);
  }

  /** Bad input: exit code 2, no stack trace, and a message with all the parts. */
  void refused(String... parts) {
    assertThat(err).contains(parts).doesNotContain("\tat ");
    assertThat(code).isEqualTo(2);
    assertThat(out).isEmpty();
  }

  /** The rows of a CSV file, by column, exactly as they are written. */
  static List<Map<String, String>> rows(Path file) throws IOException {
    return new CsvMapper()
        .readerForMapOf(String.class)
        .with(CsvSchema.emptySchema().withHeader())
        .<Map<String, String>>readValues(file.toFile())
        .readAll();
  }

  /** The only file of that name below a folder. */
  static Path find(Path folder, String name) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      List<Path> found = files.filter(file -> file.endsWith(name)).toList();
      assertThat(found).hasSize(1);
      return found.get(0);
    }
  }
}

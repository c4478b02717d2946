package org.lazycfr.internal.console;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.lazycfr.internal.text.Display;

/**
 * The two output streams. On a terminal, standard error ends in lines that are redrawn in place.
 */
public final class Console {
  private static final String ERASE_DOWN = "\u001b[J";

  private static final int LONGEST_LINE = 2000;

  private final PrintWriter out;
  private final PrintWriter err;
  private final int columns;
  private final Map<Object, List<String>> liveLines = new LinkedHashMap<>();
  private final Set<String> said = new HashSet<>();
  private int drawnLines;

  /** A console whose standard error is a terminal of so many columns, or a pipe if that is 0. */
  public Console(PrintWriter out, PrintWriter err, int columns) {
    this.out = out;
    this.err = err;
    this.columns = columns;
  }

  /** Java cannot tell whether standard error is a terminal, so the launcher does. */
  public static Console ofProcess() {
    return new Console(
        // Not System.out, which would swallow a failure to write.
        new PrintWriter(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8),
        new PrintWriter(System.err, true, StandardCharsets.UTF_8),
        Integer.getInteger("lazycfr.columns", 0));
  }

  /**
   * A console that drops standard output, and gives each line of standard error to the listener.
   */
  public static Console telling(Consumer<String> listener) {
    Writer lines =
        new StringWriter() {
          @Override
          public void flush() {
            String text = toString();
            getBuffer().setLength(0);
            text.lines().forEach(listener);
          }
        };
    return new Console(new PrintWriter(Writer.nullWriter()), new PrintWriter(lines), 0);
  }

  public PrintWriter out() {
    return out;
  }

  public PrintWriter err() {
    return err;
  }

  boolean isTerminal() {
    return columns > 0;
  }

  public int columns() {
    return columns;
  }

  /** Prints a message to standard error, above the live lines. */
  public synchronized void say(String message) {
    out.flush();
    // A message may quote a game's labels, of which there can be megabytes.
    redraw(
        message
            .replaceAll("[\\p{Cc}&&[^\\n\\t]]", " ")
            .lines()
            .map(line -> Display.shorten(line, LONGEST_LINE) + System.lineSeparator())
            .collect(Collectors.joining()));
  }

  /** Says something, unless it has been said. */
  public synchronized void sayOnce(String message) {
    if (said.add(message)) {
      say(message);
    }
  }

  synchronized void show(Object owner, List<String> lines) {
    liveLines.put(
        owner,
        lines.stream()
            .map(line -> line.substring(0, Math.min(line.length(), columns - 1)))
            .toList());
    redraw("");
  }

  synchronized void hide(Object owner) {
    if (liveLines.remove(owner) != null) {
      redraw("");
    }
  }

  private void redraw(String above) {
    StringBuilder text =
        new StringBuilder(drawnLines == 0 ? "" : "\r\u001b[" + drawnLines + "A" + ERASE_DOWN);
    text.append(above);
    List<String> lines = liveLines.values().stream().flatMap(List::stream).toList();
    lines.forEach(line -> text.append(line).append('\n'));
    drawnLines = lines.size();
    err.print(text);
    err.flush();
  }
}

package org.lazycfr.internal.console;

import java.util.concurrent.CancellationException;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.form.CompileListener;
import org.lazycfr.internal.text.Display;

/**
 * Shows a game being compiled, or walked in its stead: a bar on a terminal, and a line now and then
 * in a pipe.
 */
final class CompileProgress implements CompileListener, AutoCloseable {
  private static final long SILENT_NANOS = 5_000_000_000L;

  private final Console console;
  private final Interruption interruption;
  private final String name;
  private final ProgressLine progressLine;
  private long lastLine = System.nanoTime();

  /** The expected nodes are 0 if they are not known. */
  CompileProgress(Console console, Interruption interruption, String name, long expected) {
    this.console = console;
    this.interruption = interruption;
    this.name = name;
    progressLine = new ProgressLine(console, "compiling " + name, expected > 0 ? expected : -1);
  }

  @Override
  public void met(long nodes) {
    if (interruption.requested()) {
      throw new CancellationException();
    }
    progressLine.update(nodes, () -> "");
    if (!console.isTerminal()) {
      sayNowAndThen("compiling", nodes);
    }
  }

  @Override
  public void walked(long nodes) {
    if (interruption.requested()) {
      throw new BadInputException("walking " + name + " for its strategy was interrupted");
    }
    sayNowAndThen("walking", nodes);
  }

  @Override
  public void note(String message) {
    console.sayOnce(Display.oneLine(message));
  }

  @Override
  public void warn(String message) {
    note("warning: " + message);
  }

  @Override
  public void close() {
    progressLine.close();
  }

  private void sayNowAndThen(String doing, long nodes) {
    if (System.nanoTime() - lastLine > SILENT_NANOS && nodes > 0) {
      lastLine = System.nanoTime();
      console.say(doing + " " + name + ": " + Display.count(nodes) + " nodes so far");
    }
  }
}

package org.lazycfr.internal.console;

import java.util.List;
import java.util.function.Supplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.lazycfr.internal.text.Display;

/**
 * A progress bar with a line of details. It shows nothing in a pipe, or for work that is over at
 * once.
 */
public final class ProgressLine implements AutoCloseable {
  private static final long QUIET_NANOS = 250_000_000;
  private static final int REDRAW_MILLIS = 150;

  private final Console console;
  private final String title;
  private final long steps;
  private final long start = System.nanoTime();
  private @Nullable ProgressBar bar;
  private volatile String details = "";
  private volatile boolean closed;

  /** A bar of so many steps, or of an unknown number if that is -1. */
  public ProgressLine(Console console, String title, long steps) {
    this.console = console;
    this.title = Display.oneLine(title);
    this.steps = steps;
  }

  public void update(long step, Supplier<String> newDetails) {
    if (console.isTerminal() && System.nanoTime() - start >= QUIET_NANOS) {
      details = newDetails.get();
      showAtOnce(step);
    }
  }

  public synchronized void showAtOnce(long step) {
    if (!console.isTerminal()) {
      return;
    }
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(Display.shorten(title, console.columns() / 2))
              .setInitialMax(steps)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REDRAW_MILLIS)
              .continuousUpdate()
              .hideEta()
              .setConsumer(
                  new DelegatingProgressBarConsumer(
                      this::draw, Math.min(console.columns() - 1, 100)))
              .build();
    }
    bar.stepTo(step);
  }

  @Override
  public synchronized void close() {
    synchronized (console) {
      closed = true;
      console.hide(this);
    }
    if (bar != null) {
      bar.close();
    }
  }

  private void draw(String line) {
    synchronized (console) {
      if (!closed) {
        console.show(this, details.isEmpty() ? List.of(line) : List.of(line, "  " + details));
      }
    }
  }
}

package org.lazycfr.engine;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lazycfr.internal.form.CompileListener;
import org.lazycfr.internal.run.CurvePoint;
import org.lazycfr.internal.run.RunObserver;

/**
 * Passes a library call's progress and messages to the program's listeners, and stops the call once
 * it is cancelled.
 */
final class LibraryListeners implements CompileListener {
  private static final String WARNING = "warning: ";

  private Consumer<Progress> progress = point -> {};
  private @Nullable Consumer<String> messages;
  private volatile boolean cancelled;

  void onProgress(Consumer<Progress> listener) {
    progress = listener;
  }

  void onMessage(Consumer<String> listener) {
    messages = listener;
  }

  void cancel() {
    cancelled = true;
  }

  /** An observer for one run. A listener that is set later does not reach that run. */
  RunObserver observer() {
    Consumer<Progress> listener = progress;
    return new RunObserver() {
      @Override
      public void note(String message) {
        tell(message);
      }

      @Override
      public void evaluated(CurvePoint point) {
        listener.accept(new Progress(point));
      }

      @Override
      public boolean interrupted() {
        return cancelled || Thread.currentThread().isInterrupted();
      }
    };
  }

  @Override
  public void met(long nodes) {
    if (cancelled) {
      throw new CancellationException();
    }
  }

  @Override
  public void walked(long nodes) {
    met(nodes);
  }

  /** Passes on a line as the command line would print it. */
  void tell(String line) {
    if (line.startsWith(WARNING)) {
      warn(line.substring(WARNING.length()));
    } else {
      note(line);
    }
  }

  @Override
  public void note(String message) {
    if (messages != null) {
      messages.accept(message);
    }
  }

  @Override
  public void warn(String message) {
    if (messages == null) {
      CompileListener.super.warn(message);
    } else {
      messages.accept(WARNING + message);
    }
  }
}

package org.lazycfr.internal.backend;

import org.lazycfr.internal.run.RunObserver;

/** An observer that also hears what happens around a run. */
public interface RunWatcher extends RunObserver, AutoCloseable {

  /** Something that the user should know, although the run goes on. */
  default void note(String message) {}

  /** Called now and then while a large strategy is written. */
  default void wrote(long rows, long ofAll) {}

  @Override
  default void close() {}
}

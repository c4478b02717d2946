package org.lazycfr.internal.backend;

import org.lazycfr.internal.run.RunObserver;

/** An observer that also hears what happens around a run. */
public interface RunWatcher extends RunObserver, AutoCloseable {
  /** Called now and then while a large strategy is written. */
  default void wrote(long rows, long ofAll) {}

  @Override
  default void close() {}
}

package org.lazycfr.internal.backend;

import org.lazycfr.internal.run.Observer;

/** An observer that also hears what happens around a run. */
public interface RunWatcher extends Observer, AutoCloseable {

  /** Something that the user should know, although the run goes on. */
  default void note(String message) {}

  @Override
  default void close() {}
}

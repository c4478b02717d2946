package org.lazycfr.internal.run;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.concurrent.CancellationException;

/** Lets a run look at its clock and its observer from inside a long round. */
@Singleton
final class MidRoundCheck {
  /** Thrown by a listener that gives the round up, and so ends the run. */
  static final class GivenUp extends CancellationException {
    private static final long serialVersionUID = 1;
  }

  private Runnable listener = () -> {};

  @Inject
  MidRoundCheck() {}

  void listen(Runnable other) {
    listener = other;
  }

  void check() {
    listener.run();
  }
}

package org.lazycfr.internal.form;

/** Watches a game being compiled. It may end that by throwing. */
@FunctionalInterface
public interface CompileListener {
  /** Shows no progress, and sends warnings to the log. */
  CompileListener LOGGED = nodes -> {};

  /** For a look at a game that is compiled later, and warns then. */
  CompileListener SILENT =
      new CompileListener() {
        @Override
        public void met(long nodes) {}

        @Override
        public void warn(String message) {}
      };

  /** Called now and then, with the nodes so far. */
  void met(long nodes);

  /**
   * Called now and then while a game that was never built is walked, to evaluate or list a
   * strategy.
   */
  default void walked(long nodes) {}

  /** Called with what a user should know of how the game is held. */
  default void note(String message) {}

  /** Called with each warning about the game or its arguments. */
  default void warn(String message) {
    System.getLogger("org.lazycfr").log(System.Logger.Level.WARNING, message);
  }
}

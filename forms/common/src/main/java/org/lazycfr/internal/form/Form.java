package org.lazycfr.internal.form;

import java.util.Optional;

/**
 * One way to hold a game and solve it. A form is all that lies behind its {@link GameForm}, and the
 * engine's {@code Forms} lists them.
 */
public interface Form {
  /** The name that {@code --form} takes. */
  String name();

  /** Words such as " in range form", to follow a count that differs from form to form. */
  String qualifier();

  /** Why such a run cannot have this form, if it cannot. */
  Optional<String> obstacle(FormRequirements run);

  /** Compiles a game with its locks. */
  GameForm compile(NamedGame game, Locks locks, CompileListener watcher);

  /** The same, on up to so many threads. */
  default GameForm compile(NamedGame game, Locks locks, CompileListener watcher, int threads) {
    return compile(game, locks, watcher);
  }

  /** Whether a compiled game goes on using the listener that it was compiled with. */
  default boolean keepsListener() {
    return false;
  }

  /** Whether a strategy is far cheaper to read from a checkpoint than from its file. */
  default boolean prefersCheckpoint() {
    return false;
  }

  /** What to tell a user whose run has stalled short of its target, if there is a way on. */
  default Optional<String> adviceOnStalling() {
    return Optional.empty();
  }
}

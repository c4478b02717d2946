package org.lazycfr.internal.conformance;

import java.util.Optional;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.failure.PluginFailure;

/** One thing that a plugin must do. The body throws if it does not. */
public record Check(String name, Runnable body) {
  /** What is wrong, or nothing if the check passes. */
  public Optional<String> failure() {
    try {
      body.run();
      return Optional.empty();
    } catch (BadInputException | AssertionError e) {
      return Optional.of(String.valueOf(e.getMessage()));
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      return Optional.of(PluginFailure.onJar(e).orElseGet(() -> PluginFailure.cause(e)));
    }
  }

  /** This check, under a name that says that it is about range form. */
  Check inRangeForm() {
    return new Check("in range form, " + name, body);
  }

  /** This check, with a line more if it fails. */
  Check withAdvice(String advice) {
    return new Check(
        name, () -> failure().ifPresent(reason -> require(false, reason + "\n" + advice)));
  }

  static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new Unmet(otherwise);
    }
  }

  /** The plugin ran without a fault of its own, and did not do what is required. */
  static final class Unmet extends AssertionError {
    private static final long serialVersionUID = 1;

    Unmet(String message) {
      super(message);
    }
  }
}

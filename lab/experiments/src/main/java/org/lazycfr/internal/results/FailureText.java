package org.lazycfr.internal.results;

import java.io.UncheckedIOException;
import java.util.Optional;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.failure.PluginFailure;
import org.lazycfr.internal.form.HeapGuard;

/** Turns an exception into a message for the user. */
public final class FailureText {
  private FailureText() {}

  /** The message of a failure that is not a fault of ours, and so needs no stack trace. */
  public static Optional<String> expected(Throwable failure) {
    if (failure instanceof BadInputException || failure instanceof UncheckedIOException) {
      return Optional.of(String.valueOf(failure.getMessage()));
    }
    if (failure instanceof OutOfMemoryError e) {
      return Optional.ofNullable(HeapGuard.exhausted("this", e).getMessage());
    }
    return PluginFailure.onJar(failure);
  }

  public static String describe(Throwable failure) {
    return expected(failure).orElseGet(failure::toString);
  }
}

package org.lazycfr.internal.failure;

import com.google.common.base.Throwables;
import java.util.Arrays;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.function.Supplier;
import org.lazycfr.api.BadInputException;

/** Turns a failure inside a plugin's code into a message that names its jar and the cause. */
public final class PluginFailure {
  /** Stack frames carry their loader's name, which is how a jar is known from a stack trace. */
  public static final String LOADER_PREFIX = "plugin ";

  private PluginFailure() {}

  /** Does the work. If a jar's code throws, the error names the jar. */
  public static <T> T guard(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      Optional<String> message = onJar(e);
      if (message.isPresent()) {
        throw new BadInputException(message.get(), e);
      }
      throw e;
    }
  }

  /** The message for a failure, if a jar's code is on its stack. */
  public static Optional<String> onJar(Throwable failure) {
    return Throwables.getCausalChain(failure).stream()
        .flatMap(link -> Arrays.stream(link.getStackTrace()))
        .filter(frame -> String.valueOf(frame.getClassLoaderName()).startsWith(LOADER_PREFIX))
        .findFirst()
        .map(
            frame ->
                "%s failed in %s.%s (%s:%s): %s"
                    .formatted(
                        frame.getClassLoaderName(),
                        frame.getClassName(),
                        frame.getMethodName(),
                        frame.getFileName(),
                        frame.getLineNumber(),
                        cause(failure)));
  }

  /** The root cause of a failure, in plain words if it is a common fault of a jar. */
  public static String cause(Throwable failure) {
    Throwable root = Throwables.getRootCause(failure);
    if (root instanceof UnsupportedClassVersionError) {
      return "it was compiled for a newer Java than this one (%s). Build it with --release 17. %s"
          .formatted(Runtime.version().feature(), root.getMessage());
    }
    if (root instanceof ClassNotFoundException || root instanceof NoClassDefFoundError) {
      return "the class "
          + root.getMessage()
          + " is missing. Put what the plugin needs in its jar.";
    }
    if (root instanceof ServiceConfigurationError || root instanceof NoSuchMethodException) {
      return "an entry under META-INF/services is broken: "
          + failure.getMessage()
          + ". A plugin is a public class with a public constructor without arguments; @Inject works on its fields and methods.";
    }
    return root.toString();
  }
}

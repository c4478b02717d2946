package org.lazycfr.api;

import java.util.List;

/**
 * What every plugin declares. Parsing, error messages, listings and records all follow from it.
 *
 * <p>A plugin may have {@link jakarta.inject.Inject} fields and methods. Each run then gets a
 * plugin object of its own, with those filled: with {@link Plugins}, {@link Counters}, the {@link
 * CompiledGame}, or whatever a Guice module binds. The methods of this interface are also called on
 * an object in which they are empty.
 */
@Stable(since = "0.1.0", audience = Stable.Audience.EVERYONE)
public interface Plugin {
  /** The name in a spec, such as {@code rm+}: lower-case letters, digits and {@code + - _ .}. */
  String name();

  /** One line for {@code lazycfr list}. */
  String description();

  /** The parameters that a spec may set. */
  default List<Parameter<?>> parameters() {
    return List.of();
  }

  /** Whether results depend on the run's seed. A suite repeats such runs once for each seed. */
  default boolean usesSeed() {
    return false;
  }

  /** The same, for a plugin whose arguments decide that. */
  default boolean usesSeed(Arguments arguments) {
    return usesSeed();
  }
}

package org.lazycfr.internal.plugin;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.Plugin;

/**
 * A plugin under one of its names. A solver has one for each preset.
 *
 * @param jar the jar that a user supplied, or null for a plugin on the class path
 */
public record Installed<P extends Plugin>(
    Kind<P> kind, String name, String description, P plugin, @Nullable Path jar) {

  /** The jar's path, or "built-in". */
  public String origin() {
    return jar == null ? "built-in" : jar.toString();
  }

  /** Checks the given arguments and fills in the defaults. */
  public Configured<P> configure(Map<String, String> given) {
    List<String> known = plugin.parameters().stream().map(Parameter::name).toList();
    for (String key : given.keySet()) {
      if (!known.contains(key)) {
        throw Names.unknown("parameter of " + name + ":", key, known);
      }
    }
    Map<String, Object> values = new LinkedHashMap<>();
    for (Parameter<?> parameter : plugin.parameters()) {
      String text = given.get(parameter.name());
      try {
        Optional<?> value =
            text == null
                ? parameter.defaultValue(given.keySet())
                : Optional.of(parameter.parse(text));
        value.ifPresent(present -> values.put(parameter.name(), present));
      } catch (BadInputException e) {
        throw new BadInputException(name + ": " + e.getMessage(), e);
      }
    }
    return new Configured<>(this, values, Set.copyOf(given.keySet()));
  }
}

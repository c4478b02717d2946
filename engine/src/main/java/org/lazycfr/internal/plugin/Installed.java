package org.lazycfr.internal.plugin;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.Plugin;
import org.lazycfr.internal.typed.Names;

/**
 * A plugin under one of its names. A solver has such an entry for each preset.
 *
 * @param jar the user's jar that holds it, or null for a plugin on the class path or made in code
 * @param isService whether a service file names its class, which may then be instantiated again
 */
public record Installed<P extends Plugin>(
    Kind<P> kind,
    String name,
    String description,
    P plugin,
    @Nullable PluginJar jar,
    boolean isService) {

  /**
   * A name with this prefix means the built-in plugin, even where a user's plugin has that name.
   */
  static final String BUILT_IN = "builtin:";

  /**
   * Whether the plugin comes with lazycfr. A program's own plugins may be on the class path too.
   */
  public boolean isBuiltIn() {
    return jar == null
        && isService
        && plugin.getClass().getName().startsWith("org.lazycfr.internal.");
  }

  /** The name that the plugin gives itself. */
  public String ownName() {
    return name.startsWith(BUILT_IN) ? name.substring(BUILT_IN.length()) : name;
  }

  /** The path that the user gave, or "built-in". */
  public String origin() {
    return jar == null ? "built-in" : jar.origin().toString();
  }

  /** The plugin as messages name it: its kind, its name, and any jar that it came from. */
  public String title() {
    return kind.word() + " '" + name + "'" + (jar == null ? "" : " (" + origin() + ")");
  }

  /** This entry with another object of the plugin's class. */
  public Installed<P> withPlugin(P other) {
    return new Installed<>(kind, name, description, other, jar, isService);
  }

  /** The same plugin under another name. */
  public Installed<P> renamed(String otherName, String otherDescription) {
    return new Installed<>(kind, otherName, otherDescription, plugin, jar, isService);
  }

  /** This entry, if it is of the given kind. */
  public <Q extends Plugin> Optional<Installed<Q>> as(Kind<Q> other) {
    return kind.equals(other)
        ? Optional.of(
            new Installed<>(other, name, description, other.type().cast(plugin), jar, isService))
        : Optional.empty();
  }

  /** Whether a spec could not tell the two apart. */
  boolean clashesWith(Installed<?> other) {
    return kind.word().equals(other.kind.word()) && Names.same(ownName(), other.ownName());
  }

  public boolean hasParameter(String key) {
    return plugin.parameters().stream().anyMatch(parameter -> parameter.name().equals(key));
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
        throw new BadInputException(
            name
                + ": "
                + e.getMessage()
                + (text != null && Spec.items(text).size() > 1
                    ? "\nTo try each of several values, put this spec in a suite, and run that: see docs/suites.md."
                    : ""),
            e);
      }
    }
    return new Configured<>(this, values, Set.copyOf(given.keySet()));
  }
}

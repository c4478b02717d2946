package org.lazycfr.internal.plugin;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.Plugin;
import org.lazycfr.api.Solver;

/**
 * Checks the names, description and parameters that a plugin declares, before it enters a catalog.
 */
final class DeclarationChecks {
  private static final Pattern PLUGIN_NAME = Pattern.compile("[a-z0-9][a-z0-9+_.-]*");
  private static final Pattern PARAMETER_NAME = Pattern.compile("[a-z][a-z0-9_]*");

  private DeclarationChecks() {}

  /** A checked entry for each of the plugin's names. A solver has a name for each preset. */
  static <P extends Plugin> List<Installed<P>> entries(
      Kind<P> kind, Plugin untyped, @Nullable PluginJar jar, boolean isService) {
    P plugin = kind.type().cast(untyped);
    List<Installed<P>> entries =
        kind.equals(Kind.SOLVER)
            ? ((Solver) plugin)
                .presets().stream()
                    .map(
                        preset ->
                            new Installed<>(
                                kind, preset.name(), preset.description(), plugin, jar, isService))
                    .toList()
            : List.of(
                new Installed<>(kind, plugin.name(), plugin.description(), plugin, jar, isService));
    if (entries.isEmpty()) {
      throw new BadInputException(
          classAndJar(plugin, jar) + " has no preset, so it cannot be chosen");
    }
    entries.forEach(DeclarationChecks::check);
    return entries;
  }

  static String classAndJar(Plugin plugin, @Nullable PluginJar jar) {
    return plugin.getClass().getName() + (jar == null ? " (built-in)" : " in " + jar.origin());
  }

  private static void check(Installed<?> entry) {
    String classAndJar = classAndJar(entry.plugin(), entry.jar());
    if (!PLUGIN_NAME.matcher(Objects.toString(entry.name(), "")).matches()) {
      throw new BadInputException(
          classAndJar
              + " is named '"
              + entry.name()
              + "': use lower-case letters, digits and + - _ .");
    }
    if (Objects.toString(entry.description(), "").isBlank()) {
      throw new BadInputException(classAndJar + " has no description");
    }
    if (entry.kind().equals(Kind.PRESET) && !entry.plugin().parameters().isEmpty()) {
      throw new BadInputException(
          classAndJar + " is a preset, which takes its solver's parameters and declares none");
    }
    Set<String> seen = new HashSet<>();
    for (Parameter<?> parameter : entry.plugin().parameters()) {
      if (!PARAMETER_NAME.matcher(parameter.name()).matches() || !seen.add(parameter.name())) {
        throw new BadInputException(
            "%s has a parameter '%s': use distinct names of lower-case letters, digits and _"
                .formatted(classAndJar, parameter.name()));
      }
    }
  }
}

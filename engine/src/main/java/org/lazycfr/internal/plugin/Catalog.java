package org.lazycfr.internal.plugin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.Plugin;
import org.lazycfr.api.Preset;
import org.lazycfr.api.Solver;

/** The plugins that are installed, by kind and name. It never changes: adding makes a new one. */
public final class Catalog {
  private static final Pattern PLUGIN_NAME = Pattern.compile("[a-z0-9][a-z0-9+_.-]*");
  private static final Pattern PARAMETER_NAME = Pattern.compile("[a-z][a-z0-9_]*");

  private final List<Installed<?>> entries;

  private Catalog(List<Installed<?>> entries) {
    this.entries = entries;
  }

  public static Catalog empty() {
    return new Catalog(List.of());
  }

  /** The plugins that service files on the class path name. */
  public static Catalog onClassPath() {
    Catalog catalog = empty();
    for (Kind<?> kind : Kind.all()) {
      for (Plugin plugin : ServiceLoader.load(kind.type(), Catalog.class.getClassLoader())) {
        catalog = catalog.add(kind, plugin, null);
      }
    }
    return catalog;
  }

  /** This catalog with the plugins of the given jars, and of the jars in the given folders. */
  public Catalog withJars(List<Path> jarsOrFolders) {
    Catalog catalog = this;
    for (Path jar : PluginJar.list(jarsOrFolders)) {
      for (PluginJar.Provided provided : PluginJar.load(jar)) {
        Catalog before = catalog;
        catalog = Blame.guard(() -> before.add(provided.kind(), provided.plugin(), jar));
      }
    }
    return catalog;
  }

  /** This catalog with a plugin made in code. It replaces one of the same class. */
  public Catalog with(Plugin plugin) {
    Catalog catalog =
        new Catalog(
            entries.stream()
                .filter(
                    entry ->
                        entry.plugin().getClass() != plugin.getClass()
                            || !entry.plugin().name().equals(plugin.name()))
                .toList());
    List<Kind<?>> kinds = Kind.all().stream().filter(k -> k.type().isInstance(plugin)).toList();
    if (kinds.isEmpty()) {
      throw new BadInputException(
          plugin.getClass().getName() + " is no game, solver, minimizer or segmentation policy");
    }
    for (Kind<?> kind : kinds) {
      catalog = catalog.add(kind, plugin, null);
    }
    return catalog;
  }

  /** All entries, by kind and then by name. */
  public List<Installed<?>> entries() {
    return entries;
  }

  /** The plugin that a spec names, with its arguments checked. */
  public <P extends Plugin> Configured<P> resolve(Kind<P> kind, String text) {
    Spec spec = Spec.parse(text);
    return find(kind, spec.name())
        .orElseThrow(() -> unknown(kind, spec.name()))
        .configure(spec.arguments());
  }

  /** Like {@link #resolve}, but also for the short forms that games recognise. */
  public Configured<Game> game(String text) {
    Optional<Configured<Game>> whole = shortForm(text.strip(), Map.of());
    if (whole.isPresent()) {
      return whole.get();
    }
    Spec spec = Spec.parse(text);
    return shortForm(spec.name(), spec.arguments()).orElseGet(() -> resolve(Kind.GAME, text));
  }

  private Optional<Configured<Game>> shortForm(String name, Map<String, String> more) {
    if (find(Kind.GAME, name).isPresent()) {
      return Optional.empty();
    }
    for (Installed<Game> game : ofKind(Kind.GAME)) {
      Optional<Map<String, String>> implied = game.plugin().recognize(name);
      if (implied.isPresent()) {
        Map<String, String> arguments = new LinkedHashMap<>(more);
        implied
            .get()
            .forEach(
                (key, value) -> {
                  if (arguments.put(key, value) != null) {
                    throw new BadInputException(name + " already sets " + key);
                  }
                });
        return Optional.of(game.configure(arguments));
      }
    }
    return Optional.empty();
  }

  private BadInputException unknown(Kind<?> kind, String name) {
    return Names.unknown(kind.word(), name, ofKind(kind).stream().map(Installed::name).toList());
  }

  private <P extends Plugin> Optional<Installed<P>> find(Kind<P> kind, String name) {
    return ofKind(kind).stream()
        .filter(entry -> Names.key(entry.name()).equals(Names.key(name)))
        .findFirst();
  }

  /** The entries of one kind, by name. */
  public <P extends Plugin> List<Installed<P>> ofKind(Kind<P> kind) {
    return entries.stream()
        .filter(entry -> entry.kind().equals(kind))
        .map(
            e ->
                new Installed<>(
                    kind, e.name(), e.description(), kind.type().cast(e.plugin()), e.jar()))
        .toList();
  }

  private <P extends Plugin> Catalog add(Kind<P> kind, Plugin untyped, @Nullable Path jar) {
    P plugin = kind.type().cast(untyped);
    if (!kind.equals(Kind.SOLVER)) {
      return add(new Installed<>(kind, plugin.name(), plugin.description(), plugin, jar));
    }
    List<Preset> presets = ((Solver) plugin).presets();
    if (presets.isEmpty()) {
      throw new BadInputException(source(plugin, jar) + " has no preset, so it cannot be chosen");
    }
    Catalog catalog = this;
    for (Preset preset : presets) {
      catalog =
          catalog.add(new Installed<>(kind, preset.name(), preset.description(), plugin, jar));
    }
    return catalog;
  }

  private Catalog add(Installed<?> entry) {
    String source = source(entry.plugin(), entry.jar());
    checkDeclaration(entry, source);
    Optional<? extends Installed<?>> other = find(entry.kind(), entry.name());
    if (other.isPresent()) {
      throw new BadInputException(
          "two %s plugins are named '%s': %s and %s. Rename or remove one."
              .formatted(
                  entry.kind().word(),
                  entry.name(),
                  source(other.get().plugin(), other.get().jar()),
                  source));
    }
    List<Installed<?>> more = new ArrayList<>(entries);
    more.add(entry);
    more.sort(
        Comparator.<Installed<?>>comparingInt(each -> Kind.all().indexOf(each.kind()))
            .thenComparing(Installed::name));
    return new Catalog(List.copyOf(more));
  }

  private static void checkDeclaration(Installed<?> entry, String source) {
    if (!PLUGIN_NAME.matcher(Objects.toString(entry.name(), "")).matches()) {
      throw new BadInputException(
          source + " is named '" + entry.name() + "': use lower-case letters, digits and + - _ .");
    }
    if (Objects.toString(entry.description(), "").isBlank()) {
      throw new BadInputException(source + " has no description");
    }
    Set<String> seen = new HashSet<>();
    for (Parameter<?> parameter : entry.plugin().parameters()) {
      if (!PARAMETER_NAME.matcher(parameter.name()).matches() || !seen.add(parameter.name())) {
        throw new BadInputException(
            "%s has a parameter '%s': use distinct names of lower-case letters, digits and _"
                .formatted(source, parameter.name()));
      }
    }
  }

  private static String source(Plugin plugin, @Nullable Path jar) {
    return plugin.getClass().getName() + (jar == null ? " (built-in)" : " in " + jar);
  }
}

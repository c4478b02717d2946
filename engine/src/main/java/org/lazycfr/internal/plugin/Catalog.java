package org.lazycfr.internal.plugin;

import com.google.inject.Module;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.Averaging;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.api.Plugin;
import org.lazycfr.internal.failure.PluginFailure;
import org.lazycfr.internal.typed.Names;

/** The plugins and Guice modules that are installed. It never changes: adding makes a new one. */
public final class Catalog {
  private static final int MOST_EMPTY_JARS_NAMED = 3;

  private final List<Installed<?>> entries;
  private final List<Module> modules;
  private final List<PluginJar> jars;

  private Catalog(List<Installed<?>> entries, List<Module> modules, List<PluginJar> jars) {
    this.entries = withFinalNames(entries);
    this.modules = modules;
    this.jars = jars;
  }

  public static Catalog empty() {
    return new Catalog(List.of(), List.of(), List.of());
  }

  /**
   * The plugins that service files on the class path name. Guice modules there are left out, since
   * they belong to the host program.
   */
  public static Catalog onClassPath() {
    Catalog catalog = empty();
    for (Kind<?> kind : Kind.all()) {
      for (Plugin plugin : ServiceLoader.load(kind.type(), Catalog.class.getClassLoader())) {
        catalog = catalog.add(kind, plugin, null, true);
      }
    }
    return catalog;
  }

  /**
   * This catalog with what the given paths provide, unless it has that already: see {@link
   * PluginPaths}.
   */
  public Catalog withPlugins(List<Path> paths) {
    List<JarContents> files =
        PluginPaths.read(PluginPaths.list(paths), jars.stream().map(PluginJar::contents).toList());
    if (files.size() == jars.size()) {
      return this;
    }
    // All are loaded anew, since a new jar may hold a class of an earlier one's, or one that it
    // lacks.
    Catalog catalog =
        new Catalog(
            entries.stream().filter(entry -> entry.jar() == null).toList(),
            modules.stream()
                .filter(module -> jars.stream().noneMatch(jar -> jar.modules().contains(module)))
                .toList(),
            List.of());
    for (PluginJar jar : LoaderGroups.load(files)) {
      catalog = catalog.with(jar);
    }
    if (catalog.jars.stream().allMatch(PluginJar::isEmpty)) {
      // A mere library may come before the plugin that needs it.
      for (JarContents file : files) {
        if (!file.cameAsJar() || file.usesApiOrGuice()) {
          throw new BadInputException(file.whyNoPlugin());
        }
      }
    }
    return catalog;
  }

  /**
   * The spec with its name qualified, so that it means the built-in plugin whatever else is
   * installed.
   */
  public static String builtIn(String spec) {
    return Installed.BUILT_IN + spec;
  }

  /**
   * A spec that built-in code wrote. Its name is qualified if a user's plugin has taken that name.
   */
  public String asBuiltInMeans(Kind<?> kind, String spec) {
    String qualified = builtIn(Spec.parse(spec).name());
    return namesOf(kind).stream().anyMatch(name -> Names.same(name, qualified))
        ? builtIn(spec)
        : spec;
  }

  /**
   * A warning for each built-in plugin whose name a user's has taken, and for each jar that looks
   * like a plugin or a module but has no service file.
   */
  public List<String> warnings() {
    return Stream.concat(
            entries.stream()
                .filter(entry -> !entry.name().equals(entry.ownName()))
                .map(
                    entry ->
                        "your %s '%s' takes the place of the built-in one, which is now '%s'"
                            .formatted(entry.kind().word(), entry.ownName(), entry.name())),
            jars.stream()
                .filter(PluginJar::isEmpty)
                .map(PluginJar::contents)
                .filter(file -> file.cameAsJar() && file.usesApiOrGuice())
                .map(file -> "warning: " + file.whyNoPlugin()))
        .toList();
  }

  /** This catalog with a plugin made in code. It replaces one of the same class and name. */
  public Catalog with(Plugin plugin) {
    List<Kind<?>> kinds =
        Kind.all().stream().filter(kind -> kind.type().isInstance(plugin)).toList();
    if (kinds.isEmpty()) {
      throw new BadInputException(
          plugin.getClass().getName()
              + " is no game, solver, preset, minimizer, segmentation policy or averaging");
    }
    List<Installed<?>> others =
        entries.stream()
            .filter(
                entry ->
                    entry.plugin().getClass() != plugin.getClass()
                        || !entry.plugin().name().equals(plugin.name()))
            .toList();
    Catalog catalog = new Catalog(others, modules, jars);
    for (Kind<?> kind : kinds) {
      catalog = catalog.add(kind, plugin, null, false);
    }
    return catalog;
  }

  /** This catalog with a module, which every injector installs. */
  public Catalog withModule(Module module) {
    return new Catalog(entries, append(modules, module), jars);
  }

  /** All entries, by kind and then by name. */
  public List<Installed<?>> entries() {
    return entries;
  }

  /** The entries that came from these jars, source files or folders of classes. */
  public List<Installed<?>> loadedFrom(List<Path> paths) {
    return entries.stream()
        .filter(entry -> entry.jar() != null && paths.stream().anyMatch(entry.jar()::isFrom))
        .toList();
  }

  public List<Module> modules() {
    return modules;
  }

  /** The jars that users gave, and those made of their source files and folders. */
  public List<PluginJar> jars() {
    return jars;
  }

  /** The entries of one kind, by name. */
  public <P extends Plugin> List<Installed<P>> ofKind(Kind<P> kind) {
    return entries.stream().flatMap(entry -> entry.as(kind).stream()).toList();
  }

  public <P extends Plugin> Optional<Installed<P>> find(Kind<P> kind, String name) {
    return named(name).flatMap(entry -> entry.as(kind).stream()).findFirst();
  }

  /** The plugin of that name. An unknown name is refused, with suggestions. */
  public <P extends Plugin> Installed<P> get(Kind<P> kind, String name) {
    return find(kind, name).orElseThrow(() -> unknown(kind, name));
  }

  /** The plugin that a spec names, with its arguments checked. */
  public <P extends Plugin> Configured<P> resolve(Kind<P> kind, String text) {
    Spec spec = Spec.parse(text);
    Installed<P> plugin = get(kind, spec.name());
    for (String key : spec.arguments().keySet()) {
      if (!plugin.hasParameter(key)
          && text.matches("(?is).*=.*,\\s*" + Pattern.quote(key) + "\\s*:.*")) {
        throw new BadInputException(
            "%s has no parameter '%s'. If that is part of the value before it, put the value in double quotes."
                .formatted(plugin.name(), key));
      }
    }
    return plugin.configure(spec.arguments());
  }

  /** Like {@link #resolve}, but also for the short forms that games recognise. */
  public Configured<Game> game(String text) {
    return new GameSpecs(this, Path.of("")).resolve(text);
  }

  /** Like {@link #resolve}, but also for a bare number, which is a power. */
  public Configured<Averaging> averaging(String text) {
    boolean number =
        text.matches("(?s)\\s*[-+.,\\d].*")
            && find(Kind.AVERAGING, Spec.parse(text).name()).isEmpty();
    return number
        ? get(Kind.AVERAGING, builtIn(AveragingShorthand.AVERAGING))
            .configure(Map.of(AveragingShorthand.EXPONENT, text))
        : resolve(Kind.AVERAGING, text);
  }

  private Catalog with(PluginJar jar) {
    Catalog catalog = new Catalog(entries, modules, append(jars, jar));
    for (Kind<?> kind : Kind.all()) {
      for (Plugin plugin : jar.plugins(kind)) {
        Catalog before = catalog;
        catalog = PluginFailure.guard(() -> before.add(kind, plugin, jar, true));
      }
    }
    for (Module module : jar.modules()) {
      catalog = catalog.withModule(module);
    }
    return catalog;
  }

  private Catalog add(Kind<?> kind, Plugin plugin, @Nullable PluginJar jar, boolean isService) {
    List<Installed<?>> more = new ArrayList<>(entries);
    for (Installed<?> entry : DeclarationChecks.entries(kind, plugin, jar, isService)) {
      for (Installed<?> other : more) {
        if (other.clashesWith(entry) && other.isBuiltIn() == entry.isBuiltIn()) {
          throw new BadInputException(
              "two %s plugins are named '%s': %s and %s. Rename or remove one."
                  .formatted(
                      kind.word(),
                      entry.name(),
                      DeclarationChecks.classAndJar(other.plugin(), other.jar()),
                      DeclarationChecks.classAndJar(plugin, jar)));
        }
      }
      more.add(entry);
    }
    return new Catalog(more, modules, jars);
  }

  /**
   * The entries in order. Where a user's plugin has a built-in one's name, the built-in one gets
   * its qualified name.
   */
  private static List<Installed<?>> withFinalNames(List<Installed<?>> all) {
    List<Installed<?>> supplied = all.stream().filter(entry -> !entry.isBuiltIn()).toList();
    return all.stream()
        .<Installed<?>>map(
            entry ->
                entry.isBuiltIn() && supplied.stream().anyMatch(entry::clashesWith)
                    ? entry.renamed(builtIn(entry.ownName()), entry.description())
                    : entry.renamed(entry.ownName(), entry.description()))
        .sorted(
            Comparator.<Installed<?>>comparingInt(each -> Kind.all().indexOf(each.kind()))
                .thenComparing(Installed::name))
        .toList();
  }

  private Stream<Installed<?>> named(String name) {
    return entries.stream()
        .filter(
            entry ->
                Names.same(entry.name(), name)
                    || (entry.isBuiltIn() && Names.same(builtIn(entry.name()), name)));
  }

  private List<String> namesOf(Kind<?> kind) {
    return entries.stream()
        .filter(entry -> entry.kind().word().equals(kind.word()))
        .map(Installed::name)
        .toList();
  }

  private BadInputException unknown(Kind<?> kind, String name) {
    String hint =
        named(name)
            .findFirst()
            .map(
                other ->
                    "'" + other.name() + "' is the name of a " + other.kind().word() + " plugin.")
            .orElse(
                "If it is your own, load it with --plugins, or with 'plugins:' in a suite."
                    + jars.stream()
                        .filter(PluginJar::isEmpty)
                        .limit(MOST_EMPTY_JARS_NAMED)
                        .map(jar -> "\n" + jar.contents().whyNoPlugin())
                        .collect(Collectors.joining()));
    return new BadInputException(
        Names.unknown(kind.word(), name, namesOf(kind)).getMessage() + "\n" + hint);
  }

  private static <T> List<T> append(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}

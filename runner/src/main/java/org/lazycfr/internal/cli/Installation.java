package org.lazycfr.internal.cli;

import com.google.common.base.Suppliers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lazycfr.api.Game;
import org.lazycfr.internal.console.Console;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Installed;
import org.lazycfr.internal.plugin.PluginPaths;
import org.lazycfr.internal.run.RunSpec;
import org.lazycfr.internal.wiring.Wiring;

/**
 * The plugins that a command has: the built-in ones, those beside the launcher, and those of
 * --plugins.
 */
final class Installation {
  private final Console console;
  private final Set<Path> pluginPaths = new LinkedHashSet<>();

  private final Supplier<Catalog> catalog = Suppliers.memoize(this::loadCatalog);

  Installation(Console console) {
    this.console = console;
  }

  void add(List<Path> paths) {
    pluginPaths.addAll(paths);
  }

  Catalog catalog() {
    return catalog.get();
  }

  /** The game that a spec names, with its members filled. */
  Configured<Game> game(String spec) {
    return Wiring.game(catalog(), catalog().game(spec));
  }

  /** Loading a plugin does not choose it, which is easy to miss. */
  void noteUnusedPlugins(RunSpec spec) {
    List<String> given =
        catalog().loadedFrom(PluginPaths.list(List.copyOf(pluginPaths))).stream()
            .map(Installed::name)
            .toList();
    if (!given.isEmpty()
        && Stream.concat(Stream.of(spec.game()), spec.method().withWrapped())
            .noneMatch(used -> given.contains(used.installed().name()))) {
      console.sayOnce(
          "warning: this run uses nothing from --plugins. Name a plugin as the game, or with --segmentation, --minimizer, --averaging or --solver: "
              + String.join(", ", given));
    }
  }

  private Catalog loadCatalog() {
    List<Path> paths = new ArrayList<>();
    Optional.ofNullable(System.getProperty("lazycfr.plugins"))
        .map(Path::of)
        .filter(Files::isDirectory)
        .ifPresent(paths::add);
    for (Path given : pluginPaths) {
      if (PluginPaths.list(List.of(given)).isEmpty()) {
        console.say("warning: the plugin folder " + given + " holds no jar, source file or class");
      }
      paths.add(given);
    }
    Catalog loaded = Catalog.onClassPath().withPlugins(paths);
    loaded.warnings().forEach(console::sayOnce);
    return loaded;
  }
}

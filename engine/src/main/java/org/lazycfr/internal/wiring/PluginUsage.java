package org.lazycfr.internal.wiring;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Installed;

/**
 * What a run has drawn on besides its settings: the plugins that it was given, and the files that
 * borrowed ones name.
 */
@Singleton
public final class PluginUsage {
  private final Set<Installed<?>> plugins = new LinkedHashSet<>();
  private final Set<Path> files = new LinkedHashSet<>();

  @Inject
  PluginUsage() {}

  public synchronized List<Installed<?>> plugins() {
    return List.copyOf(plugins);
  }

  public synchronized List<Path> files() {
    return List.copyOf(files);
  }

  synchronized void note(Installed<?> plugin) {
    plugins.add(plugin);
  }

  synchronized void noteFiles(Configured<?> borrowed) {
    files.addAll(borrowed.files());
  }
}

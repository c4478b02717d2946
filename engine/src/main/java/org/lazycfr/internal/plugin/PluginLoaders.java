package org.lazycfr.internal.plugin;

import java.util.ArrayList;
import java.util.List;

/**
 * Gives each jar a class loader. It is the jar's own, so that each may bring any version of a
 * library. But a Guice module and the plugins that it binds a class for must see one class, so jars
 * with the same class as a module's share its loader.
 */
final class PluginLoaders {
  private PluginLoaders() {}

  static List<PluginJar> load(List<PluginFile> files) {
    List<List<PluginFile>> groups = new ArrayList<>();
    files.forEach(file -> groups.add(new ArrayList<>(List.of(file))));
    for (PluginFile module : files) {
      for (PluginFile other : files) {
        if (module.services().contains(PluginFile.MODULE) && module.sharesClassWith(other)) {
          merge(groupOf(module, groups), groupOf(other, groups));
        }
      }
    }
    groups.removeIf(List::isEmpty);
    List<PluginLoader> loaders = new ArrayList<>();
    groups.forEach(group -> loaders.add(new PluginLoader(group, loaders)));
    return files.stream()
        .map(file -> new PluginJar(file, loaders.get(groups.indexOf(groupOf(file, groups)))))
        .toList();
  }

  private static void merge(List<PluginFile> group, List<PluginFile> other) {
    if (!group.contains(other.get(0))
        && group.stream().allMatch(file -> other.stream().allMatch(file::agreesWith))) {
      group.addAll(other);
      other.clear();
    }
  }

  private static List<PluginFile> groupOf(PluginFile file, List<List<PluginFile>> groups) {
    return groups.stream().filter(group -> group.contains(file)).findFirst().orElseThrow();
  }
}

package org.lazycfr.internal.plugin;

import java.util.ArrayList;
import java.util.List;

/**
 * Decides which jars share a class loader. As a rule each jar has its own, so that it may bring any
 * version of a library. But a Guice module and the plugins that it binds a class for must see the
 * same class, so a jar that has a class in common with a module's jar shares that jar's loader.
 */
final class LoaderGroups {
  private LoaderGroups() {}

  static List<PluginJar> load(List<JarContents> files) {
    List<List<JarContents>> groups = new ArrayList<>();
    files.forEach(file -> groups.add(new ArrayList<>(List.of(file))));
    for (JarContents module : files) {
      for (JarContents other : files) {
        if (module.services().contains(JarContents.MODULE) && module.sharesClassWith(other)) {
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

  private static void merge(List<JarContents> group, List<JarContents> other) {
    if (!group.contains(other.get(0))
        && group.stream().allMatch(file -> other.stream().allMatch(file::agreesWith))) {
      group.addAll(other);
      other.clear();
    }
  }

  private static List<JarContents> groupOf(JarContents file, List<List<JarContents>> groups) {
    return groups.stream().filter(group -> group.contains(file)).findFirst().orElseThrow();
  }
}

package org.lazycfr.internal.plugin;

import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Plugin;
import org.lazycfr.internal.failure.PluginFailure;

/**
 * The class loader of a user's jar. It prefers the jar's own classes and resources to the
 * program's, except for the API and Guice, which both must share. A class that neither has is
 * looked for in the user's other jars.
 */
final class PluginLoader extends URLClassLoader {
  private static final List<String> SHARED =
      List.of("org.lazycfr.api.", "jakarta.inject.", "com.google.inject.", "org.aopalliance.");

  static {
    registerAsParallelCapable();
  }

  private final List<JarContents> files;
  private final List<PluginLoader> all;

  /** For each loader that has lent this one a class, the first such class's file. */
  private final Map<PluginLoader, String> borrowed = new ConcurrentHashMap<>();

  /** The list {@code all} may be filled later, but before any class is loaded. */
  PluginLoader(List<JarContents> files, List<PluginLoader> all) {
    super(
        PluginFailure.LOADER_PREFIX
            + files.stream()
                .filter(file -> files.size() == 1 || !file.isLibrary())
                .map(file -> file.origin().toString())
                .collect(Collectors.joining(" or ")),
        files.stream().map(PluginLoader::urlOf).toArray(URL[]::new),
        Plugin.class.getClassLoader());
    this.files = List.copyOf(files);
    this.all = all;
  }

  /** A loader for {@code ServiceLoader} that finds only the given jar's service files. */
  ClassLoader servicesOf(JarContents file) {
    return new ClassLoader(this) {
      @Override
      public Enumeration<URL> getResources(String name) throws IOException {
        try (URLClassLoader alone = new URLClassLoader(new URL[] {urlOf(file)}, null)) {
          return Collections.enumeration(Collections.list(alone.findResources(name)));
        }
      }
    };
  }

  String checksum() {
    return Digests.of(files.stream().map(JarContents::checksum).sorted().toList().toString());
  }

  /**
   * One class's file for each jar that this loader's classes have drawn on so far, also through
   * others.
   */
  List<String> borrowedClasses() {
    return Streams.stream(
            Traverser.<PluginLoader>forGraph(loader -> loader.borrowed.keySet()).breadthFirst(this))
        .flatMap(loader -> loader.borrowed.values().stream())
        .toList();
  }

  private static URL urlOf(JarContents file) {
    try {
      return file.jar().toUri().toURL();
    } catch (MalformedURLException e) {
      throw new IllegalArgumentException(e);
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    String file = name.replace('.', '/') + ".class";
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      boolean own =
          !isShared(name)
              && findResource(file) != null
              && getPlatformClassLoader().getResource(file) == null;
      if (own) {
        return findClass(name);
      }
    }
    try {
      return getParent().loadClass(name);
    } catch (ClassNotFoundException absent) {
      refuseDifferentVersions(name, file);
      PluginLoader lender =
          all.stream()
              .filter(other -> !isShared(name) && other.findResource(file) != null)
              .findFirst()
              .orElseThrow(() -> absent);
      borrowed.putIfAbsent(lender, file);
      return lender.loadClass(name);
    }
  }

  @Override
  public @Nullable URL getResource(String name) {
    URL own = findResource(name);
    return own != null ? own : super.getResource(name);
  }

  /**
   * Where the jar has a resource, the program's are hidden: its service files would name the wrong
   * classes.
   */
  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    return findResource(name) != null ? findResources(name) : super.getResources(name);
  }

  private void refuseDifferentVersions(String name, String file) {
    List<JarContents> holders =
        all.stream()
            .flatMap(loader -> loader.files.stream())
            .filter(each -> each.entryCrcs().containsKey(file))
            .toList();
    if (holders.stream().map(each -> each.entryCrcs().get(file)).distinct().count() > 1) {
      throw new BadInputException(
          "%s hold different versions of %s. Give one, or pack each into the jar of the plugin that needs it."
              .formatted(holders.stream().map(JarContents::origin).toList(), name));
    }
  }

  private static boolean isShared(String className) {
    return SHARED.stream().anyMatch(className::startsWith);
  }
}

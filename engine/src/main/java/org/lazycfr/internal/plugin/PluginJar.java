package org.lazycfr.internal.plugin;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.api.Plugin;

/** Loads the plugins of one jar, in a class loader of its own. */
public final class PluginJar {
  /** A plugin and the service that its jar lists it under. */
  record Provided(Kind<?> kind, Plugin plugin) {}

  private PluginJar() {}

  /** The given jars and those directly inside the given folders, each once. */
  public static List<Path> list(List<Path> jarsOrFolders) {
    Map<Path, Path> byRealPath = new LinkedHashMap<>();
    for (Path path : jarsOrFolders) {
      if (!Files.exists(path)) {
        throw new BadInputException(path + ": no such plugin jar or folder");
      }
      try {
        for (Path jar : Files.isDirectory(path) ? jarsIn(path) : List.of(path)) {
          byRealPath.putIfAbsent(jar.toRealPath(), jar);
        }
      } catch (IOException e) {
        throw new BadInputException(path + " cannot be read: " + e, e);
      }
    }
    return List.copyOf(byRealPath.values());
  }

  static List<Provided> load(Path jar) {
    ClassLoader loader = open(jar);
    List<Provided> found = new ArrayList<>();
    try {
      for (Kind<?> kind : Kind.all()) {
        ServiceLoader.load(kind.type(), loader).stream()
            .forEach(provider -> found.add(new Provided(kind, provider.get())));
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new BadInputException(jar + " cannot be loaded: " + Blame.cause(e), e);
    }
    if (found.isEmpty()) {
      throw new BadInputException(
          jar
              + " provides no plugin. Annotate the class with @AutoService, or list it in a file under"
              + " META-INF/services that has its interface's full name, such as "
              + Game.class.getName());
    }
    return found;
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      // Names that start with a dot are the side files that macOS leaves on other file systems.
      return files
          .filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.jar"))
          .sorted()
          .toList();
    }
  }

  private static ClassLoader open(Path jar) {
    try {
      new JarFile(jar.toFile()).close();
      return new JarLoader(jar);
    } catch (IOException e) {
      throw new BadInputException(jar + " is not a readable jar: " + e.getMessage(), e);
    }
  }

  /** Sees the program's classes, but only the jar's own service files. */
  private static final class JarLoader extends URLClassLoader {
    JarLoader(Path jar) throws IOException {
      super(
          Blame.LOADER_PREFIX + jar,
          new URL[] {jar.toUri().toURL()},
          Plugin.class.getClassLoader());
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
      return name.startsWith("META-INF/services/" + Plugin.class.getPackageName())
          ? findResources(name)
          : super.getResources(name);
    }
  }
}

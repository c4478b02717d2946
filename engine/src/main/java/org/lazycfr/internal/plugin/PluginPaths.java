package org.lazycfr.internal.plugin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.formula.RuleDefinition;

/**
 * Reads what users give as plugins: jars, source files, rules, folders of those, and folders of
 * classes.
 */
public final class PluginPaths {
  /**
   * Deep enough for any package, and shallow enough that a wrong folder is not searched for long.
   */
  private static final int DEEPEST_CLASS = 20;

  private static final int MOST_SOURCES = 100;

  private PluginPaths() {}

  /**
   * Each jar, source file and folder of classes, once. A folder stands for its jars and rules and,
   * unless a jar provides a plugin, its source files. With neither, it stands for the classes below
   * it, or else the sources.
   */
  public static List<Path> list(List<Path> paths) {
    Map<Path, Path> byRealPath = new LinkedHashMap<>();
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw new BadInputException(path + ": no such plugin jar, source file or folder");
      }
      try {
        for (Path each : Files.isDirectory(path) ? contentOf(path) : List.of(path)) {
          byRealPath.putIfAbsent(each.toRealPath(), each);
        }
      } catch (IOException | UncheckedIOException e) {
        throw unreadable(path, e);
      }
    }
    return List.copyOf(byRealPath.values());
  }

  /**
   * The earlier jars, followed by a jar for each new path. The paths are a result of {@link #list}.
   */
  static List<JarContents> read(List<Path> paths, List<JarContents> earlier) {
    List<JarContents> files = new ArrayList<>(earlier);
    List<Path> added =
        paths.stream()
            .filter(path -> earlier.stream().noneMatch(file -> file.isFrom(path)))
            .toList();
    // Jars come first, since the others may use them.
    added.stream()
        .filter(path -> !isLoose(path))
        .forEach(jar -> files.add(JarContents.read(jar, jar)));
    List<JarContents> jars = files.stream().filter(file -> !isLoose(file.origin())).toList();
    added.stream().filter(PluginPaths::isLoose).forEach(path -> files.add(pack(path, jars)));
    return files;
  }

  private static boolean isLoose(Path path) {
    return Files.isDirectory(path) || hasExtension(path, "java") || hasExtension(path, "rule");
  }

  private static JarContents pack(Path path, List<JarContents> jars) {
    try {
      LooseClasses classes =
          Files.isDirectory(path)
              ? LooseClasses.inFolder(path)
              : hasExtension(path, "rule")
                  ? LooseClasses.ofRule(RuleDefinition.read(path))
                  : SourceCompiler.compile(path, jars.stream().map(JarContents::jar).toList());
      return JarContents.read(path, classes.pack(path, jars));
    } catch (IOException | UncheckedIOException e) {
      throw unreadable(path, e);
    }
  }

  private static List<Path> contentOf(Path folder) throws IOException {
    List<Path> jars = find(folder, 1, "jar");
    List<Path> rules = find(folder, 1, "rule");
    if (jars.stream().anyMatch(jar -> !JarContents.read(jar, jar).isLibrary())) {
      return Stream.concat(jars.stream(), rules.stream()).toList();
    }
    List<Path> sources = find(folder, 1, "java");
    if (!sources.isEmpty() || !jars.isEmpty() || !rules.isEmpty()) {
      return Stream.of(jars, sources, rules).flatMap(List::stream).toList();
    }
    if (!find(folder, DEEPEST_CLASS, "class").isEmpty()) {
      return List.of(folder);
    }
    List<Path> below = find(folder, DEEPEST_CLASS, "java");
    if (below.size() > MOST_SOURCES) {
      throw new BadInputException(
          folder
              + " is past the limit of "
              + MOST_SOURCES
              + " source files. Give the plugins' own files, or a jar.");
    }
    return below;
  }

  private static List<Path> find(Path folder, int depth, String extension) throws IOException {
    try (Stream<Path> files = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .skip(1)
          .filter(file -> hasExtension(file, extension) && !file.toString().endsWith("-info.java"))
          .sorted()
          .toList();
    }
  }

  /** Names that start with a dot are the side files that macOS leaves on other file systems. */
  static boolean hasExtension(Path file, String extension) {
    return String.valueOf(file.getFileName()).matches("(?i)[^.].*\\." + extension);
  }

  private static BadInputException unreadable(Path path, Exception cause) {
    return new BadInputException(path + " cannot be read: " + cause, cause);
  }
}

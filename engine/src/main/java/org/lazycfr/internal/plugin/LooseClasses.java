package org.lazycfr.internal.plugin;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Multimap;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.failure.PluginFailure;
import org.lazycfr.internal.formula.RuleDefinition;

/**
 * Classes that came without a jar. They are packed into one, so that loading them, telling whether
 * they changed and sending them to a cluster are the same for every plugin.
 *
 * @param files the content of each file, by its name in a jar
 * @param candidates the names of the classes to look for plugins among
 */
record LooseClasses(SortedMap<String, byte[]> files, List<String> candidates) {
  private static final String CLASS = ".class";
  private static final long MOST_BYTES = 256L << 20;

  /** A fixed date makes equal classes an equal jar. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  /** A rule needs no class of its own. Its jar holds its text, without what changes no result. */
  static LooseClasses ofRule(RuleDefinition rule) {
    return new LooseClasses(
        ImmutableSortedMap.of(JarContents.RULE, rule.toYaml().getBytes(StandardCharsets.UTF_8)),
        List.of());
  }

  static LooseClasses inFolder(Path folder) throws IOException {
    List<Path> found;
    try (Stream<Path> walk = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      found =
          walk.filter(Files::isRegularFile)
              .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
              .toList();
    }
    if (found.stream().mapToLong(file -> file.toFile().length()).sum() > MOST_BYTES) {
      throw new BadInputException(
          folder
              + " is past the limit of 256 MB for a folder of classes. Give the folder that holds only them, or a jar.");
    }
    SortedMap<String, byte[]> files = new TreeMap<>();
    for (Path file : found) {
      files.put(
          folder.relativize(file).toString().replace(File.separatorChar, '/'),
          Files.readAllBytes(file));
    }
    return new LooseClasses(
        files,
        files.keySet().stream()
            .filter(name -> name.endsWith(CLASS) && !name.contains("-"))
            .map(name -> name.substring(0, name.length() - CLASS.length()).replace('/', '.'))
            .toList());
  }

  /** A temporary jar of the files, with service entries for the plugins and modules among them. */
  Path pack(Path origin, List<JarContents> others) throws IOException {
    Path jar = Files.createTempFile("lazycfr-plugin", ".jar");
    jar.toFile().deleteOnExit();
    write(files, jar);
    SortedMap<String, byte[]> complete = new TreeMap<>(files);
    findServices(origin, jar, others)
        .asMap()
        .forEach(
            (service, classes) ->
                complete.put(
                    JarContents.SERVICES + service,
                    String.join("\n", classes).getBytes(StandardCharsets.UTF_8)));
    write(complete, jar);
    return jar;
  }

  private Multimap<String, String> findServices(Path origin, Path jar, List<JarContents> others)
      throws IOException {
    Multimap<String, String> found = ArrayListMultimap.create();
    List<String> unusable = new ArrayList<>();
    try (PluginLoader loader =
        new PluginLoader(
            Stream.concat(Stream.of(JarContents.read(origin, jar)), others.stream()).toList(),
            List.of())) {
      for (String name : candidates) {
        Class<?> type = Class.forName(name, false, loader);
        for (String service : JarContents.SERVICE_TYPES) {
          if (loader.loadClass(service).isAssignableFrom(type)
              && !Modifier.isAbstract(type.getModifiers())) {
            (isInstantiable(type) ? found.get(service) : unusable).add(name);
          }
        }
      }
    } catch (ClassNotFoundException | LinkageError e) {
      boolean misplaced = String.valueOf(e.getMessage()).contains("wrong name");
      throw new BadInputException(
          origin
              + " cannot be loaded: "
              + (misplaced
                  ? "give the folder in which the packages start. " + e.getMessage()
                  : PluginFailure.cause(e)),
          e);
    }
    if (found.isEmpty() && !unusable.isEmpty()) {
      throw new BadInputException(
          origin
              + " provides no plugin: "
              + unusable.get(0)
              + " must be public, with a public constructor without arguments. @Inject works on fields and methods.");
    }
    return found;
  }

  private static boolean isInstantiable(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && Arrays.stream(type.getConstructors())
            .anyMatch(constructor -> constructor.getParameterCount() == 0);
  }

  private static void write(SortedMap<String, byte[]> content, Path jar) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> file : content.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(DATE);
        out.putNextEntry(entry);
        out.write(file.getValue());
      }
    }
  }
}

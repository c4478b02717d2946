package org.lazycfr.internal.identity;

import com.google.common.collect.Maps;
import com.google.common.io.Closer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.lazycfr.internal.disk.AtomicFile;
import org.lazycfr.internal.plugin.PluginJar;

/**
 * Digests the code behind each plugin and module of a jar. That is all of the jar but its packaging
 * and the classes that only its other plugins lead to. So data files count, and classes that are
 * loaded by name. So do the classes that it takes from the user's other jars.
 */
final class JarCode {
  private static final String CLASS = ".class";
  private static final Pattern PACKAGING =
      Pattern.compile(
          "(?i).*/|.*\\.java|(.*/)?module-info\\.class|META-INF/([^/]*|maven/.*|services/(org\\.lazycfr\\.api|com\\.google\\.inject)\\..*)");

  private JarCode() {}

  static Map<Class<?>, String> digests(PluginJar jar, List<PluginJar> all, Set<Class<?>> roots) {
    try (Closer closer = Closer.create()) {
      JarFile file = closer.register(new JarFile(jar.file().toFile()));
      List<JarFile> searched = new ArrayList<>(List.of(file));
      for (PluginJar other : all) {
        searched.add(closer.register(new JarFile(other.file().toFile())));
      }
      ClassGraph graph =
          new ClassGraph(
              name ->
                  searched.stream()
                      .filter(
                          each ->
                              each.equals(file)
                                  || JarCode.class.getResource("/" + name + CLASS) == null)
                      .flatMap(
                          each ->
                              Stream.ofNullable(each.getEntry(name + CLASS))
                                  .map(entry -> read(each, entry)))
                      .findFirst());
      Map<Class<?>, SortedMap<String, String>> reached = Maps.toMap(roots, graph::reachableFrom);
      SortedMap<String, String> rest = new TreeMap<>();
      for (JarEntry entry : Collections.list(file.entries())) {
        String name = entry.getName();
        boolean isReached =
            name.endsWith(CLASS)
                && reached.values().stream()
                    .anyMatch(
                        classes ->
                            classes.containsKey(name.substring(0, name.length() - CLASS.length())));
        if (!isReached && !PACKAGING.matcher(name).matches()) {
          rest.put(name, entry.getSize() + ":" + entry.getCrc());
        }
      }
      return Maps.toMap(roots, root -> Digests.of(reached.get(root) + " " + rest));
    } catch (IOException e) {
      throw AtomicFile.failure("read", jar.origin(), e);
    }
  }

  private static byte[] read(JarFile file, ZipEntry entry) {
    try (InputStream in = file.getInputStream(entry)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw AtomicFile.failure("read", Path.of(file.getName()), e);
    }
  }
}
